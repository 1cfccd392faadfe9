// Writes a tree as the indenting transformer of Java 11 and later does, which both Spin and XmlUtil use.
import { TextBuilder } from '../text/builder.ts';
import { refuse } from '../things.ts';
import { escaped } from './escape.ts';
import { childrenOf, deeper, qualified, type Child, type Element, type Leaf } from './tree.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const ESCAPED_IN_TEXT = /[&<>\r\u007f-\u009f\u{10000}-\u{10ffff}]/gu;
const ESCAPED_IN_VALUE = /[&<>"\t\n\r\u{10000}-\u{10ffff}]/gu;
const NOT_OF_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const lineAt = (depth: number): string => `\n${'  '.repeat(depth)}`;

function checked(text: string): string {
  return NOT_OF_XML.test(text) ? refuse('a way to write a character that XML does not allow') : text;
}

/** Whether space is kept in the element, given whether it is kept round it. */
export function keepsSpace({ attributes }: Element, inherited: boolean): boolean {
  const setting = attributes.find((attribute) => qualified(attribute) === 'xml:space');
  return setting ? setting.value === 'preserve' : inherited;
}

function markupOf({ kind, value, target }: Leaf): string {
  switch (kind) {
    case 'text':
      return escaped(checked(value), ESCAPED_IN_TEXT);
    case 'cdata':
      return /[\u007f-\u009f\u{10000}-\u{10ffff}]/u.test(value)
        ? refuse('a way to write such characters in a CDATA section')
        : `<![CDATA[${value}]]>`;
    case 'comment':
      return `<!--${value}-->`;
    case 'instruction':
      return `<?${target}${value && ' '}${value}?>`;
  }
}

function writeElement(element: Element, out: TextBuilder, depth: number, isInKeptSpace: boolean): void {
  const innerDepth = deeper(depth);
  const children = childrenOf(element);
  const isSpaceKept = keepsSpace(element, isInKeptSpace);
  out.append(`<${qualified(element)}`);
  for (const attribute of element.attributes)
    out.append(` ${qualified(attribute)}="${escaped(checked(attribute.value), ESCAPED_IN_VALUE)}"`);
  if (children.length === 0) return void out.append('/>');
  out.append('>');
  const texts = children.filter(({ kind }) => kind === 'text' || kind === 'cdata');
  const isIndented = !isSpaceKept && (children.length > 1 || texts.length === 0);
  if (isIndented && texts.some(({ kind }) => kind === 'cdata'))
    refuse('a way to indent a CDATA section beside other content, which depends on the version of Java');
  for (const child of children) {
    if (isIndented) out.append(lineAt(innerDepth));
    if (child.kind === 'element') writeElement(child, out, innerDepth, isSpaceKept);
    else out.append(isIndented ? markupOf(child).replace(/^\n+/, '') : markupOf(child));
  }
  out.append(`${isIndented ? lineAt(depth) : ''}</${qualified(element)}>`);
}

/** Attributes are written as they are, so they must declare the namespaces. */
export function writeXml(nodes: Child[]): string {
  const out = new TextBuilder('java.io.StringWriter', DECLARATION);
  for (const node of nodes) {
    if (node.kind === 'element') writeElement(node, out, 0, false);
    else out.append(markupOf(node));
  }
  return out.append('\n').text;
}
