import { CodeError } from '../errors.ts';
import { camundaType } from './camunda/syntax.ts';
import type { Scanner } from './scanner.ts';
import { simpleType, type FeelType } from './types.ts';

export const MAX_NESTING = 100;

/** Finds a type that a DMN file defines. */
export type TypeFinder = (name: string) => FeelType | undefined;

export function tooNestedToParse(scanner: Scanner): CodeError {
  return new CodeError('limit', `The expression is nested more than ${MAX_NESTING} deep`, scanner.line);
}

/** `isTested` is for the type after `instance of`. */
export function parseType(
  scanner: Scanner,
  findType: TypeFinder | undefined,
  isTested = false,
  depth = 0,
): FeelType {
  if (depth > MAX_NESTING) throw tooNestedToParse(scanner);
  const inner = (): FeelType => parseType(scanner, findType, false, depth + 1);
  const entry = (): [string, FeelType] => {
    const key = scanner.key();
    if (key === undefined) throw scanner.fault('a name and its type');
    return [key, inner()];
  };

  let name = scanner.expectName();
  while (scanner.accept('.')) name += `.${scanner.expectName()}`;
  if ((name === 'list' || name === 'range') && scanner.accept('<')) {
    const item = inner();
    scanner.expect('>');
    return { kind: name, item };
  }
  if (name === 'context' && scanner.accept('<')) {
    return { kind: name, entries: new Map(scanner.sequence('>', entry)) };
  }
  if (name === 'function' && scanner.accept('<')) {
    const parameters = scanner.sequence('>', inner);
    scanner.expect('->');
    inner();
    return { kind: name, parameters };
  }
  const type =
    isTested && scanner.variant === 'camunda' ? camundaType(name) : (findType?.(name) ?? simpleType(name));
  if (!type) throw new CodeError('syntax', `There is no type "${name}"`, scanner.line);
  return type;
}
