import { toStorable } from '../../bounds.ts';
import { CodeError, messageOf } from '../../errors.ts';
import { HostObject, type HostValue } from '../../host-object.ts';
import { entryOf, isTemporal, toPlain } from '../../values.ts';
import { append, holds, insertAt, removeAt } from './collections.ts';
import { counted, describe, fail, isMap, keysOf, listIn, mapIn, put, textOf, type Thing } from './things.ts';

type NodeMethod = (node: Thing, args: Thing[]) => Thing;

export function parseJson(text: string): Thing {
  try {
    return toStorable(JSON.parse(counted(text)));
  } catch (error) {
    throw error instanceof CodeError ? error : fail(`The text is not JSON: ${messageOf(error)}`);
  }
}

export function toJson(thing: Thing | undefined, indent?: number): string {
  return counted(JSON.stringify(toPlain(toStorable(thing)), null, indent));
}

/** Follows `$.a.b[0]['c']`. Filters and wildcards are not part of it. */
function follow(root: Thing, path: string): Thing {
  const step = /\.([\w-]+)|\[(\d+)\]|\['([^']*)'\]/g;
  if (counted(path).replace(step, '') !== '$') {
    throw new CodeError('unsupported', `The JSON path ${describe(path)} may hold only names and indexes`);
  }
  return [...path.matchAll(step)].reduce<Thing>((node, [, name, index, quoted]) => {
    const next = index ? listIn(node)[Number(index)] : entryOf(mapIn(node), name ?? quoted ?? '');
    return next === undefined ? fail(`The JSON has nothing at ${describe(path)}`) : next;
  }, root);
}

function typed(node: Thing, type: string): Thing {
  return typeof node === type ? node : fail(`The JSON value ${describe(node)} is not a ${type}`);
}

const isContainer = (node: Thing): boolean => isMap(node) || Array.isArray(node);
const elements = (node: Thing): Thing => listIn(node).map(jsonNode);

function changing(change: (node: Thing, args: Thing[]) => unknown): NodeMethod {
  return (node, args) => {
    change(node, args.map(toStorable));
    return jsonNode(node);
  };
}

const setProperty = changing((node, [name, value = null]) => put(mapIn(node), textOf(name), value));

/** Camunda's SpinJsonNode. A variable holds plain data, so its lists and maps have these methods too. */
export const SPIN_METHODS: Record<string, NodeMethod> = {
  prop: (node, args) => {
    if (args.length > 1) return setProperty(node, args);
    const value = entryOf(mapIn(node), textOf(args[0]));
    return value === undefined ? fail(`The JSON has no property ${describe(args[0])}`) : jsonNode(value);
  },
  hasProp: (node, [name]) => isMap(node) && Object.hasOwn(node, textOf(name)),
  deleteProp: changing((node, names) => names.flat().forEach((name) => delete mapIn(node)[textOf(name)])),
  fieldNames: (node) => keysOf(mapIn(node)),
  value: (node) => (isContainer(node) ? fail(`The JSON ${describe(node)} is not a single value`) : node),
  stringValue: (node) => (isTemporal(node) ? node.iso : typed(node, 'string')),
  numberValue: (node) => typed(node, 'number'),
  boolValue: (node) => typed(node, 'boolean'),
  elements,
  elementList: elements,
  element: jsonNode,
  jsonPath: (node, [path]) => jsonNode(follow(node, textOf(path))),
  isObject: isMap,
  isArray: Array.isArray,
  isValue: (node) => !isContainer(node),
  isNull: (node) => node === null,
  isString: (node) => typeof node === 'string',
  isNumber: (node) => typeof node === 'number',
  isBoolean: (node) => typeof node === 'boolean',
  contains: (node, [item]) => holds(listIn(node), item),
  append: changing((node, items) => append(listIn(node), items)),
  insertAt: changing((node, [index, item = null]) => insertAt(listIn(node), index, item)),
  removeAt: changing((node, [index]) => removeAt(listIn(node), index)),
  mapTo: (node) => node,
  unwrap: (node) => node,
  toString: (node: Thing) => toJson(node),
};

function jsonNode(node: Thing): HostObject {
  const call = (method: string, args: HostValue[]): HostValue | undefined =>
    entryOf(SPIN_METHODS, method)?.(node, args) as HostValue | undefined;
  return new HostObject(
    'a JSON node',
    () => undefined,
    call,
    () => node,
  );
}

/** `S()` and `JSON()`. */
export function spin(input: Thing = null): HostObject {
  if (input instanceof HostObject && input.content) return input;
  if (input === null) return fail('S() and JSON() cannot read null');
  if (typeof input !== 'string') return jsonNode(input);
  if (input.trimStart().startsWith('<')) throw new CodeError('unsupported', 'Spin reads JSON here, not XML');
  return jsonNode(parseJson(input));
}
