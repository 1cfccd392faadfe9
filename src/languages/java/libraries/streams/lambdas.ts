// What a closure gives where Java wants a primitive. Versions of Groovy differ on what they convert there.
import { Double, isNumber, toDouble, toInt, toLong, type JavaNumber } from '../../numbers/numbers.ts';
import { describe } from '../../objects.ts';
import { classNameOf, refuse, type Closure, type Thing } from '../../things.ts';
import { currentWorld } from '../../world.ts';

export type Primitive = 'Int' | 'Long' | 'Double';
export const PRIMITIVES: Primitive[] = ['Int', 'Long', 'Double'];

export function passes(test: Closure, item: Thing): boolean {
  const verdict = test.call(item);
  return typeof verdict === 'boolean'
    ? verdict
    : refuse(`a test that gives ${describe(verdict)}, where Java needs true or false`);
}

export function converted(primitive: Primitive, number: JavaNumber): Thing {
  if (primitive === 'Double') return new Double(toDouble(number));
  return primitive === 'Int' ? toInt(number) : toLong(number);
}

export function exactly(primitive: Primitive, thing: Thing): Thing {
  // Nashorn converts what a function gives.
  if (currentWorld().language === 'javascript' && isNumber(thing)) return converted(primitive, thing);
  const box = `java.lang.${primitive === 'Int' ? 'Integer' : primitive}`;
  return thing !== null && classNameOf(thing) === box
    ? thing
    : refuse(`a function that gives ${describe(thing)}, where Java needs a ${box}`);
}

export const doubleIn = (thing: Thing): number => (thing instanceof Double ? thing.value : Number(thing));
