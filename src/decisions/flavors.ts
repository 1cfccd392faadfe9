import { CURRENT_EDITION } from '../languages/language.ts';
import type { Dialect } from '../model/dialects.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf, descendantsOf } from '../model/xml/query.ts';

/** Where decision engines differ. */
export interface Flavor {
  /** Its FEEL is feel-scala's. */
  usesFeelScala?: boolean;
  /** A value that does not fit its declared type becomes null, and input data has a type. */
  checksTypes: boolean;
  /** A column's type converts its values: "5" in an integer column is 5. */
  convertsColumns: boolean;
  /** A column of the type `number` converts too, as one of the type `double` does. */
  convertsNumbers?: boolean;
  /** A required decision is also known by its id, and its outputs by their own names. */
  sharesOutputs: boolean;
  /** Its variables' dates are moments, while its tables write local times, so the two must compare. */
  hasJavaDates?: boolean;
  /** A table with no hit gives null, even if it would give a list or a count. */
  noHitIsNull?: boolean;
  /** What an expression that declares no language is tried as, before FEEL. */
  prefers?: 'python' | 'juel';
  /** What is not FEEL is JUEL, and an input entry goes on from its input: `== "gold"`, `.startsWith("a")`. */
  continuesInputs?: boolean;
  /** An input that names an unset variable is a fault, unless it is a boolean or the name of an output. */
  needsInputs?: boolean;
  /** An empty output entry is no part of its row, and an aggregate of no hits gives no row unless it counts. */
  omitsEmptyOutputs?: boolean;
  /** An aggregate is one value, even where the rules fill different columns. */
  aggregatesAcrossOutputs?: boolean;
  /** The decisions inside a decision service all run, and each sees the outputs of those before it. */
  poolsOutputs?: boolean;
  /** An input with no expression is read from its input variable. */
  readsInputVariables?: boolean;
}

const STANDARD: Flavor = { checksTypes: true, convertsColumns: false, sharesOutputs: false };
const UNCHECKED: Flavor = { checksTypes: false, convertsColumns: false, sharesOutputs: true };
const CAMUNDA: Flavor = { ...UNCHECKED, usesFeelScala: true };
const CAMUNDA_8: Flavor = { ...CAMUNDA, noHitIsNull: true };
const CAMUNDA_7: Flavor = { ...CAMUNDA, convertsColumns: true, hasJavaDates: true };
const FLOWABLE: Flavor = { ...CAMUNDA_7, usesFeelScala: false, convertsNumbers: true, continuesInputs: true };
const SPIFF: Flavor = { ...UNCHECKED, prefers: 'python' };

function attributeEndingIn(element: XmlElement, ending: string): string | undefined {
  return [...element.attributes].find(([name]) => name.endsWith(ending))?.[1];
}

export function inputVariableOf(input: XmlElement): string {
  return attributeEndingIn(input, ':inputVariable')?.trim() || 'cellInput';
}

/** Goes by the file itself, then by the dialects of the processes beside it. */
function firstEditionFlavor(definitions: XmlElement, dialects: readonly Dialect[]): Flavor {
  const platform = attributeEndingIn(definitions, ':executionPlatform') ?? '';
  if (/Cloud|Zeebe/i.test(platform)) return CAMUNDA_8;
  const declaresPython = descendantsOf(definitions).some(
    (element) =>
      element.localName === 'inputExpression' &&
      /python/i.test(attributeOf(element, 'expressionLanguage') ?? ''),
  );
  if (declaresPython || dialects.includes('spiff')) return SPIFF;

  if (/activiti|flowable/i.test(attributeOf(definitions, 'namespace') ?? '')) return FLOWABLE;

  const exporter = attributeOf(definitions, 'exporter') ?? '';
  const isJavaProject = (['camunda7', 'activiti', 'flowable'] as const).some((dialect) =>
    dialects.includes(dialect),
  );
  if (
    !/camunda|operaton|activiti|flowable/i.test(
      `${attributeOf(definitions, 'namespace')} ${exporter} ${platform}`,
    )
  ) {
    return STANDARD;
  }
  if (dialects.includes('camunda8')) return CAMUNDA_8;
  if (!(isJavaProject || platform || /camunda/i.test(exporter))) return CAMUNDA;
  // While Camunda 7 wrote DMN 1.1, everything but a table's input entries was JUEL.
  return definitions.tag.includes('/20151101/') ? { ...CAMUNDA_7, prefers: 'juel' } : CAMUNDA_7;
}

/** A file that names no engine is run by the one that runs its project. */
function projectFlavor(dialects: readonly Dialect[]): Flavor {
  if (dialects.includes('camunda8')) return CAMUNDA_8;
  if (dialects.includes('camunda7')) return CAMUNDA_7;
  return dialects.includes('activiti') || dialects.includes('flowable') ? FLOWABLE : STANDARD;
}

export function detectFlavor(
  definitions: XmlElement,
  dialects: readonly Dialect[],
  edition = CURRENT_EDITION,
): Flavor {
  const own = firstEditionFlavor(definitions, dialects);
  const flavor = edition > 1 && own === STANDARD ? projectFlavor(dialects) : own;
  if (edition === 1 || !flavor.convertsColumns) return flavor;
  return {
    ...flavor,
    omitsEmptyOutputs: true,
    needsInputs: flavor === FLOWABLE,
    poolsOutputs: flavor === FLOWABLE,
    aggregatesAcrossOutputs: flavor !== FLOWABLE,
    readsInputVariables: flavor !== FLOWABLE,
  };
}
