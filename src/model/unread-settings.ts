import { isEngineSetting, isInert } from './inert-settings.ts';
import type { XmlElement } from './xml/element.ts';
import { attributeOf, withoutPrefix } from './xml/query.ts';
import type { ReadMarks } from './xml/read-marks.ts';

/** The root elements that events refer to, each by the attribute of its name. */
const REFERENCES = ['messageRef', 'signalRef', 'errorRef', 'escalationRef'];

/** Flowable writes the entries of an aggregation with no prefix. */
const isAggregationEntry = (element: XmlElement): boolean => element.tag === 'variable';

function unreadAttributes(element: XmlElement, marks: ReadMarks): string[] {
  const isOfEngine = isEngineSetting(element.tag) || isAggregationEntry(element);
  return [...element.attributes].flatMap(([name, value]) => {
    if (marks.get(element)?.has(name) || !value.trim()) return [];
    if (isEngineSetting(name)) return [name];
    return isOfEngine && name !== 'xmlns' && !name.includes(':') ? [`${element.tag}@${name}`] : [];
  });
}

/** What nothing has read on an element and below it, leaving out what `isToldElsewhere`. */
function unreadIn(
  element: XmlElement,
  marks: ReadMarks,
  isToldElsewhere: (element: XmlElement) => boolean,
): string[] {
  if (isEngineSetting(element.tag) && !marks.has(element) && !isInert(element.tag)) return [element.tag];
  const inner = element.children.flatMap((child) =>
    isToldElsewhere(child) ? [] : unreadIn(child, marks, isToldElsewhere),
  );
  return [...unreadAttributes(element, marks).filter((name) => !isInert(name)), ...inner];
}

function referencesIn(element: XmlElement): string[] {
  const holders = [element, ...element.children.filter(({ tag }) => tag.endsWith('EventDefinition'))];
  return holders
    .flatMap((holder) => REFERENCES.flatMap((name) => attributeOf(holder, name) ?? []))
    .map(withoutPrefix);
}

/**
 * The settings of a file that no reader asked for and that are not inert, by the id of the element to tell them on.
 * `owners` has the ids of the file's processes, flow nodes and flows. A setting of a message, signal, error or
 * escalation is told on each event that uses it, and any other outside a process on the file's first process.
 */
export function unreadSettings(
  definitions: XmlElement,
  owners: ReadonlyMap<XmlElement, string>,
  marks: ReadMarks,
): [elementId: string, what: string][] {
  const shared = new Map<string, XmlElement>();
  for (const child of definitions.children) {
    const id = attributeOf(child, 'id');
    if (id && REFERENCES.includes(`${child.tag}Ref`)) shared.set(id, child);
  }
  const used = new Map(
    [...owners.keys()].map((owner) => [owner, referencesIn(owner).flatMap((id) => shared.get(id) ?? [])]),
  );
  const allUsed = new Set([...used.values()].flat());
  // The drawing is no part of a run.
  const isToldElsewhere = (element: XmlElement): boolean =>
    owners.has(element) || allUsed.has(element) || element.tag === 'bpmndi:BPMNDiagram';
  const toldOn = (id: string, elements: XmlElement[]): [string, string][] =>
    elements.flatMap((element) => unreadIn(element, marks, isToldElsewhere)).map((what) => [id, what]);

  const [firstId = attributeOf(definitions, 'id') ?? ''] = owners.values();
  return [
    ...toldOn(firstId, [definitions]),
    ...[...owners].flatMap(([owner, id]) => toldOn(id, [owner, ...(used.get(owner) ?? [])])),
  ];
}
