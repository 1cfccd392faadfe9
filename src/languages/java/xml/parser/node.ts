// Groovy's Node, which XmlParser makes. Its name, attributes and value may be anything that a script puts there.
import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import type { Value } from '../../../values.ts';
import { add } from '../../collections/changes.ts';
import { iterate } from '../../collections/iteration.ts';
import type { JavaMap } from '../../collections/map.ts';
import { descend, joined, textOf } from '../../objects.ts';
import { javaValue } from '../../stored.ts';
import { asListOf, JavaObject, refuse, type Thing } from '../../things.ts';
import { depthFirst } from '../tree.ts';
import { QName } from './qname.ts';

export const NODE = 'groovy.util.Node';
export const NODE_LIST = 'groovy.util.NodeList';
const FUEL_PER_NODE = 40;

export const nodeList = (items: Thing[] = []): Thing[] => asListOf(NODE_LIST, counted(items));
export const isNode = (thing: Thing): thing is GroovyNode => thing instanceof GroovyNode;

/** Only nodes and Strings have a part in it. */
export function textOfAll(items: Thing[]): string {
  const parts = depthFirst<Thing>(items, (part) => {
    if (part === items) return items;
    return isNode(part) && Array.isArray(part.value) ? part.value : [];
  });
  return joined(parts, '', (part) => {
    if (isNode(part)) return Array.isArray(part.value) ? '' : textOf(part.value);
    return typeof part === 'string' ? part : '';
  });
}

/** What a walk goes on to. It passes over a text that is all of a node's content, except at its start. */
function partsBelow(thing: Thing, start: GroovyNode): Thing[] {
  if (!isNode(thing)) return [];
  if (typeof thing.value === 'string')
    return thing.value.length <= 1 && thing !== start ? [] : counted(thing.value.split(''));
  const parts = counted(thing.children).filter((part) => isNode(part) || typeof part === 'string');
  return thing !== start && parts.length === 1 && !parts.some(isNode) ? [] : parts;
}

export class GroovyNode extends JavaObject {
  readonly className = NODE;
  /** A variable keeps a node without what was round it. */
  parent: GroovyNode | null | 'lost' = null;

  constructor(
    readonly name: Thing,
    readonly attributes: JavaMap,
    public value: Thing = nodeList(),
  ) {
    super();
    spend(FUEL_PER_NODE);
  }

  /** Its own list, if its value is one. */
  get children(): Thing[] {
    const { value } = this;
    return Array.isArray(value) ? value : nodeList(value === null ? [] : [value]);
  }

  knownParent(): GroovyNode | null {
    return this.parent === 'lost' ? refuse('the parent of a Node that was kept in a variable') : this.parent;
  }

  /** A value that is no list becomes the first child. */
  ownList(): Thing[] {
    if (!Array.isArray(this.value)) this.value = nodeList([this.value]);
    return this.value;
  }

  append(child: GroovyNode): GroovyNode {
    child.parent = this;
    add(this.ownList(), child);
    return child;
  }

  text(): string {
    return textOfAll([this]);
  }

  childrenNamed(wanted: string | QName): Thing[] {
    const isWanted = ({ name }: GroovyNode): boolean => {
      if (wanted instanceof QName) return wanted.matches(name);
      return name instanceof QName ? name.matches(wanted) : name === wanted;
    };
    return nodeList(counted(this.children).filter(isNode).filter(isWanted));
  }

  depthFirst(): Thing[] {
    return nodeList(depthFirst<Thing>(this, (part) => partsBelow(part, this)));
  }

  breadthFirst(): Thing[] {
    const found: Thing[] = [this];
    for (const next of found) for (const part of partsBelow(next, this)) add(found, part);
    return nodeList(found);
  }

  override findProperty(name: string): Thing {
    if (name.startsWith('@')) return this.attributes.get(name.slice(1));
    if (name === '..') return this.knownParent();
    if (name === '**') return this.depthFirst();
    return name === '*' ? this.children : this.childrenNamed(name);
  }

  override setProperty(name: string, value: Thing): boolean {
    if (name.startsWith('@')) this.attributes.put(name.slice(1), value);
    return name.startsWith('@');
  }

  override items(): Iterable<Thing> {
    return iterate(this.children);
  }

  override toString(): string {
    const [name, attributes, value] = descend(() => [this.name, this.attributes, this.value].map(textOf));
    return counted(`${name}[attributes=${attributes}; value=${value}]`);
  }

  /** A NodeList is kept as a plain list, which is a NodeList again. */
  override stored(store: (part: Thing) => Value): Value {
    const value = Array.isArray(this.value) ? this.value.map(store) : store(this.value);
    const parts = { name: store(this.name), attributes: store(this.attributes), value };
    return javaValue(NODE, parts, this.parent ? { hasParent: true } : {});
  }
}
