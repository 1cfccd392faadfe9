import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { lookUp } from '../execution.ts';
import { EngineService, HostObject, type HostValue } from '../host-object.ts';
import type { CodeContext } from '../language.ts';
import { withoutJavaTypes, type Value } from '../values.ts';
import { FUNCTIONS, type ClassDefinition } from './classes.ts';
import { JavaMap } from './collections/map.ts';
import { liveVariables, mayChange, type Place } from './live-variables.ts';
import { capitalized, findClassMethod, findStatic } from './members.ts';
import { identityText, textOf } from './objects.ts';
import { raise } from './raise.ts';
import { methodsOf, staticsOf } from './signatures.ts';
import { fromStored, toStored } from './stored.ts';
import { JavaObject, refuse, type Thing } from './things.ts';
import { currentWorld } from './world.ts';

const FUEL_PER_HOST_CALL = 300;
export const VARIABLE_SCOPE = 'VariableScope';

/** An object of the run, such as `execution`, or a bean of the project's files. */
export class HostBean extends JavaObject {
  readonly className: string;

  constructor(readonly host: HostObject) {
    super();
    this.className = host.scope ? VARIABLE_SCOPE : 'HostBean';
  }

  get knownAs(): string {
    return this.host.name;
  }

  /** Which of the engines' interfaces it has goes by its name. */
  override lineage(): readonly string[] {
    return this.host.scope ? [VARIABLE_SCOPE, `${VARIABLE_SCOPE}$${this.host.name}`] : [this.className];
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    spend(FUEL_PER_HOST_CALL);
    const ownResult = name.includes('Variable') ? findClassMethod(this, name, args) : undefined;
    if (ownResult !== undefined || /^(with|tap|getClass)$/.test(name)) return ownResult;
    const keepsTypes = this.host instanceof EngineService;
    return fromHost(
      this.host.call(
        name,
        args.map((arg) => toHost(arg, keepsTypes)),
      ),
    );
  }

  override findProperty(name: string): Thing | undefined {
    spend(FUEL_PER_HOST_CALL);
    return this.host.scope && name === 'variables' ? undefined : fromHost(this.host.property(name));
  }

  override setProperty(name: string, value: Thing): boolean {
    return this.findMethod(`set${capitalized(name)}`, [value]) !== undefined;
  }

  override stored(): Value {
    throw new CodeError('runtime', `A variable cannot hold ${this.host.name} itself`);
  }

  override toString(): string {
    const text = this.findMethod('toString', []);
    return text === undefined ? identityText(this.host.name) : textOf(text);
  }
}

function fromHost(value: HostValue): Thing;
function fromHost(value: HostValue | undefined): Thing | undefined;
function fromHost(value: HostValue | undefined): Thing | undefined {
  if (value === undefined) return undefined;
  return value instanceof HostObject ? new HostBean(value) : fromStored(value);
}

export function toHost(thing: Thing, keepsTypes = false): HostValue {
  if (thing instanceof HostBean) return thing.host;
  return keepsTypes ? toStored(thing) : withoutJavaTypes(toStored(thing));
}

type Reach = '' | 'Local' | 'Transient' | 'TransientLocal';

/** Writes go through the host's own methods, which know the rules of names and scopes. */
function placeIn({ host }: HostBean, name: string, reach: Reach, ...more: Value[]): Place {
  const scope = host.scope as CodeContext;
  const isTransient = reach.startsWith('Transient');
  const setter = `set${isTransient ? 'Transient' : ''}Variable${reach.endsWith('Local') ? 'Local' : ''}`;
  return {
    name,
    read: () => scope.get(name, true),
    write: (value) => host.call(setter, [name, value, ...more]),
  };
}

function read(bean: HostBean, name: string, reach: Reach): Thing {
  const scope = bean.host.scope as CodeContext;
  let stored = reach === 'Local' ? scope.getLocal(name, true) : scope.get(name, true);
  if (reach === 'Transient' && scope.engine) stored = scope.engine.getTransient(name, true);
  return stored === undefined ? null : liveVariables().thingAt(placeIn(bean, name, reach), stored);
}

function writeVariable(bean: HostBean, name: string, value: Thing, reach: Reach, ...more: Value[]): void {
  const wrapper = value instanceof JavaObject ? value : undefined;
  const thing = wrapper?.unwrapped ? wrapper.unwrapped() : value;
  if (!wrapper?.isTransient?.()) return liveVariables().set(placeIn(bean, name, reach, ...more), thing);
  if (more.length > 0) refuse('a way to set a transient variable in the scope of an activity');
  checkMayBeTransient(bean, name, reach);
  liveVariables().set(placeIn(bean, name, reach === 'Local' ? 'TransientLocal' : 'Transient'), thing);
}

/** Camunda, whose typed values these are, lets no transient value take the place of a lasting one. */
function checkMayBeTransient({ host }: HostBean, name: string, reach: Reach): void {
  const scope = host.scope as CodeContext;
  const existing = reach === 'Local' ? scope.getLocal(name) : scope.get(name);
  if (existing === undefined || !scope.engine || scope.engine.getTransient(name) !== undefined) return;
  raise(
    'ProcessEngineException',
    `ENGINE-17006 Cannot set transient variable with name ${name} to non-transient variable and vice versa.`,
  );
}

function writeAll(bean: HostBean, variables: JavaMap, reach: Reach): void {
  for (const { key, value } of variables.entries()) writeVariable(bean, textOf(key), value, reach);
}

function allOf(bean: HostBean): JavaMap {
  const names = Object.keys(bean.host.scope?.all(true) ?? {});
  return JavaMap.of(
    names.map((name) => [name, read(bean, name, '')]),
    'java.util.HashMap',
  );
}

export const HOST_CLASSES: ClassDefinition[] = [
  {
    name: VARIABLE_SCOPE,
    methods: methodsOf<HostBean>()({
      'getVariable(String)': (bean, name) => read(bean, name, ''),
      'getVariable(String, Object)': (bean, name) => read(bean, name, ''),
      'getVariableLocal(String)': (bean, name) => read(bean, name, 'Local'),
      'getTransientVariable(String)': (bean, name) => read(bean, name, 'Transient'),
      'getVariables()': allOf,
      'setVariable(String, Object)': (bean, name, value) => writeVariable(bean, name, value, ''),
      'setVariable(String, Object, String)': (bean, name, value, activityId) =>
        writeVariable(bean, name, value, '', activityId),
      'setVariableLocal(String, Object)': (bean, name, value) => writeVariable(bean, name, value, 'Local'),
      'setTransientVariable(String, Object)': (bean, name, value) =>
        writeVariable(bean, name, value, 'Transient'),
      'setTransientVariableLocal(String, Object)': (bean, name, value) =>
        writeVariable(bean, name, value, 'TransientLocal'),
      'setVariables(Map)': (bean, variables) => writeAll(bean, variables, ''),
      'setVariablesLocal(Map)': (bean, variables) => writeAll(bean, variables, 'Local'),
    }),
  },
  {
    name: FUNCTIONS,
    statics: staticsOf({
      'currentUser()': () => currentWorld().context.engine?.user,
      'currentUserGroups()': () => null,
    }),
  },
];

/** A variable, an object of the run, or a constant or bean of the project's files. */
export function findName(name: string): Thing | undefined {
  const { context, library } = currentWorld();
  const value = lookUp(name, context, true);
  // Outside a run nobody is logged in.
  if (value === undefined)
    return name === 'authenticatedUserId' ? null : fromHost(library.read(name, context));
  if (value instanceof EngineService && library.definitions.has(name))
    return fromHost(library.read(name, context));
  if (value instanceof HostObject || !mayChange(value)) return fromHost(value);
  const place: Place = {
    name,
    read: () => context.get(name, true),
    write: (changed) => context.set(name, changed),
  };
  return liveVariables().thingAt(place, value);
}

/** The project's functions come before the built-in ones. Undefined if there is none of that name. */
export function findFunction(name: string, args: Thing[]): Thing | undefined {
  const { context, library } = currentWorld();
  if (library.definitions.has(name))
    return fromHost(
      library.call(
        name,
        args.map((arg) => toHost(arg)),
        context,
      ),
    );
  return findStatic(FUNCTIONS, name, args);
}
