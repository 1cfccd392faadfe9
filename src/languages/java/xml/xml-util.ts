import type { ClassDefinition } from '../classes.ts';
import { describe } from '../objects.ts';
import { raise } from '../raise.ts';
import { findText, staticsOf } from '../signatures.ts';
import type { TextBuilder } from '../text/builder.ts';
import { refuse, type Thing } from '../things.ts';
import { streamed } from './builders/markup-stream.ts';
import { BoundMarkup } from './builders/streaming-builder.ts';
import { escaped } from './escape.ts';
import { NamespaceScope } from './namespace-scope.ts';
import { isNode } from './parser/node.ts';
import { printNode } from './parser/printer.ts';
import { readXml } from './read.ts';
import { GPath } from './slurper/paths.ts';
import { isDeclaration, isElement, prefixDeclaredBy, type Element } from './tree.ts';
import { keepsSpace, writeXml } from './write.ts';

function markupOf(thing: Thing): string {
  if (thing instanceof GPath) return streamed(thing, { isUtf8: true });
  if (thing instanceof BoundMarkup) return thing.toString();
  if (isNode(thing)) return printNode(thing);
  return findText(thing) ?? refuse(`a way to serialize ${describe(thing)} as XML`);
}

/** Java moves an element's new declarations to the front, unless a text that it indents comes just before. */
function putDeclarationsFirst(
  element: Element,
  scope: NamespaceScope,
  followsText = false,
  isInKeptSpace = false,
): void {
  const added = new Set(
    element.attributes.filter(isDeclaration).filter((one) => {
      const prefix = prefixDeclaredBy(one);
      return !prefix.startsWith('xml') && scope.declare(prefix, one.value);
    }),
  );
  if (!followsText) element.attributes = [...new Set([...added, ...element.attributes])];
  const isSpaceKept = keepsSpace(element, isInKeptSpace);
  for (const [index, child] of element.children.entries()) {
    const isAfterText = !isSpaceKept && element.children[index - 1]?.kind === 'text';
    if (isElement(child)) scope.within(() => putDeclarationsFirst(child, scope, isAfterText, isSpaceKept));
  }
}

/** Groovy writes the thing, reads that, and has Java write it again. */
function serialize(thing: Thing): string {
  const root = readXml(markupOf(thing), {
    fail: (message) => raise('GroovyRuntimeException', `org.xml.sax.SAXParseException; ${message}`),
    keepsMarkup: true,
    skipsDoctype: () => false,
  });
  putDeclarationsFirst(root, new NamespaceScope());
  return writeXml(root.parent?.children ?? []);
}

/** Groovy leaves the last of them, U+001F, as it is. */
const escapeControls = (text: string): string =>
  escaped(text, /[^ -\uffff]/g, (code) => (code < 31 ? `&#${code};` : String.fromCharCode(code)));

export const XML_UTIL_CLASS: ClassDefinition = {
  name: 'groovy.xml.XmlUtil',
  statics: staticsOf({
    'serialize(Object)': serialize,
    'serialize(Object, StringWriter)': (thing, writer: TextBuilder) => void writer.append(serialize(thing)),
    'escapeXml(String?)': (text) => text && escaped(text, /[&<>"']/g),
    'escapeControlCharacters(String?)': (text) => text && escapeControls(text),
  }),
};
