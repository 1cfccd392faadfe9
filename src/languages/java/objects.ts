// What every Java object has: a text, equality, a hash code, and perhaps an order.
import { MAX_CHARACTERS, MAX_DEPTH, tooLarge, tooNested } from '../bounds.ts';
import { spend } from '../budget.ts';
import { CHARACTERS_PER_FUEL, counted, FUEL_PER_ITEM } from '../sizes.ts';
import { raise } from './raise.ts';
import { classNameOf, isJavaArray, JavaObject, kindOf, refuse, type Thing } from './things.ts';

let depth = 0;

/** For work on the parts of a thing, which may hold itself. */
export function descend<Result>(work: () => Result): Result {
  if (depth > MAX_DEPTH) throw tooNested();
  depth += 1;
  try {
    return work();
  } finally {
    depth -= 1;
  }
}

export function joined<Part>(
  parts: Iterable<Part>,
  separator: string,
  textOfPart: (part: Part) => string,
): string {
  let text: string | undefined;
  for (const part of parts) {
    const next = descend(() => textOfPart(part));
    spend(FUEL_PER_ITEM + (next.length + separator.length) / CHARACTERS_PER_FUEL);
    text = text === undefined ? next : text + separator + next;
    if (text.length > MAX_CHARACTERS) throw tooLarge();
  }
  return text ?? '';
}

/** Java ends such a text with an address, which differs from run to run. */
export const identityText = (className: string): string => `${className}@0`;

/** As `String.valueOf` gives it. */
export function textOf(thing: Thing): string {
  if (!Array.isArray(thing)) return String(thing);
  if (isJavaArray(thing)) return refuse('the text of a Java array, which is only its address');
  return `[${joined(thing, ', ', textOf)}]`;
}

/** Java's `equals`. */
export function isSame(left: Thing, right: Thing): boolean {
  spend(typeof left === 'string' ? 4 + left.length / 32 : 4);
  if (left === right) return true;
  if (left instanceof JavaObject) return descend(() => left.equals?.(right) ?? false);
  if (!Array.isArray(left) || isJavaArray(left)) return false;
  if (!Array.isArray(right)) return right instanceof JavaObject && (right.equals?.(left) ?? false);
  if (isJavaArray(right) || left.length !== right.length) return false;
  return descend(() => left.every((item, index) => isSame(item, right[index] ?? null)));
}

export function hashOfText(text: string): number {
  let hash = 0;
  counted(text);
  for (let index = 0; index < text.length; index += 1)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export const hashOfLong = (value: bigint): number =>
  Number(BigInt.asIntN(32, value ^ (BigInt.asUintN(64, value) >> 32n)));

/** Undefined where Java's is not known. An object that only equals itself may have any, and has 0. */
export function findHash(thing: Thing): number | undefined {
  if (thing === null) return 0;
  if (typeof thing === 'string') return hashOfText(thing);
  if (typeof thing === 'number') return thing;
  if (typeof thing === 'bigint') return hashOfLong(thing);
  if (typeof thing === 'boolean') return thing ? 1231 : 1237;
  if (thing instanceof JavaObject) return thing.equals ? descend(() => thing.hashCode?.()) : 0;
  let hash = 1;
  for (const item of counted(thing)) {
    const next = descend(() => findHash(item));
    if (next === undefined) return undefined;
    hash = (Math.imul(hash, 31) + next) | 0;
  }
  return hash;
}

export function hashOf(thing: Thing): number {
  return (
    findHash(thing) ?? refuse(`the hash code of a ${kindOf(thing)}, by which a HashMap or HashSet is ordered`)
  );
}

export function compareTexts(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  let index = 0;
  while (index < length && left[index] === right[index]) index += 1;
  spend(index);
  return index < length ? left.charCodeAt(index) - right.charCodeAt(index) : left.length - right.length;
}

/** Java's `compareTo`. Undefined for things that have no order between them. */
export function findOrder(left: Thing, right: Thing): number | undefined {
  spend(8);
  if (left instanceof JavaObject) return left.compareTo?.(right);
  if (left === null || right === null || typeof left === 'object' || typeof left !== typeof right)
    return undefined;
  if (typeof left === 'string') return compareTexts(left, String(right));
  return left < right ? -1 : Number(left > right);
}

export function compare(left: Thing, right: Thing): number {
  if (left === null || right === null)
    return raise('NullPointerException', null, { explanation: 'Null cannot be put in order' });
  return (
    findOrder(left, right) ??
    raise(
      'ClassCastException',
      `class ${classNameOf(left)} cannot be compared with class ${classNameOf(right)}`,
    )
  );
}

/** For a message: short, and never a fault. */
export function describe(thing: Thing): string {
  if (typeof thing === 'string') return JSON.stringify(thing.length > 40 ? `${thing.slice(0, 39)}…` : thing);
  return typeof thing === 'object' && thing !== null ? `a ${kindOf(thing)}` : String(thing);
}
