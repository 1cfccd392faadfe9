// JSON's text, as Jackson reads and writes it.
import { Double } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import type { Thing } from '../../things.ts';
import { describeFlaw, findWholeNumber, readJson, type Flaw } from '../reader.ts';
import { writeJson, type Writing } from '../writer.ts';

const COMPACT: Writing = {
  escaped: /["\\]|[^ -\uffff]/g,
  hasCapitalHex: true,
  number: (number) =>
    number instanceof Double && !Number.isFinite(number.value) ? `"${number.value}"` : textOf(number),
};

const PRETTY: Writing = {
  ...COMPACT,
  layout: {
    indent: '  ',
    colon: ' : ',
    padding: (isArray, size) => (isArray || size === 0 ? ' ' : undefined),
  },
};

export const jacksonText = (data: Thing, isPretty = false): string =>
  writeJson(data, isPretty ? PRETTY : COMPACT);

function failToParse(flaw: Flaw): never {
  const { text, index, expected } = flaw;
  const isBetweenEntries = expected === 'a colon' || text.trimEnd().endsWith(',');
  const isCutOff = index >= text.length && (expected === 'the rest of a text' || !isBetweenEntries);
  return raise(isCutOff ? 'JsonEOFException' : 'JsonParseException', `Unexpected ${describeFlaw(flaw)}`);
}

interface Choices {
  decimal?: (digits: string) => Thing;
  fail?: (flaw: Flaw) => never;
}

/** Undefined if the text is blank. */
export function readAsJackson(
  text: string,
  { decimal = (digits) => new Double(Number(digits)), fail = failToParse }: Choices = {},
): Thing | undefined {
  if (!/[^ \t\r\n]/.test(text)) return undefined;
  const number = (digits: string): Thing => findWholeNumber(digits) ?? decimal(digits);
  return readJson(text, { number, fail, ignoresRest: true });
}
