// Hands the nodes of XmlSlurper to a streaming builder. Their prefixes were not kept, so each is chosen again.
import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import { HASH_MAP, JavaMap } from '../../collections/map.ts';
import { hashOfText, textOf } from '../../objects.ts';
import type { Thing } from '../../things.ts';
import type { MarkupStream } from '../builders/markup-stream.ts';
import { LateMarkup, SlurpedNode, type Origin } from './node.ts';
import { GPath, type Namespaces } from './paths.ts';

const FIRST_SLOTS = 11;
const FUEL_PER_HINT = 50;

const prefixesIn = (map: JavaMap, namespace: string): string[] =>
  map
    .entries()
    .filter(({ value }) => value === namespace)
    .map(({ key }) => textOf(key));

/** The order in which a java.util.Hashtable gives keys that were put in one by one. */
function inHashtableOrder(keys: string[]): string[] {
  let slots: string[][] = Array.from({ length: FIRST_SLOTS }, () => []);
  const put = (key: string): unknown => slots[(hashOfText(key) & 0x7fffffff) % slots.length]?.unshift(key);
  for (const [count, key] of keys.entries()) {
    spend(FUEL_PER_HINT);
    if (count >= Math.floor(slots.length * 0.75)) {
      const earlier = slots.reverse().flat();
      slots = Array.from({ length: slots.length * 2 + 1 }, () => []);
      earlier.forEach(put);
    }
    put(key);
  }
  return slots.reverse().flat();
}

/** Of several prefixes, it is the first in a Hashtable for Groovy 2, and in a HashMap for later ones. */
function hintFor({ hints, packageName }: Origin, namespace: string): string | undefined {
  const prefixes = prefixesIn(hints, namespace);
  if (prefixes.length < 2) return prefixes[0];
  if (packageName === 'groovy.xml') return prefixesIn(new JavaMap(HASH_MAP).putAll(hints), namespace)[0];
  const all = hints.entries().map(({ key }) => textOf(key));
  return inHashtableOrder(all).find((prefix) => hints.get(prefix) === namespace);
}

class NodeWriter {
  constructor(
    private readonly stream: MarkupStream,
    private readonly namespaces: Namespaces,
  ) {}

  write(node: SlurpedNode): void {
    const { stream } = this;
    const replacement = node.replacements.pop();
    if (replacement) {
      stream.nested(() => replacement.write(stream));
      node.replacements.push(replacement);
      return;
    }
    const added: string[] = [];
    const prefixFor = (namespace: string): string => this.prefixFor(namespace, node.origin, added);
    const attributes = this.attributesOf(node, prefixFor);
    const prefix = node.namespace || node.attributeNamespaces.size > 0 ? prefixFor(node.namespace) : '';
    stream.element(prefix, node.name, attributes, () => {
      for (const child of counted(node.children)) this.writeChild(child);
    });
    for (const one of added) stream.pending.remove(one);
  }

  private writeChild(child: Thing): void {
    if (child instanceof SlurpedNode) this.write(child);
    else this.stream.yield(child);
  }

  /** Groovy marks the prefix with a dollar sign, and the key that it makes decides the order. */
  private attributesOf(node: SlurpedNode, prefixFor: (namespace: string) => string): JavaMap {
    const { attributes, attributeNamespaces } = node;
    if (attributeNamespaces.size === 0) return attributes;
    const marked = new JavaMap(HASH_MAP).reserve(Math.floor(attributes.size / 0.75 + 1)).putAll(attributes);
    for (const { key, value } of attributes.entries()) {
      const namespace = attributeNamespaces.get(key);
      if (namespace === undefined) continue;
      marked.remove(key);
      marked.put(`${prefixFor(namespace)}$${textOf(key)}`, value);
    }
    return marked;
  }

  private prefixFor(namespace: string, origin: Origin, added: string[]): string {
    const { pending, declared } = this.stream;
    const [known] = [...prefixesIn(pending, namespace), ...prefixesIn(declared, namespace)];
    if (known !== undefined) return known;
    const [ofScript] = prefixesIn(JavaMap.of(this.namespaces, HASH_MAP), namespace);
    const prefix = ofScript || this.prefixFrom(hintFor(origin, namespace));
    this.stream.declare(prefix, namespace);
    added.push(prefix);
    return prefix;
  }

  /** Groovy makes up a prefix for a default namespace too, but only if its first try is free. */
  private prefixFrom(hint: string | undefined): string {
    if (hint) return hint;
    const { pending, declared } = this.stream;
    for (let count = 0; ; count += 1) {
      const prefix = `tag${count}`;
      if (!pending.entryOf(prefix) && !declared.entryOf(prefix) && !this.namespaces.has(prefix))
        return prefix;
      if (hint === '') return hint;
    }
  }
}

/** False for a thing that is not of XmlSlurper. */
export function writeSlurped(thing: Thing, stream: MarkupStream): boolean {
  if (thing instanceof LateMarkup) stream.nested(() => thing.write(stream));
  else if (!(thing instanceof GPath)) return false;
  else if (thing.kind.includes('Attribute')) stream.yield(thing.text());
  else for (const node of thing.nodes()) new NodeWriter(stream, thing.namespaces).write(node);
  return true;
}
