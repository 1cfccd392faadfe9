import { toStorable } from '../../bounds.ts';
import { spend } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import { toPlain } from '../../values.ts';
import { allOf, anyOf, isSame, negation } from '../compare.ts';
import { fromValue, textOf, toValue } from '../convert.ts';
import type { Scope } from '../scope.ts';
import { asSingle, joined, kindOf, type FeelValue } from '../values.ts';
import type { Functions } from './signatures.ts';

const UUID_FUEL = 600;

const onlyTruths = (list: FeelValue[]): boolean =>
  list.every((item) => item === null || typeof item === 'boolean');
const all = (list: FeelValue[]): FeelValue => (onlyTruths(list) ? allOf(list) : null);
const any = (list: FeelValue[]): FeelValue => (onlyTruths(list) ? anyOf(list) : null);

/** Stricter than `=`: the same moment in two time zones is not the same value. */
function is(left: FeelValue = null, right: FeelValue = null): boolean {
  if (kindOf(left) !== kindOf(right) || !isSame(left, right)) return false;
  return !['time', 'date and time'].includes(kindOf(left)) || textOf(left) === textOf(right);
}

function assert(value: FeelValue, condition: FeelValue, cause = 'The condition is not fulfilled'): FeelValue {
  if (condition === true) return value;
  throw new CodeError('runtime', `Assertion failed: ${cause.slice(0, 500)}`);
}

function fromJson(text: string): FeelValue {
  spend(text.length * 4);
  try {
    return fromValue(toStorable(JSON.parse(text)));
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

function uuid({ environment }: Scope): string {
  spend(UUID_FUEL);
  const digit = (least: number, count: number): string =>
    (least + Math.floor(environment.context.random() * count)).toString(16);
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot) =>
    slot === 'x' ? digit(0, 16) : digit(8, 4),
  );
}

export const GENERAL_FUNCTIONS: Functions = {
  'not(negand)': (value: FeelValue) => negation(asSingle(value)),
  'all(...list: list)': all,
  'any(...list: list)': any,
  'and(...list: list)': all,
  'or(...list: list)': any,
  'is(value1?, value2?)': is,
  'is defined(value)': (value: FeelValue) => value !== null,
  'get or else(value, default)': (value: FeelValue, fallback: FeelValue) => value ?? fallback,
  'assert(value, condition, cause?: string)': assert,
  'to json(value)': (value: FeelValue) => joined([JSON.stringify(toPlain(toValue(value)))], ''),
  'from json(value|json: string)': fromJson,
  'fromAi(value, description?, type?, schema?, options?)': (value: FeelValue) => value,
  'bpmnError(code|errorCode: string, message|errorMessage?: string, variables?: context)': (
    code: string,
    message = '',
    variables: FeelValue = null,
  ) => new Map(Object.entries({ errorType: 'bpmnError', code, message, variables })),
  'jobError(message|errorMessage: string, variables?, retries?, timeout?)': (message: string) =>
    new Map(Object.entries({ errorType: 'jobError', message })),
  'ignoreError(variables?: context)': (variables: FeelValue = null) =>
    new Map(Object.entries({ errorType: 'ignoreError', variables })),
  'uuid()': uuid,
  'random number()': ({ environment }: Scope) => environment.context.random(),
};
