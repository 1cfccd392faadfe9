import { CURRENT_EDITION, type Edition, type ScriptFile } from '../languages/language.ts';
import { connect } from './connect.ts';
import { detectDialect, isOperatonFile, type Dialect } from './dialects.ts';
import { rulesFor } from './editions.ts';
import { readFormSpec } from './forms.ts';
import type { Expression, Flow, FlowNode, Model, NotRehearsed } from './graph.ts';
import { keyOf } from './navigate.ts';
import { readFlowListeners } from './read/listeners.ts';
import { kindOf, nameOf, readNode } from './read/node.ts';
import { Reader, type ModelNotes, type SourceFile } from './read/reader.ts';
import { unreadSettings } from './unread-settings.ts';
import type { XmlElement } from './xml/element.ts';
import {
  attributeOf,
  childOf,
  childrenOf,
  descendantsOf,
  resolve,
  vendorAttribute,
  withoutPrefix,
} from './xml/query.ts';
import { withReadMarks, type ReadMarks } from './xml/read-marks.ts';

export interface BpmnFile {
  name: string;
  definitions: XmlElement;
}

function indexById(elements: readonly XmlElement[]): Map<string, XmlElement> {
  const entries = elements.map((element): [string, XmlElement] => [
    attributeOf(element, 'id') ?? '',
    element,
  ]);
  return new Map(entries.filter(([id]) => id));
}

const isGlobalTask = (element: XmlElement): boolean => /^global\w*Task$/.test(element.tag);

const heedsConditions = ({ rules, kind }: FlowNode): boolean =>
  !rules.onlyGatewaysDecide || kind.endsWith('Gateway');

function readCondition(
  flow: XmlElement,
  source: FlowNode,
  isDefault: boolean,
  reader: Reader,
): Expression | null {
  const condition = isDefault ? undefined : reader.formal(childOf(flow, 'conditionExpression'));
  if (heedsConditions(source) || !(condition || isDefault)) return condition ?? null;
  reader.report('Camunda 8 always takes this flow, since it heeds conditions only after a gateway.');
  return null;
}

class Compiler {
  readonly processes: FlowNode[] = [];
  readonly nodes = new Map<string, FlowNode>();
  readonly flows = new Map<string, Flow>();
  readonly notes: ModelNotes = { code: [], problems: [], notRehearsed: [] };
  /** By file, the id of each element that has been compiled. */
  readonly ids = new Map<string, Map<XmlElement, string>>();

  constructor(private readonly globalTasks: ReadonlyMap<string, XmlElement>) {}

  addFile(file: SourceFile): void {
    const nodes: FlowNode[] = [];
    this.ids.set(file.name, new Map());
    for (const process of childrenOf(file.definitions, 'process')) this.addNode(process, null, file, nodes);
    const nodesById = new Map(nodes.map((node) => [node.id, node]));
    for (const scope of nodes) this.addFlows(scope, file, nodesById);
    connect(file.definitions, nodes);
  }

  /** An element with no id gets one, and one whose id is taken gets a key of its own. */
  private identify(element: XmlElement, file: SourceFile): { id: string; key: string } {
    const count = this.nodes.size + this.flows.size;
    const id = attributeOf(element, 'id') ?? `${element.localName}_${count}`;
    const key = keyOf(file.name, id);
    this.ids.get(file.name)?.set(element, id);
    return { id, key: this.nodes.has(key) || this.flows.has(key) ? `${key}~${count}` : key };
  }

  private addNode(element: XmlElement, parent: FlowNode | null, file: SourceFile, nodes: FlowNode[]): void {
    const globalTask = resolve(this.globalTasks, attributeOf(element, 'calledElement'));
    const kind = kindOf(globalTask ?? element);
    if (!kind) return;
    const { id, key } = this.identify(element, file);
    const node = readNode(element, { id, key, kind, parent, globalTask }, new Reader(file, id, this.notes));
    this.nodes.set(key, node);
    nodes.push(node);
    // The page runs the form. Reading it here keeps its settings from being reported.
    if (kind === 'userTask' || kind === 'startEvent') readFormSpec(node);
    (parent?.children ?? this.processes).push(node);
    for (const child of element.children) this.addNode(child, node, file, nodes);
  }

  private addFlows(scope: FlowNode, file: SourceFile, nodesOfFile: ReadonlyMap<string, FlowNode>): void {
    const siblings = new Map(scope.children.map((node) => [node.id, node]));
    for (const element of childrenOf(scope.xml, 'sequenceFlow')) {
      const { id, key } = this.identify(element, file);
      const reader = new Reader(file, id, this.notes);
      // Some tools write a sub-process's flows outside it.
      const [source, target] = ['sourceRef', 'targetRef'].map(
        (end) =>
          resolve(siblings, attributeOf(element, end)) ?? resolve(nodesOfFile, attributeOf(element, end)),
      );
      if (!source || !target || source.parent !== target.parent) {
        reader.report('This flow does not join two elements of one process, so no token takes it.');
        continue;
      }
      const isDefault = withoutPrefix(attributeOf(source.xml, 'default') ?? '') === id;
      const condition = readCondition(element, source, isDefault, reader);
      const listeners = readFlowListeners(element, reader);
      const name = nameOf(element);
      const skipCondition = reader.formula(vendorAttribute(element, 'skipExpression')) ?? null;
      const flow: Flow = {
        id,
        key,
        name,
        source,
        target,
        condition,
        skipCondition,
        isDefault: isDefault && heedsConditions(source),
        closesLoop: false,
        listeners,
      };
      this.flows.set(key, flow);
      source.outgoing.push(flow);
      target.incoming.push(flow);
    }
  }
}

/** Each once, and on its element too. */
function collectNotRehearsed(
  compiler: Compiler,
  files: readonly BpmnFile[],
  marks: ReadMarks,
): NotRehearsed[] {
  const unread = files.flatMap(({ name: file, definitions }) =>
    unreadSettings(definitions, compiler.ids.get(file) ?? new Map(), marks).map(([elementId, what]) => ({
      file,
      elementId,
      what,
    })),
  );
  const all = [...compiler.notes.notRehearsed, ...unread];
  const distinct = [...new Map(all.map((setting) => [JSON.stringify(setting), setting])).values()];
  for (const { file, elementId, what } of distinct)
    compiler.nodes.get(keyOf(file, elementId))?.notRehearsed.push(what);
  return distinct;
}

/** The first edition did not know Operaton's modeler. */
function dialectOf(definitions: XmlElement, edition: Edition): Dialect {
  const detected = detectDialect(definitions);
  return detected === 'standard' && edition > 1 && isOperatonFile(definitions) ? 'camunda7' : detected;
}

function hasOverview({ loop }: FlowNode): boolean {
  return loop?.kind === 'multiInstance' && loop.aggregations.some((aggregation) => aggregation.hasOverview);
}

/** Compiles the BPMN files of a project into one model. `dialect` overrides what is detected in each. */
export function compileModel(
  files: readonly BpmnFile[],
  dialect?: Dialect,
  scripts: readonly ScriptFile[] = [],
  edition = CURRENT_EDITION,
): Model {
  const compiler = new Compiler(
    indexById(files.flatMap((file) => file.definitions.children.filter(isGlobalTask))),
  );
  const sources = files.map(({ name, definitions }): SourceFile => {
    const chosen = dialect ?? dialectOf(definitions, edition);
    const byId = indexById(descendantsOf(definitions));
    return {
      name,
      definitions,
      byId,
      scripts,
      dialect: chosen,
      rules: rulesFor(chosen, definitions, edition),
    };
  });
  const marks = withReadMarks(() => sources.forEach((source) => compiler.addFile(source)));
  const { processes, nodes, flows, notes } = compiler;
  return {
    ...notes,
    edition,
    processes,
    nodes,
    flows,
    dialects: new Map(sources.map((source) => [source.name, source.dialect])),
    notRehearsed: collectNotRehearsed(compiler, files, marks),
    hasOverviews: [...nodes.values()].some(hasOverview),
  };
}
