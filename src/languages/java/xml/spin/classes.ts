import { counted } from '../../../sizes.ts';
import { isJavaValue } from '../../../values.ts';
import { FUNCTIONS, type ClassDefinition } from '../../classes.ts';
import { SPIN } from '../../json/spin/functions.ts';
import { describe } from '../../objects.ts';
import { findText, methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import type { TextBuilder } from '../../text/builder.ts';
import { refuse, type Thing } from '../../things.ts';
import { StringReader } from '../streams.ts';
import { childrenOf, isElement, textIn, type Attribute, type Element } from '../tree.ts';
import {
  changing,
  childIn,
  detach,
  elementIn,
  findAttribute,
  insert,
  removeAttribute,
  replace,
  setAttribute,
  setText,
} from './changes.ts';
import { given, inShort, inWords, spinFault, withJuelsNulls } from './faults.ts';
import {
  readSpinElement,
  SPIN_ATTRIBUTE,
  SPIN_ELEMENT,
  SpinAttribute,
  SpinElement,
  spinList,
} from './nodes.ts';
import { QUERY_CLASSES, XPathQuery } from './query.ts';
import { elementStandingFor } from './stand-in.ts';

const XML_NODE = 'org.camunda.spin.xml.SpinXmlNode';
const XML_ELEMENT = 'org.camunda.spin.xml.SpinXmlElement';
const XML_ATTRIBUTE = 'org.camunda.spin.xml.SpinXmlAttribute';

type Text = string | null;

function xmlOf(input: Thing): Thing {
  if (typeof input === 'string') return readSpinElement(input);
  if (input instanceof StringReader) return readSpinElement(input.take());
  if (given('parameter', input) instanceof SpinElement) return input;
  const advice = findText(input) === undefined ? '' : '. Spin takes a String only, so add toString()';
  return refuse(`JAXB, by which Spin would make XML of ${describe(input)}${advice}`);
}

const namespaceOf = ({ namespace }: Element | Attribute): Text => namespace || null;

function attributeOf({ node }: SpinElement, namespace: Text, name: Text): SpinAttribute {
  const found = findAttribute(node, namespace, given('attributeName', name));
  if (found) return new SpinAttribute(found);
  return spinFault(
    'SpinXmlAttributeException',
    6,
    `Unable to find attribute with ${inWords(namespace, `${name}`)}`,
  );
}

const hasAttribute = ({ node }: SpinElement, namespace: Text, name: Text): boolean =>
  findAttribute(node, namespace, given('attributeName', name)) !== undefined;

function withAttribute(element: SpinElement, namespace: Text, name: Text, value: Text): SpinElement {
  setAttribute(element.node, namespace, given('attributeName', name), given('value', value));
  return element;
}

function withoutAttribute(element: SpinElement, namespace: Text, name: Text): SpinElement {
  const found = findAttribute(element.node, namespace, given('attributeName', name));
  if (found) removeAttribute(found);
  return element;
}

const attributesOf = ({ node }: SpinElement, namespace?: Text): Attribute[] =>
  counted(node.attributes).filter((one) => namespace === undefined || namespaceOf(one) === namespace);

const attributeNamesOf = (element: SpinElement, namespace?: Text): string[] =>
  attributesOf(element, namespace).map(({ localName }) => localName);

function childrenNamed({ node }: SpinElement, namespace: Text, wanted: Text): Thing[] {
  const name = given('elementName', wanted);
  const found = childrenOf(node)
    .filter(isElement)
    .filter((child) => child.localName === name && namespaceOf(child) === namespace);
  if (found.length > 0) return spinList(found);
  return spinFault(
    'SpinXmlElementException',
    7,
    `Unable to find child element with ${inWords(namespace, name)}`,
  );
}

function childNamed(element: SpinElement, namespace: Text, name: Text): Thing {
  const [only = null, another] = childrenNamed(element, namespace, name);
  if (!another) return only;
  const message = `More than one child element was found for ${inWords(namespace, `${name}`)}`;
  return spinFault('SpinXmlElementException', 8, message);
}

function append(parent: SpinElement, children: Thing[]): SpinElement {
  for (const child of children) insert(parent.node, elementIn('childElement', child));
  return parent;
}

function remove(parent: SpinElement, children: Thing[]): SpinElement {
  for (const child of children) detach(childIn(parent.node, 'childElement', child));
  return parent;
}

const appendBeside = (side: 'before' | 'after') => (parent: SpinElement, child: Thing, existing: Thing) => {
  const element = elementIn('childElement', child);
  insert(parent.node, element, childIn(parent.node, 'existingChildElement', existing), side);
  return parent;
};

const NODE_METHODS = methodsOf<SpinElement | SpinAttribute>()({
  'name()': ({ node }) => node.localName,
  'namespace()': ({ node }) => namespaceOf(node),
  'prefix()': ({ node }) => node.prefix || null,
  'hasNamespace(String?)': ({ node }, namespace) => namespaceOf(node) === namespace,
  'hasPrefix(String?)': ({ node }, prefix) => (node.prefix || null) === prefix,
  'getDataFormatName()': () => 'application/xml',
  'writeToWriter(StringWriter)': (node, writer: TextBuilder) => void writer.append(node.toString()),
});

const ELEMENT_METHODS = methodsOf<SpinElement>()({
  'attr(String?)': (element, name) => attributeOf(element, null, name),
  'attrNs(String?, String?)': attributeOf,
  'attr(String?, String?)': (element, name, value) => withAttribute(element, null, name, value),
  'attrNs(String?, String?, String?)': withAttribute,
  'hasAttr(String?)': (element, name) => hasAttribute(element, null, name),
  'hasAttrNs(String?, String?)': hasAttribute,
  'removeAttr(String?)': (element, name) => withoutAttribute(element, null, name),
  'removeAttrNs(String?, String?)': withoutAttribute,
  'attrs()': (element) => spinList(attributesOf(element)),
  'attrs(String?)': (element, namespace) => spinList(attributesOf(element, namespace)),
  'attrNames()': attributeNamesOf,
  'attrNames(String?)': attributeNamesOf,
  'childElement(String?)': (element, name) => childNamed(element, namespaceOf(element.node), name),
  'childElement(String?, String?)': childNamed,
  'childElements()': ({ node }) => spinList(childrenOf(node).filter(isElement)),
  'childElements(String?)': (element, name) => childrenNamed(element, namespaceOf(element.node), name),
  'childElements(String?, String?)': childrenNamed,
  'textContent()': ({ node }) => textIn(node),
  'textContent(String?)': (element, text) => {
    setText(element.node, given('textContent', text));
    return element;
  },
  'append(Iterable)': append,
  'append(...)': (parent, ...children) => append(parent, children),
  'appendBefore(Object, Object)': appendBeside('before'),
  'appendAfter(Object, Object)': appendBeside('after'),
  'remove(Iterable)': remove,
  'remove(...)': (parent, ...children) => remove(parent, children),
  'replace(Object)': ({ node }, replacement) => {
    replace(node, elementIn('newElement', replacement));
    return replacement;
  },
  'replaceChild(Object, Object)': (parent, existing, replacement) => {
    const element = elementIn('newChildElement', replacement);
    replace(childIn(parent.node, 'existingChildElement', existing), element);
    return parent;
  },
  'xPath(String)': ({ node }, source) => new XPathQuery(node, source),
});

const ATTRIBUTE_METHODS = methodsOf<SpinAttribute>()({
  'value()': ({ node }) => node.value,
  'value(String?)': (attribute, value) => {
    const message = `Unable to set value of the attribute ${inShort(attribute.node)} to 'null'`;
    changing(attribute.node).value = value ?? spinFault('SpinXmlAttributeException', 10, message);
    return attribute;
  },
  'remove()': ({ node }) => new SpinElement(removeAttribute(node)),
});

export const SPIN_XML_CLASSES: ClassDefinition[] = [
  ...[FUNCTIONS, SPIN].map((name) => ({ name, statics: staticsOf({ 'XML(Object)': xmlOf }) })),
  { name: XML_NODE, isAlso: [SPIN], methods: withJuelsNulls(NODE_METHODS) },
  { name: XML_ELEMENT, bases: [XML_NODE], methods: withJuelsNulls(ELEMENT_METHODS) },
  { name: XML_ATTRIBUTE, bases: [XML_NODE], methods: withJuelsNulls(ATTRIBUTE_METHODS) },
  { name: SPIN_ATTRIBUTE, bases: [XML_ATTRIBUTE] },
  {
    name: SPIN_ELEMENT,
    bases: [XML_ELEMENT],
    standIn: elementStandingFor,
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string'
        ? readSpinElement(stored.value, () => damaged(stored))
        : damaged(stored),
  },
  ...QUERY_CLASSES,
];
