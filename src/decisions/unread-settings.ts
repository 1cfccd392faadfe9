import type { NotRehearsed } from '../model/graph.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf, descendantsOf } from '../model/xml/query.ts';
import type { DmnFile } from './graph.ts';

const ENGINE_NAME =
  /^(?:\{[^}]*\b(camunda|operaton|flowable|activiti)\.org\/(?:schema\/1\.0\/)?dmn\}|(zeebe)):(.*)$/;
/** The first is run, and the rest cannot change a result. */
const KNOWN = ['inputVariable', 'historyTimeToLive', 'versionTag', 'diagramRelationId'];

function settingsIn(element: XmlElement): string[] {
  const names = [element.tag, ...element.attributes.keys()];
  return names.flatMap((name) => {
    const [, vendor, zeebe, localName = ''] = ENGINE_NAME.exec(name) ?? [];
    return localName && !KNOWN.includes(localName) ? [`${vendor ?? zeebe}:${localName}`] : [];
  });
}

/** The settings of an engine in a DMN file that an evaluation does not follow, on the decision that has them. */
export function unreadSettingsOf({
  name: file,
  definitions,
}: Pick<DmnFile, 'name' | 'definitions'>): NotRehearsed[] {
  const toldOn = (owner: XmlElement, elements: XmlElement[]): NotRehearsed[] => {
    const elementId = attributeOf(owner, 'id') ?? attributeOf(definitions, 'id') ?? '';
    return [...new Set(elements.flatMap(settingsIn))].map((what) => ({ file, elementId, what }));
  };
  const parts = definitions.children.filter(({ localName }) => localName !== 'DMNDI');
  return [
    ...toldOn(definitions, [definitions]),
    ...parts.flatMap((part) => toldOn(part, [part, ...descendantsOf(part)])),
  ];
}
