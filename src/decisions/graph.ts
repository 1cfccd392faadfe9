import { normalName } from '../languages/feel/names.ts';
import { variantFor, type Variant } from '../languages/feel/variants.ts';
import { CURRENT_EDITION, type Edition } from '../languages/language.ts';
import type { Dialect } from '../model/dialects.ts';
import type { ProjectFile } from '../model/project-files.ts';
import { UnreadableError } from '../model/unreadable-error.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { parseXml } from '../model/xml/parse.ts';
import { attributeOf } from '../model/xml/query.ts';
import { detectFlavor, type Flavor } from './flavors.ts';
import { partOf, partsOf } from './xml.ts';

const MAX_REQUIREMENT_DEPTH = 200;

const KINDS = ['decision', 'inputData', 'businessKnowledgeModel', 'decisionService'] as const;

export interface DmnFile {
  name: string;
  namespace: string;
  definitions: XmlElement;
  flavor: Flavor;
  variant: Variant;
  /** By id. */
  nodes: Map<string, DmnNode>;
  /** The project's files that this one imports, each with the name that it goes by here. */
  imports: { name: string; file: DmnFile }[];
}

/** An element of a decision requirements graph. */
export interface DmnNode {
  kind: (typeof KINDS)[number];
  id: string;
  label: string;
  /** What expressions call it. */
  name: string;
  element: XmlElement;
  file: DmnFile;
  links: Link[];
}

/** A requirement, or a part of a decision service. */
export interface Link {
  role: string;
  href: string;
  /** Undefined if no file of the project has it. */
  target: DmnNode | undefined;
}

const LINK_ROLES = [
  'requiredDecision',
  'requiredInput',
  'requiredKnowledge',
  'outputDecision',
  'encapsulatedDecision',
  'inputDecision',
  'inputData',
];

function unreadable(fileName: string, cause: string): UnreadableError {
  return new UnreadableError(`Cannot read ${fileName}. ${cause}`);
}

function definitionsOf({ name, text }: ProjectFile): XmlElement {
  let root: XmlElement;
  try {
    root = parseXml(text);
  } catch (error) {
    throw error instanceof UnreadableError ? unreadable(name, error.message) : error;
  }
  if (root.localName === 'definitions' && /omg\.org\/spec\/DMN\//i.test(root.tag)) return root;
  throw unreadable(name, `It is not DMN: its root element <${root.localName}> is not DMN's <definitions>.`);
}

function readFile(source: ProjectFile, dialects: readonly Dialect[], edition: Edition): DmnFile {
  const definitions = definitionsOf(source);
  const flavor = detectFlavor(definitions, dialects, edition);
  const file: DmnFile = {
    name: source.name,
    namespace: attributeOf(definitions, 'namespace') ?? '',
    definitions,
    flavor,
    variant: variantFor(edition, flavor.usesFeelScala),
    nodes: new Map(),
    imports: [],
  };
  for (const element of definitions.children) {
    const kind = KINDS.find((known) => known === element.localName);
    if (!kind) continue;
    const id = attributeOf(element, 'id') ?? attributeOf(element, 'name');
    if (id === undefined) throw unreadable(file.name, `A <${kind}> has neither an id nor a name.`);
    if (file.nodes.has(id)) throw unreadable(file.name, `Two of its elements have the id "${id}".`);
    const label = normalName(attributeOf(element, 'name') ?? id);
    const name = normalName(attributeOf(partOf(element, 'variable'), 'name') ?? label);
    file.nodes.set(id, { kind, id, label, name, element, file, links: [] });
  }
  return file;
}

function findImports(file: DmnFile, files: readonly DmnFile[]): DmnFile['imports'] {
  const baseName = (path: string): string | undefined => path.split(/[\\/]/).at(-1);
  return partsOf(file.definitions, 'import').flatMap((element) => {
    // Modelers give many files the same namespace, so the location settles which is meant.
    const candidates = files.filter(
      (other) => other !== file && other.namespace === attributeOf(element, 'namespace'),
    );
    const location = baseName(attributeOf(element, 'locationURI') ?? '');
    const found = candidates.find(({ name }) => baseName(name) === location) ?? candidates[0];
    return found ? [{ name: normalName(attributeOf(element, 'name') ?? ''), file: found }] : [];
  });
}

function linksOf({ element, file }: DmnNode, files: readonly DmnFile[]): Link[] {
  const holders = [
    element,
    ...partsOf(element, 'informationRequirement'),
    ...partsOf(element, 'knowledgeRequirement'),
  ];
  const references = holders
    .flatMap(({ children }) => children)
    .filter(({ localName }) => LINK_ROLES.includes(localName));
  return references.map((reference) => {
    const href = attributeOf(reference, 'href') ?? '';
    const divide = href.lastIndexOf('#');
    const [namespace, id] = [href.slice(0, Math.max(0, divide)), href.slice(divide + 1)];
    const nearestFirst = [file, ...file.imports.map((imported) => imported.file), ...files];
    const home = namespace
      ? nearestFirst.find((other) => other.namespace === namespace && other.nodes.has(id))
      : file;
    return { role: reference.localName, href, target: home?.nodes.get(id) };
  });
}

/** Knowledge models may call each other, as functions do. Anything else that needs itself has no value. */
function refuseCycles(nodes: readonly DmnNode[]): void {
  const checked = new Set<DmnNode>();
  const visit = (node: DmnNode, path: DmnNode[]): void => {
    if (checked.has(node)) return;
    if (path.includes(node)) {
      const cycle = [...path.slice(path.indexOf(node)), node];
      if (cycle.every(({ kind }) => kind === 'businessKnowledgeModel')) return;
      const names = cycle.map(({ label }) => `"${label}"`).join(' requires ');
      throw unreadable(node.file.name, `Its requirements go round in a circle: ${names}.`);
    }
    if (path.length > MAX_REQUIREMENT_DEPTH) {
      throw unreadable(node.file.name, `Its requirements are more than ${MAX_REQUIREMENT_DEPTH} deep.`);
    }
    for (const { role, target } of node.links) {
      if (target && role !== 'inputDecision') visit(target, [...path, node]);
    }
    checked.add(node);
  };
  for (const node of nodes) visit(node, []);
}

/** Reads a project's DMN files and links them up. Throws an `UnreadableError` that names the file. */
export function readGraph(
  sources: readonly ProjectFile[],
  dialects: readonly Dialect[],
  edition = CURRENT_EDITION,
): DmnFile[] {
  const files = sources.map((source) => readFile(source, dialects, edition));
  for (const file of files) file.imports = findImports(file, files);
  const nodes = files.flatMap((file) => [...file.nodes.values()]);
  for (const node of nodes) node.links = linksOf(node, files);
  refuseCycles(nodes);
  return files;
}
