import { spend } from '../../../budget.ts';
import { entryOf } from '../../../values.ts';
import { joined } from '../../objects.ts';
import { callMethod } from '../../members.ts';
import { refuse } from '../../things.ts';
import { isElement, lineOf, qualified, type Name, type TreeNode } from '../tree.ts';
import { AXES } from './axes.ts';
import { departure } from './java-faults.ts';
import { asBoolean, asNodes, asNumber, asText, XPathFault, type XPathValue } from './values.ts';

/** The node that an expression is about. Only in a predicate does it have a place among others. */
export interface Focus {
  node: TreeNode;
  position?: number;
  size?: number;
}

export interface XPathFunction {
  /** The least and the most arguments. Where one may be left out, it is the node in focus. */
  takes: [number, number];
  call(args: XPathValue[], focus: Focus): XPathValue;
}

const FUEL_PER_SIGN = 4;
/** Java also has these, most of which are XSLT's. */
const OTHER_FUNCTIONS =
  /^(id|key|current|here|generate-id|system-property|document-location|unparsed-entity-uri|\w+-available)$|:/;

const ofOne = (call: (value: XPathValue) => XPathValue, least = 1): XPathFunction => ({
  takes: [least, 1],
  call: ([value], { node }) => call(value ?? [node]),
});
const ofFocus = (call: (focus: Focus) => XPathValue | undefined): XPathFunction => ({
  takes: [0, 0],
  call: (_args, focus) => call(focus) ?? refuse('position() and last() outside a predicate of XPath'),
});
const ofTexts = (count: number, call: (...texts: string[]) => XPathValue): XPathFunction => ({
  takes: [count, count],
  call: (args) => call(...args.map(asText)),
});

function ofName(part: (name: Name) => string): XPathFunction {
  return ofOne((value) => {
    const [node] = asNodes(value);
    if (!node) return '';
    if (node.kind === 'element' || node.kind === 'attribute') return part(node);
    if (node.kind !== 'instruction') return '';
    return part({ prefix: '', namespace: '', localName: node.target ?? '' });
  }, 0);
}

const indexIn = (text: string, part: string): number => Number(callMethod(text, 'indexOf', [part]));

function substring([whole = '', from = 0, length]: XPathValue[]): string {
  const start = Math.round(asNumber(from));
  const count = length === undefined ? undefined : Math.round(asNumber(length));
  if (!(Math.abs(start) < 2 ** 30) || (count !== undefined && !(count >= 0 && count < 2 ** 30)))
    departure('substring() with such numbers');
  return asText(whole).slice(
    Math.max(0, start - 1),
    count === undefined ? undefined : Math.max(0, start + count - 1),
  );
}

function translate(text: string, from: string, to: string): string {
  spend((text.length + from.length) * FUEL_PER_SIGN);
  const signs = from.split('').map((sign, index) => [sign, to.charAt(index)] as const);
  const replacements = new Map(signs.reverse());
  return text
    .split('')
    .map((sign) => replacements.get(sign) ?? sign)
    .join('');
}

function normalizeSpace(text: string): string {
  spend(text.length * FUEL_PER_SIGN);
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

function isInLanguage([wanted = '']: XPathValue[], { node }: Focus): boolean {
  const setting = lineOf(node)
    .filter(isElement)
    .flatMap(AXES.attribute)
    .find((one) => one.kind === 'attribute' && qualified(one) === 'xml:lang');
  return Boolean(
    setting && `${asText([setting])}-`.toLowerCase().startsWith(`${asText(wanted).toLowerCase()}-`),
  );
}

const FUNCTIONS: Record<string, XPathFunction> = {
  last: ofFocus(({ size }) => size),
  position: ofFocus(({ position }) => position),
  true: ofFocus(() => true),
  false: ofFocus(() => false),
  count: ofOne((value) => asNodes(value).length),
  sum: ofOne((value) => asNodes(value).reduce((sum, node) => sum + asNumber([node]), 0)),
  name: ofName(qualified),
  'local-name': ofName(({ localName }) => localName),
  'namespace-uri': ofName(({ namespace }) => namespace),
  string: ofOne(asText, 0),
  number: ofOne(asNumber, 0),
  boolean: ofOne(asBoolean),
  not: ofOne((value) => !asBoolean(value)),
  floor: ofOne((value) => Math.floor(asNumber(value))),
  ceiling: ofOne((value) => Math.ceil(asNumber(value))),
  round: ofOne((value) => Math.round(asNumber(value))),
  'string-length': ofOne((value) => asText(value).length, 0),
  'normalize-space': ofOne((value) => normalizeSpace(asText(value)), 0),
  'starts-with': ofTexts(2, (text, part) => text.startsWith(part)),
  contains: ofTexts(2, (text, part) => indexIn(text, part) >= 0),
  'substring-before': ofTexts(2, (text, part) => text.slice(0, Math.max(0, indexIn(text, part)))),
  'substring-after': ofTexts(2, (text, part) => {
    const index = indexIn(text, part);
    return index < 0 ? '' : text.slice(index + part.length);
  }),
  translate: ofTexts(3, translate),
  concat: { takes: [2, Infinity], call: (args) => joined(args, '', asText) },
  substring: { takes: [2, 3], call: substring },
  lang: { takes: [1, 1], call: isInLanguage },
};

export function functionFor(name: string, argumentCount: number): XPathFunction {
  if (OTHER_FUNCTIONS.test(name)) refuse(`the function ${name} of XPath`);
  const found = entryOf(FUNCTIONS, name);
  if (!found || argumentCount < found.takes[0] || argumentCount > found.takes[1]) throw new XPathFault();
  return found;
}
