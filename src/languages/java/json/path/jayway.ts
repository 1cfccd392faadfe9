// `JsonPath.read`, with the reader that it has by default.
import type { ClassDefinition } from '../../classes.ts';
import { JavaMap } from '../../collections/map.ts';
import { BigDecimal } from '../../numbers/big-decimal.ts';
import { Double } from '../../numbers/numbers.ts';
import { descend } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { asListOf, JavaObject, refuse, type Thing } from '../../things.ts';
import { describeFlaw, findWholeNumber, readJson } from '../reader.ts';
import { writeJson } from '../writer.ts';
import { readPath } from './evaluate.ts';
import { parsePath } from './parser.ts';
import { PathFault } from './syntax.ts';

const DOCUMENT = 'com.jayway.jsonpath.DocumentContext';
const SMART_ARRAY = 'net.minidev.json.JSONArray';
/** A longer decimal is a BigDecimal. */
const MAX_DOUBLE_LENGTH = 18;
const SMART_WRITING = { escaped: /["\\/\u007f-\u009f\u2000-\u20ff]|[^ -\uffff]/g, hasCapitalHex: true };

function withSmartArrays(data: Thing): Thing {
  const inner = (part: Thing): Thing => descend(() => withSmartArrays(part));
  if (Array.isArray(data)) return asListOf(SMART_ARRAY, data.map(inner));
  return data instanceof JavaMap
    ? JavaMap.of(data.entries().map(({ key, value }) => [key, inner(value)]))
    : data;
}

class Document extends JavaObject {
  readonly className = DOCUMENT;
  private readonly data: Thing;

  constructor(text: string) {
    super();
    const number = (digits: string): Thing =>
      findWholeNumber(digits) ??
      (digits.length > MAX_DOUBLE_LENGTH ? BigDecimal.parse(digits) : new Double(Number(digits)));
    this.data = readJson(text, {
      number,
      isLenient: true,
      fail: (flaw) => refuse(`what JsonPath makes of ${describeFlaw(flaw)}`),
    });
  }

  read(source: string): Thing {
    const path = parsePath(source) ?? refuse(`the JSON path "${source.slice(0, 80)}"`);
    try {
      return withSmartArrays(readPath(path, this.data));
    } catch (error) {
      if (error instanceof PathFault) raise(error.exception, `${error.message}: ${source}`);
      throw error;
    }
  }
}

const smartText = (items: Thing[]): string => writeJson(items, SMART_WRITING);

export const JAYWAY_CLASSES: ClassDefinition[] = [
  {
    name: 'com.jayway.jsonpath.JsonPath',
    statics: staticsOf({
      'read(String, String)': (text, source) => new Document(text).read(source),
      'parse(String)': (text) => new Document(text),
    }),
  },
  {
    name: DOCUMENT,
    methods: methodsOf<Document>()({ 'read(String)': (document, source) => document.read(source) }),
  },
  {
    name: SMART_ARRAY,
    bases: ['java.util.ArrayList'],
    methods: methodsOf<Thing[]>()({ 'toString()': smartText, 'toJSONString()': smartText }),
  },
];
