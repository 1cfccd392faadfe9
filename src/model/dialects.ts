import type { XmlElement } from './xml/element.ts';
import { attributeOf, descendantsOf } from './xml/query.ts';

export const DIALECTS = ['standard', 'camunda7', 'camunda8', 'activiti', 'flowable', 'spiff'] as const;
export type Dialect = (typeof DIALECTS)[number];

export const DIALECT_LABELS: Record<Dialect, string> = {
  standard: 'Standard BPMN',
  camunda7: 'Camunda 7',
  camunda8: 'Camunda 8',
  activiti: 'Activiti or Flowable',
  flowable: 'Flowable',
  spiff: 'SpiffWorkflow',
};

function usedPrefixes(definitions: XmlElement): Set<string> {
  const names = descendantsOf(definitions).flatMap((element) => [element.tag, ...element.attributes.keys()]);
  return new Set(names.map((name) => name.slice(0, Math.max(0, name.indexOf(':')))));
}

function mentions(definitions: XmlElement, pattern: RegExp): boolean {
  return [definitions, ...descendantsOf(definitions)].some(
    ({ attributes, text }) =>
      pattern.test(text) || [...attributes.values()].some((value) => pattern.test(value)),
  );
}

/**
 * Flowable also reads Activiti's namespace, so a file may show its engine only in a declaration or a class name.
 * One that names neither is taken for Flowable's.
 */
export function isFlowableFile(definitions: XmlElement): boolean {
  const exporter = attributeOf(definitions, 'exporter') ?? '';
  if (/flowable/i.test(exporter) || mentions(definitions, /flowable\.org|\borg\.flowable\./)) return true;
  return !/activiti/i.test(exporter) && !mentions(definitions, /activiti\.org|\borg\.activiti\./);
}

export function isOperatonFile({ attributes }: XmlElement): boolean {
  return [...attributes].some(
    ([name, value]) => /executionPlatform$|^exporter$/.test(name) && /operaton/i.test(value),
  );
}

/** Never `flowable`: the modeler treats Activiti and Flowable as one, and `rulesFor` tells them apart. */
export function detectDialect(definitions: XmlElement): Dialect {
  const origin = ['modeler:executionPlatform', 'exporter'].map((name) => attributeOf(definitions, name));
  return dialectFor(usedPrefixes(definitions), origin.join(' '));
}

/** Goes by the namespaces that a file really uses, since tools declare many more; then by its platform and exporter. */
export function dialectFor(used: ReadonlySet<string>, origin: string): Dialect {
  if (used.has('spiff')) return 'spiff';
  if (used.has('zeebe') || /Camunda Cloud|Zeebe/i.test(origin)) return 'camunda8';
  if (used.has('camunda')) return 'camunda7';
  if (/spiff/i.test(origin)) return 'spiff';
  if (/camunda/i.test(origin)) return 'camunda7';
  if (used.has('activiti') || used.has('flowable') || /activiti|flowable/i.test(origin)) return 'activiti';
  return 'standard';
}
