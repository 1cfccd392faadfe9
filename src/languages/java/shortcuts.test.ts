import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpreter } from '../testing/try-code.ts';

const long = (value) => ({ $type: 'java', class: 'java.lang.Long', value, digits: String(value) });
const given = {
  small: 3,
  large: 2_000_000_000,
  huge: 5e12,
  half: 0.5,
  counted: long(3),
  exact: { $type: 'java', class: 'java.math.BigDecimal', value: 3, digits: '3.00' },
  word: '3',
  yes: true,
  nothing: null,
  order: { net: 0.1, size: 3, note: null, inner: { word: '', counted: long(3) } },
};
const CONSTANTS = "0 3 3.0 0.1 0.50 0.10000000000000000001 2147483647 '3' '' false null missing";
const PATHS =
  "order.net order['size'] order.size order.note order.note.a order.gone order.inner.word order.inner.counted exact.value";
const leaf = fc.constantFrom(...Object.keys(given), ...CONSTANTS.split(' '), ...PATHS.split(' '));
const operator = fc.constantFrom(...'+ - * < <= > >= == != && ||'.split(' '));
const nested = (operand) =>
  fc.oneof(
    operand,
    operand.map((text) => `!(${String(text)})`),
    fc.tuple(operand, operator, operand).map((parts) => `(${parts.join(' ')})`),
  );

test.each(['juel', 'bare', 'groovy'])(
  '%s gives the same by its shortcut as by the long way',
  async (language) => {
    const { value } = await interpreter(language);
    const outcomeOf = (text, keepsTypes) => {
      try {
        return value(language === 'juel' ? `\${${text}}` : text, given, { keepsTypes });
      } catch (error) {
        return error.message;
      }
    };
    // No shortcut goes through a choice.
    const property = fc.property(nested(nested(leaf)), fc.boolean(), (text, keepsTypes) => {
      expect(outcomeOf(text, keepsTypes)).toEqual(outcomeOf(`true ? ${String(text)} : 0`, keepsTypes));
    });
    fc.assert(property, { seed: 2, numRuns: 6000 });
  },
);
