// How values cross between Java's side and the script. prelude/parcels.js is the other half.
import { toStorable } from '../../bounds.ts';
import { CodeError } from '../../errors.ts';
import { HostObject, type HostValue } from '../../host-object.ts';
import { ClassObject } from '../../java/class-object.ts';
import { isInstance } from '../../java/classes.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { MapView } from '../../java/collections/views.ts';
import { HostBean, toHost } from '../../java/host-bean.ts';
import { Double, isInt, isNumber, toDouble } from '../../java/numbers/numbers.ts';
import { descend, textOf } from '../../java/objects.ts';
import { isData } from '../../java/program.ts';
import { fromStored, isFromPlainJson } from '../../java/stored.ts';
import { findThrowable } from '../../java/throwables.ts';
import { Closure, JavaObject, type Thing } from '../../java/things.ts';
import { isRecord, withoutJavaTypes, type Value } from '../../values.ts';

/**
 * How a script sees values. With `plain`, variables are JavaScript's own. On a Java engine they are Java's objects, as
 * Nashorn has them, but for code in a later JavaScript than Nashorn's, which has the numbers of GraalJS.
 */
export type Manner = 'plain' | 'graal' | 'nashorn';

/**
 * A primitive is itself, and `{}` is undefined. Else it has one of `value` (a variable's JSON), `double` (its text),
 * `java` (the number of a Java object) and `own` (that of the script's object, with its `items`, `entries` or `arity`).
 */
export type Parcel = Value;

function kindFor(thing: Thing): string {
  if (Array.isArray(thing)) return 'list';
  if (thing instanceof JavaMap) return 'map';
  if (thing instanceof MapView) return 'collection';
  if (thing instanceof HostBean) return 'bean';
  if (thing instanceof Closure) return 'function';
  if (isNumber(thing)) return 'number';
  if (findThrowable(thing)) return 'error';
  return isInstance(thing, 'java.util.Date') ? 'date' : 'object';
}

class ScriptFunction extends Closure {
  constructor(
    readonly parameterCount: number,
    readonly call: (...args: Thing[]) => Thing,
  ) {
    super();
  }
}

/** A class as `Java.type` gives it, which has the static members. Nashorn tells it from its `.class`. */
export class JavaType extends ClassObject {}

export class Parcels {
  manner: Manner = 'plain';
  private readonly things: Thing[] = [];
  private readonly numbers = new Map<unknown, number>();
  /** What stands on Java's side for the script's own objects, and the other way round. */
  private readonly copies = new Map<number, Thing>();
  private readonly originals = new Map<Thing, number>();

  constructor(private readonly callFunction: (own: number, args: Thing[]) => Thing) {}

  isCopy(thing: Thing): boolean {
    return this.originals.has(thing);
  }

  pack(thing: Thing | undefined): Parcel {
    if (thing === undefined) return {};
    if (thing === null || (typeof thing !== 'object' && typeof thing !== 'bigint')) return thing;
    if (thing instanceof Double)
      return Number.isFinite(thing.value) && !Number.isInteger(thing.value)
        ? thing.value
        : { double: Object.is(thing.value, -0) ? '-0' : String(thing.value) };
    if (typeof thing === 'bigint' && this.manner !== 'nashorn' && Number.isSafeInteger(Number(thing)))
      return Number(thing);
    const own = this.originals.get(thing);
    return own === undefined ? this.packObject(thing) : { own };
  }

  /** As JavaScript's own values, which only an object of the run cannot be. */
  packData(value: HostValue | undefined): Parcel {
    if (value === undefined) return {};
    return value instanceof HostObject ? this.pack(new HostBean(value)) : { value: withoutJavaTypes(value) };
  }

  /** The script can forge any parcel. */
  unpack(parcel: Parcel | undefined = null): Thing {
    if (typeof parcel === 'number') return this.numberFor(parcel);
    if (typeof parcel !== 'object' || parcel === null) return parcel;
    if (!isRecord(parcel)) return null;
    if (typeof parcel.java === 'number') return this.thingAt(parcel.java);
    if (typeof parcel.double === 'string') return new Double(Number(parcel.double));
    if (typeof parcel.own !== 'number') return fromStored(toStorable(parcel.value));
    return this.copyOf(parcel.own, parcel);
  }

  unpackAll(parcels: Parcel | undefined): Thing[] {
    return Array.isArray(parcels) ? parcels.map((parcel) => this.unpack(parcel)) : [];
  }

  /** For what takes no Java objects, and is to have the script's data just as it is. */
  unpackData(parcels: Parcel | undefined): HostValue[] {
    return (Array.isArray(parcels) ? parcels : []).map((parcel) =>
      isRecord(parcel) && 'value' in parcel ? toStorable(parcel.value) : toHost(this.unpack(parcel), true),
    );
  }

  private numberFor(number: number): Thing {
    if (isInt(number)) return number;
    if (this.manner !== 'nashorn' && Number.isSafeInteger(number)) return BigInt(number);
    // As with a variable's JSON, a number with a fraction may have been a BigDecimal.
    return Number.isInteger(number) ? new Double(number) : fromStored(number);
  }

  private packObject(thing: bigint | Thing[] | JavaObject): Parcel {
    const isType = thing instanceof JavaType;
    const key = thing instanceof ClassObject ? `${isType} ${thing.name}` : thing;
    const java = this.numbers.get(key) ?? this.things.push(thing) - 1;
    this.numbers.set(key, java);
    return {
      java,
      kind: isType ? 'type' : kindFor(thing),
      ...(isFromPlainJson(thing) && { isFromJson: true }),
      ...(!isData(thing) && { isNoData: true }),
      ...(isType && { name: thing.name }),
      ...(isNumber(thing) && { number: String(toDouble(thing)), text: textOf(thing) }),
    };
  }

  private thingAt(number: number): Thing {
    const thing = this.things[number];
    if (thing === undefined) throw new CodeError('runtime', 'There is no such object');
    return thing;
  }

  /** Each of the script's objects has one copy, which is brought up to date whenever it comes again. */
  private copyOf(own: number, { items, entries, arity }: Record<string, Value>): Thing {
    const copy =
      this.copies.get(own) ??
      (typeof arity === 'number'
        ? new ScriptFunction(arity, (...args) => this.callFunction(own, args))
        : fromStored(items ? [] : {}));
    this.copies.set(own, copy);
    this.originals.set(copy, own);
    const parts = descend(() => this.unpackAll(items ?? entries));
    if (Array.isArray(copy)) {
      copy.length = 0;
      for (const item of parts) copy.push(item);
    } else if (copy instanceof JavaMap) {
      for (const { key } of copy.entries()) copy.remove(key);
      for (let index = 0; index < parts.length; index += 2)
        copy.put(parts[index] ?? null, parts[index + 1] ?? null);
    }
    return copy;
  }
}
