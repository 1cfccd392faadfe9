import { CodeError } from '../languages/errors.ts';
import { toValue } from '../languages/feel/convert.ts';
import type { Scope } from '../languages/feel/scope.ts';
import type { CodeContext } from '../languages/language.ts';
import type { Value } from '../languages/values.ts';

function localNames(scope: Scope | undefined): string[] {
  return scope ? [...localNames(scope.parent), ...scope.entries.keys()] : [];
}

function refuseWrite(name: string): never {
  throw new CodeError('runtime', `A decision cannot change the variable "${name}"`);
}

/** What an entry in a language other than FEEL sees: the decision's own names over the run's variables. */
export function contextFor(scope: Scope): CodeContext {
  const outer = scope.environment.context;
  const get = (name: string, keepsTypes?: boolean): Value | undefined => {
    const local = scope.local(name);
    return local === undefined ? outer.get(name, keepsTypes) : toValue(local);
  };
  return {
    get,
    getLocal: get,
    all: () => ({
      ...outer.all(),
      ...Object.fromEntries(localNames(scope).map((name) => [name, get(name) ?? null])),
    }),
    set: refuseWrite,
    setLocal: refuseWrite,
    remove: refuseWrite,
    storesVariables: false,
    get execution() {
      return outer.execution;
    },
    task: null,
    rules: outer.rules,
    now: outer.now,
    timeZone: outer.timeZone,
    random: () => outer.random(),
    print: (text) => outer.print(text),
    hostObject: (name) => outer.hostObject(name),
  };
}
