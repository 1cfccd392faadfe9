// What the prelude may ask about Java's values. The script can forge any request, so none is trusted.
import { CodeError } from '../../errors.ts';
import { HostObject } from '../../host-object.ts';
import { FUNCTIONS, isInstance, isKnownClass } from '../../java/classes.ts';
import { replaceItems } from '../../java/collections/changes.ts';
import { itemsOf } from '../../java/collections/iteration.ts';
import { JavaMap, MapEntry } from '../../java/collections/map.ts';
import { MapView } from '../../java/collections/views.ts';
import { HostBean } from '../../java/host-bean.ts';
import { callMethod, callStatic, nameOf } from '../../java/members.ts';
import { descend, textOf } from '../../java/objects.ts';
import { isData } from '../../java/program.ts';
import { toStored } from '../../java/stored.ts';
import { isJavaArray, refuse, type Thing } from '../../java/things.ts';
import { currentWorld } from '../../java/world.ts';
import { toText, withoutJavaTypes, type Value } from '../../values.ts';
import { deleteMember, memberOf, METHOD, missProperty, perform, setMember } from './members.ts';
import type { Manner, Parcel, Parcels } from './parcels.ts';
import { findPlainFormat } from './plain-formats.ts';
import { converted, typeNamed } from './types.ts';

const MANNERS: Manner[] = ['plain', 'graal', 'nashorn'];

type Request = (parcels: Parcels, operands: (Value | undefined)[]) => Parcel;

const nameIn = (operand: Value = null): string => toText(operand);

function targetIn(parcels: Parcels, parcel: Parcel | undefined): NonNullable<Thing> {
  const target = parcels.unpack(parcel);
  if (target === null) throw new CodeError('runtime', 'There is no such object');
  return target;
}

/** A list's items, or a map's keys and values in turn. */
function partsOf(thing: Thing): Thing[] {
  if (thing instanceof JavaMap) return thing.entries().flatMap(({ key, value }) => [key, value]);
  if (thing instanceof MapEntry) return [thing.key, thing.value];
  return Array.isArray(thing) || thing instanceof MapView ? [...itemsOf(thing)] : [];
}

function holdsCopy(parcels: Parcels, thing: Thing): boolean {
  return descend(() => partsOf(thing).some((part) => parcels.isCopy(part) || holdsCopy(parcels, part)));
}

const packAll = (parcels: Parcels, things: Thing[]): Parcel[] => things.map((thing) => parcels.pack(thing));

/** Says too which of the script's own lists and objects the method has changed. */
const call: Request = (parcels, [self, name, given, hasFallback]) => {
  const target = targetIn(parcels, self);
  if (target instanceof HostBean && parcels.manner === 'plain') {
    const result = target.host.call(nameIn(name), parcels.unpackData(given));
    if (result !== undefined) return parcels.packData(result);
  }
  const args = parcels.unpackAll(given);
  const formatted =
    parcels.manner === 'plain' && name === 'format' ? findPlainFormat(target, args) : undefined;
  if (formatted !== undefined) return parcels.pack(formatted);
  const copies = [target, ...args].filter((thing) => parcels.isCopy(thing));
  const partsBefore = copies.map(partsOf);
  const endsInOwnArray = parcels.isCopy(args.at(-1) ?? null);
  const thing = perform({
    target,
    name: nameIn(name),
    args,
    endsInOwnArray,
    hasFallback: hasFallback === true,
  });
  if (thing === undefined) return { isMissing: true };
  const result = parcels.pack(thing);
  const changed = copies.flatMap((copy, index) => {
    const [before = [], after] = [partsBefore[index], partsOf(copy)];
    const isSame = before.length === after.length && before.every((part, place) => part === after[place]);
    return isSame ? [] : [[parcels.pack(copy), ...packAll(parcels, after)]];
  });
  return changed.length > 0 ? { result, changed } : result;
};

const get: Request = (parcels, [self, name, hasFallback]) => {
  const [target, key] = [targetIn(parcels, self), parcels.unpack(name)];
  if (target instanceof HostBean && parcels.manner === 'plain') {
    const value = target.host.property(textOf(key));
    return value === undefined ? { isMethod: true } : parcels.packData(value);
  }
  const member = memberOf(target, key, parcels.manner);
  if (member === undefined && !hasFallback) missProperty(target, key);
  return member === METHOD ? { isMethod: true } : parcels.pack(member);
};

export const REQUESTS: Record<string, Request> = {
  call,
  get,
  set(parcels, [self, key, value]) {
    setMember(targetIn(parcels, self), parcels.unpack(key), parcels.unpack(value), parcels.manner);
    return null;
  },
  delete(parcels, [self, key]) {
    deleteMember(targetIn(parcels, self), parcels.unpack(key), parcels.manner);
    return null;
  },
  parts: (parcels, [self]) => ({ items: packAll(parcels, partsOf(parcels.unpack(self))) }),
  /** Undefined for what cannot be gone through. */
  iterator(parcels, [self]) {
    const target = targetIn(parcels, self);
    if (isJavaArray(target)) return parcels.pack(callMethod([...itemsOf(target)], 'iterator', []));
    const source = target instanceof JavaMap ? new MapView(target, 'values') : target;
    if (isInstance(source, 'java.lang.Iterable')) return parcels.pack(callMethod(source, 'iterator', []));
    return isInstance(source, 'java.util.Iterator') ? {} : refuse(`a way to go through ${nameOf(source)}`);
  },
  next(parcels, [self]) {
    const iterator = parcels.unpack(self);
    return parcels.pack(callMethod(iterator, 'hasNext', []) ? callMethod(iterator, 'next', []) : undefined);
  },
  replaceItems(parcels, [self, items]) {
    const list = parcels.unpack(self);
    if (!Array.isArray(list) || isJavaArray(list)) refuse(`JavaScript's ways to change ${nameOf(list)}`);
    replaceItems(list, parcels.unpackAll(items));
    return null;
  },
  refresh: (parcels, [objects]) => parcels.unpackAll(objects).length,
  text(parcels, [self]) {
    const thing = parcels.unpack(self);
    if (parcels.manner === 'nashorn' && holdsCopy(parcels, thing))
      refuse("the text of a Java collection that holds JavaScript's objects. Use JSON.stringify on them");
    return textOf(thing);
  },
  /** As JSON, since the prelude is not to make dates of it. */
  stored(parcels, [self]) {
    const thing = parcels.unpack(self);
    return JSON.stringify(isData(thing) ? toStored(thing) : null);
  },
  data: (parcels, [self]) => parcels.packData(toStored(parcels.unpack(self))),
  type: (parcels, [name]) => parcels.pack(typeNamed(nameIn(name))),
  isType: (_parcels, [name]) => isKnownClass(nameIn(name)),
  isInstance: (parcels, [self, name]) => isInstance(parcels.unpack(self), nameIn(name)),
  convert: (parcels, [items, type]) => parcels.pack(converted(parcels.unpackAll(items), nameIn(type))),
  builtIn: (parcels, [name, args]) =>
    parcels.pack(callStatic(FUNCTIONS, nameIn(name), parcels.unpackAll(args))),
  function(parcels, [name, args]) {
    const { library, context } = currentWorld();
    const values = parcels
      .unpackData(args)
      .map((arg) => (arg instanceof HostObject ? arg : withoutJavaTypes(arg)));
    return parcels.packData(library.call(nameIn(name), values, context));
  },
  manner(parcels, [manner]) {
    parcels.manner = MANNERS.find((known) => known === manner) ?? 'plain';
    return null;
  },
  refuse: (_parcels, [what]) => refuse(nameIn(what).slice(0, 200)),
};
