import type { Value } from '../../../values.ts';
import { Stateless } from '../../base-classes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { HASH_MAP, JavaMap, LINKED_MAP } from '../../collections/map.ts';
import { callStatic } from '../../members.ts';
import { BigDecimal } from '../../numbers/big-decimal.ts';
import { BigInteger } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { refuse, type Thing } from '../../things.ts';
import { isContainer } from '../data.ts';
import { describeFlaw, findWholeNumber, readJson, type Flaw } from '../reader.ts';

const SLURPER = 'groovy.json.JsonSlurper';
const CLASSIC = 'groovy.json.JsonSlurperClassic';
const LAZY_MAP = 'org.apache.groovy.json.internal.LazyMap';

/** It is no HashMap, and has Java's text. A copy of it, or a variable, is a plain map. */
class LazyMap extends JavaMap {
  constructor() {
    super(LAZY_MAP);
  }

  override similar(className = LINKED_MAP): JavaMap {
    return super.similar(className);
  }

  override stored(store: (part: Thing) => Value): Value {
    return this.similar().putAll(this).stored(store);
  }
}

/** Groovy's readers make something of much that is not JSON. Only what they surely fail on is an exception here. */
export function failInGroovy(flaw: Flaw): never {
  const sign = flaw.text.charAt(flaw.index);
  const isSure =
    (flaw.expected === 'a value' && /[<'A-Za-z]/.test(sign)) ||
    (flaw.expected === 'a name' && /['A-Za-z]/.test(sign));
  return isSure
    ? raise('JsonException', `Unable to read ${describeFlaw(flaw)}`)
    : refuse(`what Groovy makes of ${describeFlaw(flaw)}`);
}

const decimalOrWhole = (digits: string): Thing => findWholeNumber(digits) ?? BigDecimal.parse(digits);

function parse(text: string | null): Thing {
  if (!text) raise('IllegalArgumentException', 'Text must not be null or empty');
  const number = (digits: string): Thing => {
    const read = decimalOrWhole(digits);
    return read instanceof BigInteger
      ? refuse('one meaning for a whole number beyond a long in JsonSlurper, whose versions differ')
      : read;
  };
  return readJson(text, { number, fail: failInGroovy, newMap: () => new LazyMap() });
}

function parseClassic(text: string | null): Thing {
  if (!text) raise('IllegalArgumentException', 'The JSON input text should neither be null nor empty.');
  const data = readJson(text, {
    number: decimalOrWhole,
    fail: failInGroovy,
    newMap: () => new JavaMap(HASH_MAP),
  });
  return isContainer(data)
    ? data
    : refuse('what JsonSlurperClassic makes of JSON that is no object or array');
}

export const SLURPER_CLASSES: ClassDefinition[] = [
  {
    name: LAZY_MAP,
    bases: ['java.util.Map'],
    isAlso: ['groovy.json.internal.LazyMap'],
    groovyMethods: methodsOf<JavaMap>()({ 'toString()': textOf }),
  },
  { name: 'groovy.json.internal.LazyMap' },
  {
    name: SLURPER,
    statics: staticsOf({ 'new()': () => new Stateless(SLURPER) }),
    methods: staticsOf({
      'parseText(String?)': parse,
      'parse(byte[])': (bytes) => parse(textOf(callStatic('java.lang.String', 'new', [bytes, 'UTF-8']))),
      'parse(byte[], String)': (bytes, charset) =>
        parse(textOf(callStatic('java.lang.String', 'new', [bytes, charset]))),
    }),
  },
  {
    name: CLASSIC,
    statics: staticsOf({ 'new()': () => new Stateless(CLASSIC) }),
    methods: staticsOf({ 'parseText(String?)': parseClassic }),
  },
];
