// A variable given as plain JSON may have been a node of Spin or Jackson on the server.
import { counted } from '../../sizes.ts';
import { isTemporal, type Value } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { JavaMap } from '../collections/map.ts';
import { liveVariables } from '../live-variables.ts';
import { callOnNull, findClassMethod } from '../members.ts';
import { isNumber } from '../numbers/numbers.ts';
import { descend } from '../objects.ts';
import { isFromPlainJson, toStored } from '../stored.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { currentWorld } from '../world.ts';
import { asData, isContainer } from './data.ts';
import { JacksonNode } from './jackson/node.ts';
import { SpinNode } from './spin/node.ts';

/** Those that no text or number has, so that calling one shows that a node was meant. */
const OF_VALUE_NODES =
  /^(as(Text|String|Int|Long|Double|Boolean)|(text|number|decimal)Value|path|has|hasNonNull|is(Null|Textual|Number|Boolean|Int|Array|Object|(Missing|Value|Container)Node))$/;

const plainVariables = (): Thing[] => liveVariables().things.filter(isFromPlainJson);

/** What a plain map's `get` gives is a bare value, where a node's gives a node. */
class ValueAsNode extends JacksonNode {
  constructor(data: Thing) {
    super(data, 'ValueAsNode');
  }

  private get node(): JacksonNode {
    return new JacksonNode(this.data);
  }

  override lineage(): readonly string[] {
    return [plainVariables().length > 0 ? this.node.className : this.className];
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    return OF_VALUE_NODES.test(name) ? findClassMethod(this.node, name, args) : undefined;
  }

  override stored(store: (part: Thing) => Value): Value {
    return this.node.stored(store);
  }
}

function holdsNull(thing: Thing): boolean {
  const parts = thing instanceof JavaMap ? thing.entries().map(({ value }) => value) : thing;
  return Array.isArray(parts) && parts.some((part) => part === null || descend(() => holdsNull(part)));
}

/** A map gives null both for a missing key, where a node fails too, and for a null, where a node does not. */
class NullAsNode extends JavaObject {
  readonly className = 'NullAsNode';

  override findMethod(name: string): never {
    if (OF_VALUE_NODES.test(name) && plainVariables().some(holdsNull))
      refuse(
        `a way to tell a missing key from a null in a variable of plain JSON, for ${name}(). Use path() in place of get()`,
      );
    if (name === 'put' && plainVariables().some((thing) => thing instanceof JavaMap))
      refuse(
        'a way to tell put() on null from a chain of put() on a variable of plain JSON, which is a map here',
      );
    return callOnNull(name);
  }
}

function valueAsNode(thing: Thing): Thing | undefined {
  if (thing === null) return new NullAsNode();
  if (typeof thing !== 'object' || isNumber(thing)) return new ValueAsNode(thing);
  const isDate = isFromPlainJson(thing) && !isContainer(thing) && isTemporal(toStored(thing));
  return isDate ? new ValueAsNode(asData(thing)) : undefined;
}

/** Both libraries have `elements` and `fieldNames`, so that of the model's engine is tried first. */
function containerAsNode(thing: Thing, isFirstTry: boolean): Thing | undefined {
  if (!isContainer(thing) || !isFromPlainJson(thing)) return undefined;
  const hasJackson = currentWorld().context.rules?.indexesFromEnd === true;
  return hasJackson === isFirstTry ? new JacksonNode(thing) : new SpinNode(thing);
}

/** A plain list or map may also hold Java's objects, such as Spin's nodes, which have some of the same methods. */
function childrenAreData(container: JavaMap | Thing[]): boolean {
  const children = Array.isArray(container)
    ? counted(container)
    : container.entries().map(({ value }) => value);
  return children.every(
    (child) => typeof child !== 'object' || child === null || isNumber(child) || isFromPlainJson(child),
  );
}

/** In `buyer.get('note').asText()` or `buyer.put(…).put(…)`, the second call shows that a node was meant. */
export function targetOfChain(target: Thing, method: string, nextMethod: Thing): Thing {
  if (!isContainer(target) || !isFromPlainJson(target) || typeof nextMethod !== 'string') return target;
  const isChange = method === (Array.isArray(target) ? 'add' : 'put') && nextMethod === method;
  const isRead = method === 'get' && OF_VALUE_NODES.test(nextMethod) && childrenAreData(target);
  return isChange || isRead ? new JacksonNode(target) : target;
}

export const STAND_IN_CLASSES: ClassDefinition[] = [
  { name: 'PlainJsonAsNode', standIn: (thing) => containerAsNode(thing, true) },
  { name: 'PlainJsonAsNode', standIn: (thing) => containerAsNode(thing, false) },
  { name: 'ValueAsNode', standIn: valueAsNode },
];
