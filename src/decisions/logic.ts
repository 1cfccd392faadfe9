import { CodeError } from '../languages/errors.ts';
import type { Evaluator } from '../languages/feel/iterate.ts';
import { KnownNames } from '../languages/feel/names.ts';
import type { Scope } from '../languages/feel/scope.ts';
import type { FeelType } from '../languages/feel/types.ts';
import { STANDARD_NAMES } from '../languages/feel/vocabulary.ts';
import type { FeelValue } from '../languages/feel/values.ts';
import type { Languages } from '../languages/languages.ts';
import { attributeOf, descendantsOf } from '../model/xml/query.ts';
import { compileBoxed, compileFunction, expressionIn } from './boxed.ts';
import { within } from './faults.ts';
import type { DmnFile, DmnNode } from './graph.ts';
import { ItemDefinitions } from './item-definitions.ts';
import { fitted, type Site } from './site.ts';
import { DecisionTable, type Outcome } from './table.ts';
import { partOf } from './xml.ts';

/** The evaluation that is going on. Compiled logic outlives it, and so asks for it each time. */
export interface Current {
  scope(): Scope;
  noteMatches(node: DmnNode, rules: string[], inputs: FeelValue[]): void;
}

const NAMING_ELEMENTS = [
  'variable',
  'formalParameter',
  'itemDefinition',
  'itemComponent',
  'column',
  'output',
  'import',
];

function namesIn(file: DmnFile): string[] {
  const declared = descendantsOf(file.definitions).flatMap((element) => {
    const attribute = NAMING_ELEMENTS.includes(element.localName) ? 'name' : 'iteratorVariable';
    return attributeOf(element, attribute) ?? [];
  });
  const nodes = [...file.nodes.values()];
  return [
    ...declared,
    ...nodes.flatMap(({ name, label, id }) => (file.flavor.sharesOutputs ? [name, id] : [name, label])),
  ];
}

const KIND_LABELS: Record<DmnNode['kind'], string> = {
  decision: 'Decision',
  inputData: 'Input data',
  businessKnowledgeModel: 'Knowledge model',
  decisionService: 'Decision service',
};

export function describeNode({ kind, label }: DmnNode): string {
  return `${KIND_LABELS[kind]} "${label}"`;
}

/** A decision with no logic is one that a person makes, so its answer has to be given. */
function givenOutcome({ name }: DmnNode, scope: Scope): Outcome {
  const value = scope.environment.variable(name);
  if (value !== undefined) return { value, rows: [new Map([[name, value]])] };
  throw new CodeError('runtime', `It has no table or expression, and no variable "${name}" gives its result`);
}

function typeRefOf({ element }: DmnNode): string | undefined {
  return attributeOf(partOf(element, 'variable'), 'typeRef');
}

function remembered<Key, Entry>(cache: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  const entry = cache.get(key) ?? make();
  cache.set(key, entry);
  return entry;
}

/** Compiles each element once, on first use, so that a fault in one decision does not stop the others. */
export class Logic {
  private readonly types: ItemDefinitions;
  private readonly names = new Map<DmnFile, KnownNames>();
  private readonly variableTypes = new Map<DmnNode, { type: FeelType | undefined }>();
  private readonly decisions = new Map<DmnNode, (scope: Scope) => Outcome>();
  private readonly functions = new Map<DmnNode, Evaluator>();

  constructor(
    private readonly languages: Languages,
    private readonly current: Current,
  ) {
    this.types = new ItemDefinitions(() => current.scope());
  }

  typeOf(node: DmnNode): FeelType | undefined {
    return remembered(this.variableTypes, node, () => ({ type: this.types.find(node.file, typeRefOf(node)) }))
      .type;
  }

  /** What a decision service gives: its variable is typed either as that, or as a function. */
  resultTypeOf(service: DmnNode): FeelType | undefined {
    return this.types.resultOf(service.file, typeRefOf(service)) ?? this.typeOf(service);
  }

  decision(node: DmnNode): (scope: Scope) => Outcome {
    return remembered(this.decisions, node, () => this.compileDecision(node));
  }

  /** Gives the knowledge model's function. */
  knowledgeModel(node: DmnNode): Evaluator {
    return remembered(this.functions, node, () =>
      within(describeNode(node), () => this.compileKnowledgeModel(node)),
    );
  }

  private compileDecision(node: DmnNode): (scope: Scope) => Outcome {
    const element = expressionIn(node.element);
    if (!element) return (scope) => givenOutcome(node, scope);
    const [site, type] = [this.siteOf(node), this.typeOf(node)];
    if (element.localName === 'decisionTable') {
      const table = new DecisionTable(element, site);
      return (scope) => {
        const { value, rows } = table.evaluate(scope);
        return { value: fitted(value, type, node, scope), rows };
      };
    }
    const evaluator = compileBoxed(element, site);
    return (scope) => {
      const value = fitted(evaluator(scope), type, node, scope);
      return { value, rows: [new Map([[node.name, value]])] };
    };
  }

  private compileKnowledgeModel(node: DmnNode): Evaluator {
    const logic = partOf(node.element, 'encapsulatedLogic');
    if (!logic) return () => null;
    const type = this.types.resultOf(node.file, typeRefOf(node));
    const place = describeNode(node);
    return compileFunction(
      logic,
      this.siteOf(node),
      (body) => (scope) => within(place, () => fitted(body(scope), type, node, scope)),
    );
  }

  private siteOf(node: DmnNode): Site {
    const { file } = node;
    const visible = [file, ...file.imports.map((imported) => imported.file)];
    const names = remembered(
      this.names,
      file,
      () => new KnownNames(visible.flatMap(namesIn), STANDARD_NAMES),
    );
    const findType = (reference: string | undefined): FeelType | undefined =>
      this.types.find(file, reference);
    return {
      node,
      languages: this.languages,
      vocabulary: { names, findType, variant: file.variant },
      findType,
      noteMatches: (rules, inputs) => this.current.noteMatches(node, rules, inputs),
    };
  }
}
