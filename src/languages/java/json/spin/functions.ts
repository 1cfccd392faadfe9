import { Stateless } from '../../base-classes.ts';
import { FUNCTIONS, isInstance, type ClassDefinition } from '../../classes.ts';
import { callStatic } from '../../members.ts';
import { raise } from '../../raise.ts';
import { findText, staticsOf } from '../../signatures.ts';
import { isFromPlainJson } from '../../stored.ts';
import { classNameOf, refuse, type Thing } from '../../things.ts';
import { isContainer } from '../data.ts';
import { asTreeData, DEFAULT_FEATURES, serialized } from '../jackson/serialization.ts';
import { readAsJackson } from '../jackson/text.ts';
import { describeFlaw, type Flaw } from '../reader.ts';
import { given, SpinNode } from './node.ts';

export const SPIN = 'org.camunda.spin.Spin';
const JSON_FORMAT = 'org.camunda.spin.impl.json.jackson.format.JacksonJsonDataFormat';
/** Spin tells the format by so many characters. */
const SNIFFED = 256;

function failToParse(flaw?: Flaw): never {
  const explanation = `Spin cannot read the text: ${flaw ? `it has ${describeFlaw(flaw)}` : 'it is empty'}`;
  const message = 'SPIN/JACKSON-JSON-01001 Unable to parse input into json node';
  return raise('SpinJsonDataFormatException', message, { explanation });
}

function asJson(input: Thing): Thing {
  if (isInstance(given('parameter', input), SPIN)) return input;
  if (typeof input !== 'string') return new SpinNode(asTreeData(serialized(input, DEFAULT_FEATURES)));
  const data = readAsJackson(input, { fail: failToParse });
  return data === undefined ? failToParse() : new SpinNode(data);
}

const asXml = (input: Thing): Thing => callStatic(SPIN, 'XML', [input]);

function inAnyFormat(parameter: Thing): Thing {
  const input = given('parameter', parameter);
  if (isInstance(input, 'SpinXmlElement')) return asXml(input);
  if (isInstance(input, SPIN)) return input;
  if (isContainer(input) && isFromPlainJson(input)) return new SpinNode(input);
  if (typeof input !== 'string') {
    const className =
      findText(input) === undefined ? classNameOf(input) : 'org.codehaus.groovy.runtime.GStringImpl';
    return raise('IllegalArgumentException', `SPIN-01001 Unsupported input of type '${className}'`);
  }
  const first = /[^ \t-\r]/.exec(input.slice(0, SNIFFED))?.[0];
  if (first === '<') return asXml(input);
  if (first === '{' || first === '[') return asJson(input);
  return raise('SpinDataFormatException', 'SPIN-01004 No matching data format detected', {
    explanation: 'Spin cannot read the text: it begins as neither JSON nor XML does',
  });
}

function inFormat(input: Thing, format: string): Thing {
  if (format === 'application/json') return asJson(input);
  return format === 'application/xml' ? asXml(input) : refuse(`the data format "${format}" of Spin`);
}

const ENTRIES = staticsOf({
  'S(Object)': inAnyFormat,
  'S(Object, String)': inFormat,
  'S(Object, JacksonJsonDataFormat)': asJson,
  'JSON(Object)': asJson,
});

export const SPIN_FUNCTION_CLASSES: ClassDefinition[] = [
  { name: FUNCTIONS, statics: ENTRIES },
  { name: SPIN, statics: ENTRIES },
  { name: JSON_FORMAT },
  {
    name: 'org.camunda.spin.DataFormats',
    fields: { JSON_DATAFORMAT_NAME: () => 'application/json' },
    statics: staticsOf({ 'json()': () => new Stateless(JSON_FORMAT) }),
  },
];
