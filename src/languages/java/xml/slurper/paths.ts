// Groovy's GPathResult and its kinds. A path is followed anew each time, so it sees later changes.
import { spend } from '../../../budget.ts';
import { ItemIterator } from '../../collections/iterator.ts';
import { JavaMap } from '../../collections/map.ts';
import { hashOfText, joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { findText } from '../../signatures.ts';
import { Closure, JavaObject, refuse, type Thing } from '../../things.ts';
import { depthFirst, splitName, XML_NAMESPACE } from '../tree.ts';
import { expandedName, LateMarkup, type Origin, type SlurpedNode } from './node.ts';

const FUEL_PER_PATH = 30;
const ANY = '*';

export type Namespaces = ReadonlyMap<string, string>;
type Test = (item: Thing) => boolean;

/** The prefixes that a script has declared go down from path to path. */
interface Source {
  origin: Origin;
  namespaces: Namespaces;
}

const lateMarkup = (closure: Closure, element: GPath): LateMarkup =>
  new LateMarkup((builder) => closure.withDelegate(builder, false).call(element));

export abstract class GPath extends JavaObject {
  readonly origin: Origin;
  namespaces: Namespaces;
  abstract readonly kind: string;

  constructor(
    source: Source,
    readonly name: string,
  ) {
    super();
    spend(FUEL_PER_PATH);
    this.origin = source.origin;
    this.namespaces = source.namespaces;
  }

  get className(): string {
    return `${this.origin.packageName}.slurpersupport.${this.kind}`;
  }

  abstract override items(): GPath[];

  /** The elements that it stands for. */
  nodes(): SlurpedNode[] {
    return refuse('a way to go on from an attribute of XmlSlurper');
  }

  size(): number {
    return this.items().length;
  }

  text(): string {
    return joined(this.nodes(), '', (node) => node.text());
  }

  find(test: Test): GPath {
    return this.items().find(test) ?? nothingIn(this, this.name);
  }

  findAll(test: Test): GPath {
    return this.find(test);
  }

  parent(): GPath {
    return refuse('the parent of an attribute of XmlSlurper');
  }

  children(written = ANY): GPath {
    const { prefix, localName } = this.split(written);
    const path: GPath = new Elements(this, localName, 'NodeChildren', () => {
      const all = this.nodes().flatMap((node) => node.elements);
      const namespace = path.namespaces.get(prefix);
      const isInNamespace = (node: SlurpedNode): boolean =>
        prefix === ANY || node.namespace === namespace || (prefix === '' && node.namespace === '');
      return localName === ANY ? all : all.filter((node) => node.name === localName && isInNamespace(node));
    });
    return path;
  }

  depthFirst(): GPath[] {
    return this.items().flatMap((item) => depthFirst(item, (path) => path.children().items()));
  }

  lookUpNamespace(prefix: string): Thing {
    const { hints } = this.origin;
    return this.namespaces.get(prefix) ?? (hints.size === 0 ? prefix : hints.get(prefix));
  }

  /** A closure replaces each element, and anything else its content. */
  assign(value: Thing): void {
    if (value instanceof Closure) this.replaceNodes(value);
    else this.replaceBodies(value);
  }

  replaceBodies(value: Thing): void {
    for (const { children } of this.nodes()) children.splice(0, children.length, value);
  }

  replaceNodes(closure: Closure): void {
    for (const item of this.items()) item.nodes()[0]?.replacements.push(lateMarkup(closure, item));
  }

  append(value: Thing): void {
    for (const item of this.items())
      item.nodes()[0]?.children.push(value instanceof Closure ? lateMarkup(value, item) : value);
  }

  override findProperty(name: string): Thing {
    if (name === '..') return this.parent();
    if (name === '**') return new ItemIterator(this.depthFirst());
    return name.startsWith('@') ? this.attributes(name.slice(1)) : this.children(name);
  }

  override setProperty(name: string, value: Thing): boolean {
    if (name.startsWith('@')) this.setAttribute(name.slice(1), value);
    else if (!(value instanceof JavaMap)) this.children(name).assign(value);
    else
      for (const entry of value.entries()) this.children(name).setAttribute(textOf(entry.key), entry.value);
    return true;
  }

  override toString(): string {
    return this.text();
  }

  override equals(other: Thing): boolean {
    return other !== null && this.text() === textOf(other);
  }

  override hashCode(): number {
    return hashOfText(this.text());
  }

  /** A path that leads nowhere is true too. Only a search or an index that has found nothing is false. */
  override isTrue(): boolean {
    return this.kind !== 'NoChildren';
  }

  private split(written: string): { prefix: string; localName: string } {
    const hasPrefix = written.includes(':') && this.origin.hints.size > 0;
    return hasPrefix ? splitName(written) : { prefix: ANY, localName: written };
  }

  private attributes(written: string): GPath {
    const { prefix, localName } = this.split(written);
    const hasNamespace = prefix !== ANY && prefix !== '';
    return new Attributes(this, localName, 'Attributes', () => {
      const namespace = hasNamespace ? textOf(this.lookUpNamespace(prefix) ?? '') : '';
      const hinted = hasNamespace ? textOf(this.origin.hints.get(prefix) ?? '') : '';
      return this.nodes().flatMap(({ attributes }) => {
        const value = attributes.get(expandedName(namespace, localName));
        return value === null ? [] : [new AttributeValue(this, localName, textOf(value), hinted)];
      });
    });
  }

  /** Groovy passes over a value that is not text. */
  private setAttribute(name: string, value: Thing): void {
    if (findText(value) === undefined) return;
    for (const { attributes } of this.nodes()) {
      if (typeof value !== 'string')
        raise(
          'ClassCastException',
          'class org.codehaus.groovy.runtime.GStringImpl cannot be cast to class java.lang.String',
        );
      attributes.put(name, value);
    }
  }
}

export class NodeChild extends GPath {
  readonly kind = 'NodeChild';

  constructor(
    source: Source,
    readonly node: SlurpedNode,
  ) {
    super(source, node.name);
  }

  static ofRoot(node: SlurpedNode): NodeChild {
    return new NodeChild({ origin: node.origin, namespaces: new Map([['xml', XML_NAMESPACE]]) }, node);
  }

  items(): GPath[] {
    return [this];
  }

  override nodes(): SlurpedNode[] {
    return [this.node];
  }

  override parent(): GPath {
    return this.node.parent ? new NodeChild(this, this.node.parent) : this;
  }

  override find(test: Test): GPath {
    return test(this.node) ? this : nothingIn(this, '');
  }
}

export class Elements extends GPath {
  private firstSize: number | undefined;

  /** Its items have the namespaces of `itemSource`. */
  constructor(
    private readonly outer: GPath,
    name: string,
    readonly kind: string,
    private readonly select: () => SlurpedNode[],
    private readonly itemSource: Source = outer,
  ) {
    super(outer, name);
  }

  items(): GPath[] {
    return this.nodes().map((node) => new NodeChild(this.itemSource, node));
  }

  override nodes(): SlurpedNode[] {
    spend(FUEL_PER_PATH);
    return this.select();
  }

  /** Groovy counts them once. */
  override size(): number {
    return (this.firstSize ??= this.nodes().length);
  }

  override findAll(test: Test): GPath {
    if (!this.isTrue()) return this;
    const select = (): SlurpedNode[] => this.nodes().filter((node) => test(new NodeChild(this, node)));
    return new Elements(this, this.name, 'FilteredNodeChildren', select, this.outer);
  }

  override parent(): GPath {
    return new Elements(this, this.outer.name, 'NodeParents', () =>
      this.nodes()
        .flatMap((node) => node.parent ?? [])
        .filter((parent, index, all) => parent !== all[index - 1]),
    );
  }
}

class Attributes extends GPath {
  constructor(
    source: Source,
    name: string,
    readonly kind: string,
    readonly items: () => GPath[],
  ) {
    super(source, name);
  }

  override text(): string {
    return joined(this.items(), '', textOf);
  }

  override findAll(test: Test): GPath {
    return new Attributes(this, this.name, 'FilteredAttributes', () => this.items().filter(test));
  }
}

export class AttributeValue extends GPath {
  readonly kind = 'Attribute';

  constructor(
    source: Source,
    name: string,
    private readonly value: string,
    readonly namespace: string,
  ) {
    super(source, name);
  }

  items(): GPath[] {
    return [this];
  }

  override text(): string {
    return this.value;
  }
}

export function nothingIn(path: GPath, name: string): GPath {
  const written = path.kind.endsWith('Attributes') ? `@${name}` : name;
  return new Elements(path, path instanceof AttributeValue ? '' : written, 'NoChildren', () => []);
}
