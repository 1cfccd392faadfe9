import { metered, spend, tooDeep } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { fromValue, toValue } from './convert.ts';
import type { Evaluator } from './iterate.ts';
import type { Scope } from './scope.ts';
import type { Parameter } from './syntax.ts';
import { coerce } from './types.ts';
import { FeelFunction, isContext, type Arguments, type FeelValue } from './values.ts';

export const MAX_CALL_DEPTH = 500;
const CALL_FUEL = 30;

/** Meters an evaluation. Values and expressions that nest past the host's stack are a limit like any other. */
export function guarded<Result>(work: () => Result): Result {
  try {
    return metered(work);
  } catch (error) {
    const isOverflow =
      error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
    throw isOverflow ? tooDeep() : error;
  }
}

/** Null if the arguments do not suit the parameters. One that a call by name leaves out is null. */
function bind(parameters: readonly Parameter[], args: Arguments): Map<string, FeelValue> | null {
  const suits = isContext(args)
    ? [...args.keys()].every((given) => parameters.some(({ name }) => name === given))
    : args.length === parameters.length;
  if (!suits) return null;
  const bound = new Map<string, FeelValue>();
  for (const [index, { name, type }] of parameters.entries()) {
    const value = coerce((isContext(args) ? args.get(name) : args[index]) ?? null, type);
    if (value === undefined) return null;
    bound.set(name, value);
  }
  return bound;
}

export function defineFunction(
  parameters: readonly Parameter[],
  body: Evaluator,
  scope: Scope,
): FeelFunction {
  const { environment } = scope;
  const call = (args: Arguments): FeelValue => {
    spend(CALL_FUEL + parameters.length * (isContext(args) ? args.size : 1));
    const bound = bind(parameters, args);
    if (!bound) return environment.reasons.note('the arguments of a call do not suit its function');
    if (environment.callDepth >= MAX_CALL_DEPTH) throw tooDeep();
    environment.callDepth += 1;
    try {
      return body(scope.with(bound));
    } finally {
      environment.callDepth -= 1;
    }
  };
  return new FeelFunction(
    call,
    parameters.map(({ name }) => name),
  );
}

export function projectFunction(name: string, { environment }: Scope): FeelFunction | undefined {
  const { project, context } = environment;
  if (!project?.functionNames().includes(name)) return undefined;
  return new FeelFunction((args) => {
    if (isContext(args))
      throw new CodeError('runtime', `Pass the arguments of "${name}" in order, without names`);
    return fromValue(
      project.callFunction(
        name,
        args.map((argument) => toValue(argument)),
        context,
      ),
    );
  });
}
