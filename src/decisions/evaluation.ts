import { CodeError } from '../languages/errors.ts';
import { BUILT_INS_OF } from '../languages/feel/built-ins.ts';
import { defineFunction } from '../languages/feel/calls.ts';
import { Scope, type Environment } from '../languages/feel/scope.ts';
import { ANY } from '../languages/feel/types.ts';
import { isContext, reserveItems, type FeelValue } from '../languages/feel/values.ts';
import { within } from './faults.ts';
import type { DmnNode, Link } from './graph.ts';
import { adaptInput } from './item-definitions.ts';
import { describeNode, type Logic } from './logic.ts';
import { fitted } from './site.ts';
import type { Outcome } from './table.ts';

function targetOf({ href, target }: Link): DmnNode {
  if (target) return target;
  throw new CodeError('runtime', `It requires "${href}", which is in none of the project's DMN files`);
}

function linked(node: DmnNode, role: string): DmnNode[] {
  return node.links.filter((link) => link.role === role).map(targetOf);
}

/** Input data first, as the standard orders them. */
function parametersOf(service: DmnNode): DmnNode[] {
  return [...linked(service, 'inputData'), ...linked(service, 'inputDecision')];
}

/** As Camunda has it: each output under its own name, as a list if there were several hits. */
function shareOutputs({ rows }: Outcome, entries: Map<string, FeelValue>): void {
  for (const [name, value] of rows[0] ?? []) {
    entries.set(name, rows.length === 1 ? value : rows.map((row) => row.get(name) ?? null));
  }
}

/** One walk through a requirements graph, in which each element is evaluated at most once. */
export class Evaluation {
  private readonly outcomes = new Map<DmnNode, Outcome>();
  /** The outputs so far, where a flavor pools them. */
  private readonly pool = new Map<string, FeelValue>();

  constructor(
    private readonly logic: Logic,
    private readonly environment: Environment,
  ) {}

  /** A decision's result, or that of a decision service whose inputs are the run's variables. */
  decide(node: DmnNode): Outcome {
    if (node.kind === 'decision') return this.outcomeOf(node);
    return within(describeNode(node), () => this.serve(node, (input) => this.readInput(input)));
  }

  private outcomeOf(node: DmnNode): Outcome {
    const outcome = this.outcomes.get(node) ?? within(describeNode(node), () => this.compute(node));
    this.outcomes.set(node, outcome);
    if (node.file.flavor.poolsOutputs) shareOutputs(outcome, this.pool);
    return outcome;
  }

  private compute(node: DmnNode): Outcome {
    reserveItems(10 + node.links.length);
    switch (node.kind) {
      case 'decision':
        return this.logic.decision(node)(this.scopeOf(node));
      case 'inputData':
        return { value: this.readInput(node), rows: [] };
      case 'decisionService':
        return { value: this.serviceFunction(node), rows: [] };
      case 'businessKnowledgeModel': {
        // The function exists before its scope is filled, so that knowledge models can call each other.
        const entries = new Map<string, FeelValue>();
        const outcome = { value: this.logic.knowledgeModel(node)(this.newScope(node, entries)), rows: [] };
        this.outcomes.set(node, outcome);
        this.bindRequirements(node, entries.set(node.name, outcome.value));
        return outcome;
      }
    }
  }

  private newScope({ file }: DmnNode, entries: ReadonlyMap<string, FeelValue> = new Map()): Scope {
    return new Scope(
      this.environment,
      entries,
      undefined,
      file.flavor.checksTypes ? BUILT_INS_OF[file.variant] : undefined,
    );
  }

  private scopeOf(node: DmnNode): Scope {
    const entries = new Map<string, FeelValue>();
    this.bindRequirements(node, entries);
    return this.newScope(node, this.pool.size > 0 ? new Map([...this.pool, ...entries]) : entries);
  }

  private bindRequirements({ file, links }: DmnNode, entries: Map<string, FeelValue>): void {
    const { sharesOutputs } = file.flavor;
    for (const link of links) {
      const required = targetOf(link);
      const prefix = file.imports.find((imported) => imported.file === required.file)?.name;
      const outcome =
        prefix && required.kind === 'inputData'
          ? this.importedInput(required, prefix)
          : this.outcomeOf(required);
      if (prefix) {
        const earlier = entries.get(prefix);
        entries.set(prefix, new Map(isContext(earlier) ? earlier : []).set(required.name, outcome.value));
        continue;
      }
      entries.set(required.label, outcome.value).set(required.name, outcome.value);
      if (sharesOutputs && required.kind === 'decision') {
        shareOutputs(outcome, entries);
        entries.set(required.id, outcome.value);
      }
    }
  }

  /** An imported input may be given inside a variable named after its import. */
  private importedInput(node: DmnNode, prefix: string): Outcome {
    const group = this.outcomes.has(node) ? undefined : this.environment.variable(prefix);
    if (isContext(group) && group.has(node.name)) {
      this.outcomes.set(node, { value: this.readInput(node, group.get(node.name)), rows: [] });
    }
    return this.outcomeOf(node);
  }

  private readInput(node: DmnNode, given = this.environment.variable(node.name)): FeelValue {
    const value = given ?? this.environment.variable(node.label) ?? null;
    const type = this.logic.typeOf(node);
    return type ? fitted(adaptInput(value, type), type, node, this.newScope(node)) : value;
  }

  private serviceFunction(service: DmnNode): FeelValue {
    const parameters = parametersOf(service).map((node) => ({
      name: node.name,
      type: this.logic.typeOf(node) ?? ANY,
    }));
    const body = (scope: Scope): FeelValue =>
      this.serve(service, ({ name }) => scope.local(name) ?? null).value;
    return defineFunction(parameters, body, this.newScope(service));
  }

  private serve(service: DmnNode, argumentFor: (input: DmnNode) => FeelValue): Outcome {
    const inner = new Evaluation(this.logic, this.environment);
    for (const input of parametersOf(service))
      inner.outcomes.set(input, { value: argumentFor(input), rows: [] });
    if (service.file.flavor.poolsOutputs)
      for (const node of linked(service, 'encapsulatedDecision')) inner.outcomeOf(node);
    const row = new Map(
      linked(service, 'outputDecision').map((node) => [node.name, inner.outcomeOf(node).value]),
    );
    const [only = null] = row.values();
    const value = fitted(
      row.size === 1 ? only : row,
      this.logic.resultTypeOf(service),
      service,
      this.newScope(service),
    );
    const parts = linked(service, 'outputDecision').map((node): [string, Outcome] => [
      node.id,
      inner.outcomeOf(node),
    ]);
    return { value, rows: [row], parts };
  }
}
