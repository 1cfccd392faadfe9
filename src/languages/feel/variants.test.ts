import { expect, test } from 'vitest';
import { interpreter } from '../testing/try-code.ts';

const [standard, earlier] = [await interpreter('feel'), await interpreter('feel', [], 2)];

function outcomeOf(feel, source) {
  try {
    return feel.value(source);
  } catch (error) {
    return `${error.kind} fault`;
  }
}

test.each([
  ['2 / 3', 0.6666666666666666, 0.666666666666667],
  ['string(123456789012345.67 + 0.01)', '123456789012345.68', '123456789012346'],
  ['abs(number: -4)', null, 4],
  ['[3..9[.end', 9, 'syntax fault'],
  ['for n in [5..4] return n', null, [5, 4]],
  ['matches("xy", "(x)\\4")', null, false],
  ['matches("x", "[y\\0]")', null, false],
  ['matches("Oo", "(o)\\1", "i")', true, false],
  ['split("a", "(")', null, 'runtime fault'],
  ['shout(1)', 'runtime fault', 'runtime fault'],
])('%s is %j by the standard, and %j in a stored run', (source, now, before) => {
  expect([outcomeOf(standard, source), outcomeOf(earlier, source)]).toEqual([now, before]);
});

test("a number of Java's keeps its digits", () => {
  const id = {
    $type: 'java',
    class: 'java.lang.Long',
    value: 12345678901234568,
    digits: '12345678901234567',
  };
  expect(standard.value('string(id)', { id })).toBe('12345678901234567');
});
