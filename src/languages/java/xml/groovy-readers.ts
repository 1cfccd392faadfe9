// XmlSlurper and XmlParser, each of which makes a tree of its own from the document.
import { entryOf } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { JavaMap } from '../collections/map.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { trim } from '../text/strings.ts';
import { JavaObject, refuse, type Thing } from '../things.ts';
import { GROOVY_PACKAGES } from './groovy-versions.ts';
import { GroovyNode, nodeList } from './parser/node.ts';
import { QName } from './parser/qname.ts';
import { readXml } from './read.ts';
import { expandedName, SlurpedNode, type Origin } from './slurper/node.ts';
import { NodeChild } from './slurper/paths.ts';
import type { StringReader } from './streams.ts';
import { switchesOf } from './switches.ts';
import {
  childrenOf,
  isDeclaration,
  isElement,
  prefixDeclaredBy,
  subtreeOf,
  XML_NAMESPACE,
  type Element,
  type Name,
} from './tree.ts';

const DISALLOW_DOCTYPE = 'http://apache.org/xml/features/disallow-doctype-decl';
const LOAD_DTD = 'http://apache.org/xml/features/nonvalidating/load-external-dtd';
/** With their first values. The last three bear only on entities, which are refused whatever they say. */
const FEATURES: Record<string, boolean> = {
  [DISALLOW_DOCTYPE]: true,
  [LOAD_DTD]: true,
  'http://xml.org/sax/features/external-general-entities': true,
  'http://xml.org/sax/features/external-parameter-entities': true,
  'http://javax.xml.XMLConstants/feature/secure-processing': true,
};

/** Texts and elements take turns. A text is empty where two tags meet. */
function contentOf(element: Element): (string | Element)[] {
  const content: (string | Element)[] = [];
  let text = '';
  for (const child of childrenOf(element)) {
    if (child.kind === 'text') text += child.value;
    if (!isElement(child)) continue;
    content.push(text, child);
    text = '';
  }
  return [...content, text];
}

const plainAttributesOf = ({ attributes }: Element) => attributes.filter((one) => !isDeclaration(one));

abstract class Reader extends JavaObject {
  readonly features = { ...FEATURES };
  readonly switches = { keepIgnorableWhitespace: false, trimWhitespace: false };

  constructor(
    readonly className: string,
    readonly isNamespaceAware: boolean,
  ) {
    super();
  }

  protected abstract treeOf(root: Element): Thing;

  parse(text: string | null): Thing {
    const { features } = this;
    if (text === null) raise('NullPointerException', null, { explanation: 'The XML to read is null' });
    const root = readXml(text, {
      fail: (message) => raise('SAXParseException', message),
      ignoresNamespaces: !this.isNamespaceAware,
      skipsDoctype: features[DISALLOW_DOCTYPE] ? undefined : (namesFile) => !namesFile || !features[LOAD_DTD],
    });
    return this.treeOf(root);
  }
}

class Slurper extends Reader {
  /** Groovy keeps the hints from one document to the next. */
  private readonly origin: Origin = {
    packageName: this.className.replace(/\.\w+$/, ''),
    hints: new JavaMap(),
  };

  protected treeOf(root: Element): Thing {
    const { hints } = this.origin;
    for (const { attributes } of subtreeOf(root).filter(isElement))
      for (const one of attributes.filter(isDeclaration)) hints.put(prefixDeclaredBy(one), one.value);
    if (this.isNamespaceAware) hints.put('xml', XML_NAMESPACE);
    return NodeChild.ofRoot(this.nodeOf(root));
  }

  private nodeOf(element: Element, parent?: SlurpedNode): SlurpedNode {
    const node = new SlurpedNode(this.origin, element.localName, element.namespace, parent);
    for (const { namespace, localName, value } of plainAttributesOf(element).reverse()) {
      const key = expandedName(namespace, localName);
      node.attributes.put(key, value);
      if (namespace) node.attributeNamespaces.set(key, namespace);
    }
    for (const part of contentOf(element)) {
      if (typeof part !== 'string') node.children.push(this.nodeOf(part, node));
      else if (this.switches.keepIgnorableWhitespace ? part : trim(part)) node.children.push(part);
    }
    return node;
  }
}

const nameOf = ({ namespace, localName, prefix }: Name): Thing =>
  namespace ? new QName(namespace, localName, prefix) : localName;

class Parser extends Reader {
  protected treeOf(element: Element): GroovyNode {
    const { trimWhitespace, keepIgnorableWhitespace } = this.switches;
    const attributes = JavaMap.of(plainAttributesOf(element).map((one) => [nameOf(one), one.value]));
    const children = nodeList();
    const node = new GroovyNode(nameOf(element), attributes, children);
    for (const part of contentOf(element)) {
      if (typeof part !== 'string') node.append(this.treeOf(part));
      else if (trim(part)) children.push(trimWhitespace ? trim(part) : part);
      else if (keepIgnorableWhitespace && !trimWhitespace) children.push(part);
    }
    return node;
  }
}

const featureOf = ({ features }: Reader, name: string): boolean =>
  entryOf(features, name) ?? refuse(`the feature ${name} of an XML parser`);

const READER_METHODS = methodsOf<Reader>()({
  'parseText(String?)': (reader, text) => reader.parse(text),
  'parse(StringReader)': (reader, source: StringReader) => reader.parse(source.take()),
  'getFeature(String)': featureOf,
  'setFeature(String, boolean)': (reader, name, isOn) => {
    if (featureOf(reader, name) !== isOn) reader.features[name] = isOn;
  },
});

function readerClass(
  name: string,
  Kind: typeof Slurper | typeof Parser,
  switches: string[],
): ClassDefinition {
  const create = (validates = false, isNamespaceAware = true, allowsDoctype = false): Reader => {
    if (validates) refuse('validation of XML');
    const reader = new Kind(name, isNamespaceAware);
    reader.features[DISALLOW_DOCTYPE] = !allowsDoctype;
    return reader;
  };
  return {
    name,
    methods: { ...READER_METHODS, ...switchesOf(switches) },
    statics: staticsOf({
      'new()': create,
      'new(boolean, boolean)': create,
      'new(boolean, boolean, boolean)': create,
    }),
  };
}

export const READER_CLASSES: ClassDefinition[] = GROOVY_PACKAGES.flatMap((packageName) => [
  readerClass(`${packageName}.XmlSlurper`, Slurper, ['keepIgnorableWhitespace']),
  readerClass(`${packageName}.XmlParser`, Parser, ['keepIgnorableWhitespace', 'trimWhitespace']),
]);
