// Reads XML as Java's own parser does. Nothing is fetched, and no entity of a DTD is expanded.
import {
  parseXml,
  XmlCdata,
  XmlComment,
  XmlDeclaration,
  XmlDocumentType,
  XmlElement,
  XmlError,
  XmlProcessingInstruction,
  XmlText,
  type XmlDocument,
  type XmlNode,
} from '@rgrove/parse-xml';
import { spend } from '../../budget.ts';
import { refuse } from '../things.ts';
import { NamespaceScope } from './namespace-scope.ts';
import {
  deeper,
  isElement,
  qualified,
  splitName,
  tooDeeplyNested,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type Attribute,
  type Child,
  type Document,
  type Element,
  type Leaf,
  type Name,
  type Parent,
} from './tree.ts';

const FUEL_PER_CHARACTER = 3;
const FUEL_PER_MARK = 50;

export interface Reading {
  /** Throws what the caller throws for XML that is not well-formed. */
  fail(message: string): never;
  ignoresNamespaces?: boolean;
  /** Comments and CDATA sections. Otherwise the first are dropped and the second are text. */
  keepsMarkup?: boolean;
  /** Without this a DOCTYPE is a fault. One that has no bearing can be skipped, and any other is refused. */
  skipsDoctype?: (namesFile: boolean) => boolean;
}

/** Before the parser starts, since it cannot be stopped. */
function chargeFor(text: string): void {
  spend(text.length * FUEL_PER_CHARACTER);
  spend((text.length - text.replace(/[<=&]/g, '').length) * FUEL_PER_MARK);
}

function parse(text: string, reading: Reading): XmlDocument {
  chargeFor(text);
  const first = /[^ \t\r\n]/.exec(text)?.[0];
  // A byte-order mark is legal in bytes only, and Java does not take one in a text.
  if (first !== '<') reading.fail(first ? 'Content is not allowed in prolog.' : 'Premature end of file.');
  try {
    // The parser copies a whole text for each carriage return in it.
    return parseXml(text.replace(/\r\n?/g, '\n'), {
      preserveCdata: reading.keepsMarkup,
      preserveComments: reading.keepsMarkup,
      preserveDocumentType: true,
      preserveXmlDeclaration: true,
    });
  } catch (error) {
    // Only the stack can run out, which each browser reports with a class of its own.
    if (!(error instanceof XmlError)) throw tooDeeplyNested();
    const [message = ''] = error.message.split('\n');
    if (message.includes('xml:space')) refuse('an xml:space other than "default" and "preserve"');
    if (message.startsWith('Named entity') && text.includes('<!DOCTYPE')) rejectDtd(reading);
    return reading.fail(message);
  }
}

function rejectDtd(reading: Reading): never {
  return reading.skipsDoctype
    ? refuse('DTDs in XML')
    : reading.fail(
        'DOCTYPE is disallowed when the feature "http://apache.org/xml/features/disallow-doctype-decl" set to true.',
      );
}

function checkProlog(node: XmlNode, reading: Reading): void {
  if (node instanceof XmlDeclaration && node.version !== '1.0') refuse(`XML ${node.version}`);
  if (!(node instanceof XmlDocumentType)) return;
  if (node.internalSubset || !reading.skipsDoctype?.(node.systemId !== null)) rejectDtd(reading);
}

function leafOf(node: XmlNode): Leaf | undefined {
  if (node instanceof XmlText)
    return node.text ? { kind: node instanceof XmlCdata ? 'cdata' : 'text', value: node.text } : undefined;
  if (node instanceof XmlComment) return { kind: 'comment', value: node.content };
  return node instanceof XmlProcessingInstruction
    ? { kind: 'instruction', target: node.name, value: node.content }
    : undefined;
}

class TreeMaker {
  private readonly scope = new NamespaceScope();

  constructor(private readonly reading: Reading) {}

  fill(parent: Parent, nodes: XmlNode[], depth: number): void {
    for (const node of nodes) {
      const child: Child | undefined =
        node instanceof XmlElement
          ? this.scope.within(() => this.element(node, deeper(depth)))
          : leafOf(node);
      if (!child) continue;
      child.parent = parent;
      parent.children.push(child);
    }
  }

  private element(source: XmlElement, depth: number): Element {
    const written = Object.entries(source.attributes);
    if (!this.reading.ignoresNamespaces) for (const [name, value] of written) this.declare(name, value);
    const element: Element = { kind: 'element', attributes: [], children: [], ...this.nameOf(source.name) };
    element.attributes = written.map(([name, value]): Attribute => {
      return { kind: 'attribute', value, parent: element, ...this.nameOf(name, source.name) };
    });
    const prefixed = element.attributes.filter(({ prefix }) => prefix);
    if (
      new Set(prefixed.map(({ namespace, localName }) => `${localName} ${namespace}`)).size < prefixed.length
    )
      this.reading.fail(`An attribute was already specified for element "${qualified(element)}".`);
    this.fill(element, source.children, depth);
    return element;
  }

  private declare(name: string, namespace: string): void {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) return;
    const prefix = name.slice('xmlns:'.length);
    const isReserved = prefix === 'xmlns' || namespace === XMLNS_NAMESPACE;
    if (isReserved || (prefix === 'xml') !== (namespace === XML_NAMESPACE) || (prefix && !namespace))
      this.reading.fail(`The value of the attribute "${name}" is invalid.`);
    this.scope.declare(prefix, namespace);
  }

  /** An attribute's name comes with that of its element. */
  private nameOf(written: string, owner?: string): Name {
    if (this.reading.ignoresNamespaces) return { prefix: '', localName: written, namespace: '' };
    if (written.startsWith(':')) refuse('a name in XML that begins with a colon');
    const { prefix, localName } = splitName(written);
    if (/^$|^[\d.-]|:/.test(localName)) this.reading.fail(`"${written}" is not a qualified name.`);
    if (owner && (prefix || localName) === 'xmlns') return { prefix, localName, namespace: XMLNS_NAMESPACE };
    const namespace = owner && !prefix ? '' : this.scope.namespaceOf(prefix);
    if (namespace !== undefined) return { prefix, localName, namespace };
    const bearer = owner
      ? `attribute "${written}" associated with an element type "${owner}"`
      : `element "${written}"`;
    return this.reading.fail(`The prefix "${prefix}" for ${bearer} is not bound.`);
  }
}

/** Gives the root, whose parent is the document. */
export function readXml(text: string, reading: Reading): Element {
  const { children } = parse(text, reading);
  for (const node of children) checkProlog(node, reading);
  const document: Document = { kind: 'document', children: [] };
  new TreeMaker(reading).fill(document, children, 0);
  return document.children.find(isElement) ?? reading.fail('Premature end of file.');
}
