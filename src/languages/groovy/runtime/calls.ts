// Calls of the methods and closures that code declares.
import { spend } from '../../budget.ts';
import { ClassObject } from '../../java/class-object.ts';
import { signatureOf } from '../../java/members.ts';
import { identityText } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { Closure, isJavaArray, refuse, type Thing } from '../../java/things.ts';
import type { Method, Parameter, Statement } from '../parser/syntax.ts';
import { cast, distanceTo } from '../values/casts.ts';
import { Scope, type Delegation, type Frame, type Runner } from './scope.ts';

const FUEL_PER_CLOSURE = 100;
const IT: Parameter[] = [{ name: 'it', type: 'def' }];

/** An argument for each parameter, or undefined for one that takes its default. Undefined if the count does not fit. */
function dealt(parameters: Parameter[], args: Thing[]): (Thing | undefined)[] | undefined {
  const takesRest = parameters.at(-1)?.takesRest ?? false;
  const needed = parameters.filter((parameter) => !parameter.fallback && !parameter.takesRest).length;
  if (args.length < needed || (args.length > parameters.length && !takesRest)) return undefined;
  let spare = args.length - needed;
  const left = [...args];
  return parameters.map((parameter) => {
    const [only = null] = left;
    if (parameter.takesRest) return left.length === 1 && (only === null || isJavaArray(only)) ? only : left;
    return parameter.fallback && spare-- <= 0 ? undefined : left.shift();
  });
}

function distanceOf(runner: Runner, parameters: Parameter[], args: Thing[], frame: Frame): number {
  const distances = dealt(parameters, args)?.map((argument, index) => {
    const { type: typeName = 'def', takesRest = false } = parameters[index] ?? {};
    const type = runner.typeOf(typeName, frame);
    if (argument === undefined) return 0;
    if (!takesRest || !Array.isArray(argument) || isJavaArray(argument))
      return distanceTo(argument, type) ?? Infinity;
    const component = new ClassObject(type?.name.slice(0, -2) ?? '');
    return argument.reduce<number>((sum, item) => sum + (distanceTo(item, component) ?? Infinity), 1000);
  });
  return distances?.reduce((sum, distance) => sum + distance, 0) ?? Infinity;
}

export function bind(runner: Runner, parameters: Parameter[], args: Thing[], scope: Scope): Scope {
  const given = dealt(parameters, args) ?? [];
  for (const [index, { name, type, fallback }] of parameters.entries()) {
    const argument = given[index];
    const value = argument === undefined && fallback ? runner.evaluate(fallback, scope) : (argument ?? null);
    scope.declare(name, value, runner.typeOf(type, scope.frame));
  }
  return scope;
}

/** A method, with the place of its code. */
export interface Candidate {
  method: Method;
  frame: Frame;
}

/** The one whose parameters are nearest to the arguments, and of those the first. One parameter may go without. */
export function choose(
  runner: Runner,
  candidates: Candidate[],
  args: Thing[],
): { chosen: Candidate; args: Thing[] } | undefined {
  let best: { chosen: Candidate; distance: number } | undefined;
  for (const chosen of candidates) {
    const distance = distanceOf(runner, chosen.method.parameters, args, chosen.frame);
    if (distance < (best?.distance ?? Infinity)) best = { chosen, distance };
  }
  if (best) return { chosen: best.chosen, args };
  return args.length === 0 && candidates.length === 1 ? choose(runner, candidates, [null]) : undefined;
}

/** Undefined if none fits the arguments. */
export function callBest(runner: Runner, candidates: Candidate[], given: Thing[]): Thing | undefined {
  const { chosen, args = [] } = choose(runner, candidates, given) ?? {};
  if (!chosen) return undefined;
  const { method, frame } = chosen;
  const body = method.body ?? refuse(`a body for the method ${method.name}`);
  const result = runner.runBody(body, bind(runner, method.parameters, args, new Scope(frame)));
  return method.type === 'void' ? null : cast(result, runner.typeOf(method.type, frame));
}

/** Groovy has an exception of its own for a call with no arguments that none of several overloads takes. */
export function checkSelection(overloads: readonly unknown[], name: string, args: Thing[]): void {
  if (args.length === 0 && overloads.length > 1)
    raise('MethodSelectionException', `Could not find which method ${name}() to invoke`);
}

export function noSuchMethod(owner: string, name: string, args: Thing[]): never {
  return raise(
    'MissingMethodException',
    `No signature of method: ${owner}.${signatureOf(name, args)} is applicable`,
  );
}

export class GroovyClosure extends Closure {
  readonly parameterCount: number;

  constructor(
    private readonly runner: Runner,
    private readonly code: { parameters?: Parameter[]; body: Statement[] },
    private readonly outer: Scope,
    public delegation?: Delegation,
  ) {
    super();
    spend(FUEL_PER_CLOSURE);
    this.parameterCount = code.parameters?.length ?? 1;
  }

  call(...given: Thing[]): Thing {
    const { runner, outer, delegation } = this;
    const { parameters = IT, body } = this.code;
    const frame = delegation
      ? { ...outer.frame, delegations: [delegation, ...outer.frame.delegations] }
      : outer.frame;
    const [first = null] = given;
    // One list is taken apart for several parameters, and one parameter may go without.
    const otherwise =
      given.length === 0 ? [null] : given.length === 1 && Array.isArray(first) ? first : undefined;
    const args = [given, otherwise].find(
      (tried) => tried && distanceOf(runner, parameters, tried, frame) < Infinity,
    );
    if (!args) return noSuchMethod('Closure', 'call', given);
    return runner.runBody(body, bind(runner, parameters, args, outer.inner(frame)));
  }

  override withDelegate(delegate: Thing, comesFirst: boolean): Closure {
    return new GroovyClosure(this.runner, this.code, this.outer, { delegate, comesFirst });
  }

  override toString(): string {
    return identityText('Closure');
  }
}
