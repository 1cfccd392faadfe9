import { spend } from '../languages/budget.ts';
import { describeValue } from '../languages/values.ts';
import { toValue } from '../languages/feel/convert.ts';
import type { Vocabulary } from '../languages/feel/parser.ts';
import type { Scope } from '../languages/feel/scope.ts';
import { coerce, type FeelType } from '../languages/feel/types.ts';
import type { FeelValue } from '../languages/feel/values.ts';
import type { Languages } from '../languages/languages.ts';
import type { DmnNode } from './graph.ts';

/** What compiling a part of a decision or knowledge model needs to know of its surroundings. */
export interface Site {
  node: DmnNode;
  languages: Languages;
  vocabulary: Vocabulary;
  /** Undefined if the reference names no type. */
  findType(reference: string | undefined): FeelType | undefined;
  noteMatches(rules: string[], inputs: FeelValue[]): void;
}

const WARNING_FUEL = 30_000;

/** Writes a line to the run's log. It costs enough that a loop cannot flood the log. */
export function warn({ label }: DmnNode, message: string, scope: Scope): void {
  spend(WARNING_FUEL);
  scope.environment.context.print(`In "${label}", ${message}.`);
}

/** The standard makes a value that does not fit its type null. The log says so, since nothing else would. */
export function fitted(value: FeelValue, type: FeelType | undefined, node: DmnNode, scope: Scope): FeelValue {
  if (!type || !node.file.flavor.checksTypes) return value;
  const result = coerce(value, type);
  if (result !== undefined) return result;
  const typeName = 'name' in type ? type.name : type.kind;
  warn(
    node,
    `${describeValue(toValue(value, { mayRound: true }))} does not fit the type ${typeName}, so it counts as null`,
    scope,
  );
  return null;
}
