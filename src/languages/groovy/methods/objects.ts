import { ClassObject } from '../../java/class-object.ts';
import { FUNCTIONS, isInstance, OBJECT, type ClassDefinition } from '../../java/classes.ts';
import { listed } from '../../java/collections/iteration.ts';
import { ItemIterator } from '../../java/collections/iterator.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { EnumConstant } from '../../java/enums.ts';
import { callStatic, findProperty } from '../../java/members.ts';
import { describe, isSame } from '../../java/objects.ts';
import { methodsOf, staticsOf } from '../../java/signatures.ts';
import { STRING } from '../../java/text/strings.ts';
import { NativeClosure, refuse, type Closure, type Thing } from '../../java/things.ts';
import { currentWorld, printText } from '../../java/world.ts';
import { GroovyClosure } from '../runtime/calls.ts';
import { Instance, noSuchProperty } from '../runtime/instance.ts';
import type { Binding } from '../runtime/script.ts';
import { property, setProperty } from '../values/access.ts';
import { cast, CAST_HERE, isOfType } from '../values/casts.ts';
import { isTrue, walk } from '../values/comparison.ts';
import { groovyText, GString } from '../values/text.ts';

const formatted = (template: string, args: Thing[]): string =>
  groovyText(callStatic(STRING, 'format', [template, ...args]));
/** A list stands for the arguments. */
const sprintf = (template: string, ...args: Thing[]): string =>
  formatted(template, args.length === 1 && Array.isArray(args[0]) ? args[0] : args);

const PRINTING = {
  'println()': () => printText('\n'),
  'println(Object)': (thing: Thing) => printText(`${groovyText(thing)}\n`),
  'print(Object)': (thing: Thing) => printText(groovyText(thing)),
  'printf(String, ...)': (template: string, ...args: Thing[]) => printText(sprintf(template, ...args)),
};

const inside = (target: Thing, closure: Closure): Thing => {
  const delegated = closure.withDelegate(target, true);
  return closure.parameterCount === 0 ? delegated.call() : delegated.call(target);
};

function hasProperty(target: NonNullable<Thing>, name: string): Thing {
  if (!(target instanceof Instance) && !isInstance(target, 'groovy.lang.Script'))
    refuse(`hasProperty of ${describe(target)}`);
  // A script's variables are in its binding, and are no properties.
  return target instanceof Instance && findProperty(target, name) !== undefined ? name : null;
}

function neighbour({ className, ordinal }: EnumConstant, step: number): Thing {
  const constants = listed(walk(callStatic(className, 'values', [])));
  return constants.at((ordinal + step) % constants.length) ?? null;
}

const CLOSURE_METHODS = methodsOf<Closure>()({
  'isCase(Object)': (closure, thing) => isTrue(closure.call(thing)),
  'getMaximumNumberOfParameters()': ({ parameterCount }) => parameterCount,
  'curry(...)': (closure, ...first) =>
    new NativeClosure(closure.parameterCount - first.length, (...args) => closure.call(...first, ...args)),
  'rcurry(...)': (closure, ...last) =>
    new NativeClosure(closure.parameterCount - last.length, (...args) => closure.call(...args, ...last)),
  'rightShift(Closure)': (first, next) =>
    new NativeClosure(first.parameterCount, (...args) => next.call(first.call(...args))),
  'leftShift(Closure)': (next, first) =>
    new NativeClosure(first.parameterCount, (...args) => next.call(first.call(...args))),
  'setDelegate(Object)': (closure, delegate) => {
    if (closure instanceof GroovyClosure)
      closure.delegation = { comesFirst: false, ...closure.delegation, delegate };
  },
  'setResolveStrategy(int)': (closure, strategy) => {
    if (strategy > 1 || !(closure instanceof GroovyClosure)) refuse('this strategy of a closure');
    closure.delegation = { delegate: null, ...closure.delegation, comesFirst: strategy === 1 };
  },
});

export const OBJECT_METHODS: ClassDefinition[] = [
  {
    name: FUNCTIONS,
    groovyStatics: staticsOf({ ...PRINTING, 'sprintf(String, ...)': sprintf, 'sleep(long)': () => null }),
  },
  { name: 'java.io.PrintStream', groovyMethods: staticsOf(PRINTING) },
  {
    name: OBJECT,
    groovyMethods: methodsOf<NonNullable<Thing>>()({
      'toString()': (thing) => groovyText(thing),
      'inspect()': (thing) => groovyText(thing, true),
      'is(Object)': (thing, other) => thing === other,
      'asBoolean()': isTrue,
      'isCase(Object)': isSame,
      'iterator()': (thing) => new ItemIterator(walk(thing)),
      'with(Closure)': inside,
      'tap(Closure)': (thing, closure) => {
        inside(thing, closure);
        return thing;
      },
      'hasProperty(String)': hasProperty,
    }),
  },
  {
    name: 'groovy.lang.GroovyObject',
    groovyMethods: methodsOf<Instance>()({
      'getProperty(String)': property,
      'setProperty(String, Object)': setProperty,
    }),
  },
  ...CAST_HERE.map((name) => ({
    name,
    groovyMethods: methodsOf<Thing>()({
      'asType(Class)': (thing, type: ClassObject) => cast(thing, type, true),
    }),
  })),
  {
    name: 'java.lang.Class',
    groovyMethods: methodsOf<ClassObject>()({
      'isCase(Object)': (type, thing) => {
        if (thing instanceof ClassObject) return thing.extendsClass(type.name);
        return isOfType(thing, type);
      },
    }),
  },
  {
    name: 'java.lang.Boolean',
    groovyMethods: methodsOf<boolean>()({
      'and(boolean)': (left, right) => left && right,
      'or(boolean)': (left, right) => left || right,
      'xor(boolean)': (left, right) => left !== right,
      'toBoolean()': (value) => value,
    }),
  },
  {
    name: 'java.lang.Enum',
    groovyMethods: methodsOf<EnumConstant>()({
      'next()': (constant) => neighbour(constant, 1),
      'previous()': (constant) => neighbour(constant, -1),
    }),
  },
  {
    name: 'groovy.lang.Closure',
    groovyMethods: CLOSURE_METHODS,
    fields: { OWNER_FIRST: () => 0, DELEGATE_FIRST: () => 1 },
  },
  {
    name: 'groovy.lang.GString',
    bases: ['java.lang.CharSequence', 'java.lang.Comparable'],
    groovyMethods: methodsOf<GString>()({
      'plus(Object)': (text, other) => {
        const joinsTemplate = typeof other === 'string' || other instanceof GString;
        return joinsTemplate
          ? new GString(['', '', ''], [text.toString(), other])
          : text.toString() + groovyText(other);
      },
    }),
  },
  { name: 'groovy.lang.Script' },
  {
    name: 'groovy.lang.Binding',
    groovyMethods: methodsOf<Binding>()({
      'hasVariable(String)': ({ script }, name) => script.findProperty(name) !== undefined,
      'getVariable(String)': ({ script }, name) => {
        const value = script.findProperty(name);
        return value === undefined ? noSuchProperty(name, 'groovy.lang.Binding') : value;
      },
      'setVariable(String, Object)': ({ script }, name, value) => void script.setProperty(name, value),
      'getVariables()': ({ script }) => {
        const names = [...Object.keys(currentWorld().context.all()), ...script.binding.keys()];
        return JavaMap.of(names.map((name) => [name, script.findProperty(name) ?? null]));
      },
    }),
  },
];
