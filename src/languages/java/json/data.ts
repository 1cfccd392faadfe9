// A tree of JSON is made of Java's own maps, lists, texts and numbers. Each library's nodes are views of such data,
// so a node and a variable's plain map can be the same thing.
import { spend } from '../../budget.ts';
import { counted, FUEL_PER_ITEM } from '../../sizes.ts';
import { isJavaValue, isTemporal, type JavaValue, type TemporalValue, type Value } from '../../values.ts';
import { JavaMap } from '../collections/map.ts';
import { isNumber } from '../numbers/numbers.ts';
import { descend, textOf } from '../objects.ts';
import { findText } from '../signatures.ts';
import { damaged, fromStored, isFromPlainJson, javaValue, toStored } from '../stored.ts';
import { JavaObject, kindOf, refuse, type Thing } from '../things.ts';

export type DataKind = 'OBJECT' | 'ARRAY' | 'STRING' | 'NUMBER' | 'BOOLEAN' | 'NULL';

export abstract class JsonView<Data extends Thing = Thing> extends JavaObject {
  constructor(readonly data: Data) {
    super();
    spend(FUEL_PER_ITEM);
  }

  override stored(store: (part: Thing) => Value): Value {
    return javaValue(this.className, store(this.data));
  }
}

/** A number as it was written, for the libraries that pass its text on. */
export class Numeral extends JavaObject {
  readonly className = 'Numeral';

  constructor(readonly text: string) {
    super();
  }

  override toString(): string {
    return this.text;
  }

  override stored(): Value {
    return refuse(`a way to keep the JSON number ${this.text.slice(0, 40)} in a variable`);
  }
}

export const isContainer = (data: Thing): data is JavaMap | Thing[] =>
  data instanceof JavaMap || Array.isArray(data);

export function kindOfData(data: Thing): DataKind {
  if (data === null) return 'NULL';
  if (typeof data === 'string') return 'STRING';
  if (typeof data === 'boolean') return 'BOOLEAN';
  if (isContainer(data)) return Array.isArray(data) ? 'ARRAY' : 'OBJECT';
  return 'NUMBER';
}

/** A variable's plain map can hold more than JSON can, such as a date, which as JSON was text. */
export function asData(part: Thing): Thing {
  if (!(part instanceof JavaObject) || part instanceof JavaMap) return part;
  if (isNumber(part) || part instanceof Numeral) return part;
  if (part instanceof JsonView) return part.data;
  const stored = isFromPlainJson(part) ? toStored(part) : null;
  if (isTemporal(stored)) return stored.iso;
  // What has lost its digits says so when it is asked for its text.
  if (part.className === 'Relic') textOf(part);
  return findText(part) ?? refuse(`a way to read a ${kindOf(part)} as a part of JSON`);
}

export function sizeOfData(data: Thing): number {
  if (data instanceof JavaMap) return data.size;
  return Array.isArray(data) ? data.length : 0;
}

export const keysOf = (data: Thing): string[] =>
  data instanceof JavaMap ? data.entries().map(({ key }) => textOf(key)) : [];

export function childrenOf(data: Thing): Thing[] {
  if (data instanceof JavaMap) return data.entries().map(({ value }) => asData(value));
  return Array.isArray(data) ? counted(data).map(asData) : [];
}

/** Undefined where there is none. Only an object has names, and only an array has indexes. */
export function childAt(data: Thing, key: string | number | null): Thing | undefined {
  let child: Thing | undefined;
  if (typeof key === 'number') child = Array.isArray(data) ? data[key] : undefined;
  else child = data instanceof JavaMap ? data.entryOf(key)?.value : undefined;
  return child === undefined ? undefined : asData(child);
}

export function copyOfData(given: Thing, changeLeaf = (leaf: Thing): Thing => leaf): Thing {
  const data = asData(given);
  const copy = (part: Thing): Thing => descend(() => copyOfData(part, changeLeaf));
  if (Array.isArray(data)) return counted(data).map(copy);
  return data instanceof JavaMap
    ? JavaMap.of(data.entries().map(({ key, value }) => [key, copy(value)]))
    : changeLeaf(data);
}

export function restoredData(stored: JavaValue | TemporalValue): Thing {
  return isJavaValue(stored) ? asData(fromStored(stored.value)) : damaged(stored);
}
