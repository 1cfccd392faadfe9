import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rulesFor } from '../../../model/editions.ts';
import { CodeError } from '../../errors.ts';
import { interpreter } from '../../testing/try-code.ts';
import { toPlain } from '../../values.ts';
import { CAMUNDA_BUILT_INS } from './functions.ts';

const feel = await interpreter('feel');
const CAMUNDA = { rules: rulesFor('camunda8') };
const gives = (source, expected) => expect(toPlain(feel.value(source, {}, CAMUNDA))).toEqual(expected);

describe('numbers', () => {
  test.each([
    ['string(19.90 * 3)', '59.70'],
    ['string(0.1 + 0.2)', '0.3'],
    ['string(2 / 3)', `0.${'6'.repeat(33)}7`],
    ['1 / 3 * 3 = 1', false],
    [
      'string([10.00 / 4, 300 / 0.5, 1.50 ** 2, 2 ** -3, 0.00000025])',
      '[2.50, 6.0E+2, 2.2500, 0.125, 2.5E-7]',
    ],
    [
      'string([decimal(7, 2), decimal(2.665, 2), round half up(1.005, 2), sqrt(9)])',
      '[7.00, 2.66, 1.01, 3.0]',
    ],
    ['[decimal(4.50, 1, "unnecessary"), decimal(4.55, 1, "UNNECESSARY"), round up(4.2)]', [4.5, null, null]],
    ['string(sum([12345678901234567.10, 0.05]))', '12345678901234567.15'],
    ['[2.0 = 2, distinct values([2.0, 2, 2.00]), [7, 8][2.0], number(" 5")]', [true, [2], 8, null]],
  ])('%s', gives);
});

describe('text forms', () => {
  test.each([
    ['string({name: "Ada", tags: ["x", null], on: {}})', '{name:"Ada", tags:["x", null], on:{}}'],
    ['string([@"PT0S", @"P0M", @"PT1.5S", @"-PT26H"])', '[P0D, P0Y, PT1S, -P1DT2H]'],
    ['[string(null), string(function(x, y) x), string([2..4))]', [null, 'function(x, y)', '[2..4)']],
    [
      'to json({n: 1.50, d: [@"P2DT30M", @"-P1Y3M", @"-PT90S"]})',
      '{"n":1.50,"d":["PT48H30M","P-1Y-3M","PT-1M-30S"]}',
    ],
    ['to json(@"2031-01-05T08:00:00@America/Chicago")', '"2031-01-05T08:00:00-06:00[America/Chicago]"'],
    ['to json(@"08:00:00@Asia/Tokyo")', '"08:00:00+09:00"'],
    ['string length("\\u0041\\f😀")', 9],
  ])('%s', gives);
});

describe('times', () => {
  test.each([
    [
      'for text in ["P-3D", "P1DT-6H", "-P-2M", "P2Y-3M"] return duration(text)',
      ['-P3D', 'PT18H', 'P2M', 'P1Y9M'],
    ],
    ['[duration("P2W"), duration("pt3h"), duration("pt" + "3h")]', [null, 'PT3H', null]],
    ['[@"PT2H" * 1.5, @"PT90M" / @"PT1H", @"PT1H" / 8, -@"PT1H"]', ['PT2H', 1, 'PT7M30S', null]],
    ['@"2030-05-01T12:00:00Z" = @"2030-05-01T14:00:00+02:00"', false],
    ['[@"2030-05-01" < @"2030-05-02T00:00:00Z", @"2030-05-03T00:00:00Z" - @"2030-05-01"]', [null, null]],
    ['[@"08:00:00Z" - @"09:00:00Z", @"08:00:01.5".second, time("08:00Z")]', ['PT1H', 1, null]],
    ['date and time("2030-03-31T02:30:00@Europe/Berlin").hour', 3],
  ])('%s', gives);
});

describe('null in place of a fault', () => {
  test.each([
    'shout("a")',
    'list replace([1], 1, 2)',
    'upper case(["a"])',
    'count(5)',
    'split("a(b", "(")',
    'replace("Dear {name}", "{name}", "Ada")',
    'replace("a", "a", "$2")',
    'matches("a", "a", null)',
    'sort([2, 1], function(a, b) a - b)',
    'for letter in "abc" return letter',
    'every part in {a: 1} satisfies true',
    '"abc"[1]',
    'for row in [[1]], cell in row return cell',
    '{f: function(n) if n = 0 then 0 else f(n - 1), r: f(1)}.r',
    '[1..3]',
  ])('%s', (source) => gives(source, null));
});

describe('lists, contexts and tests', () => {
  test.each([
    ['context put({a: "text"}, ["a", "b", "c"], 1)', { a: { b: { c: 1 } } }],
    ['context([{key: "k", value: 1}, {key: "k", value: null}])', { k: null }],
    ['{n: 1, n: n + 1}', { n: 2 }],
    ['[["1"] = [1], {a: 1} != {a: "1"}, "1" = 1]', [false, true, null]],
    [
      '[sublist([1, 2], -5), remove([1, 2], 9), concatenate([1], null)]',
      [
        [1, 2],
        [1, 2],
        [1, null],
      ],
    ],
    ['[all([false, 1]), for n in 0.5..2 return n, [][1]]', [false, [0.5, 1.5], null]],
    ['[7 in ("a", "b"), 7 in ? > 6, 7 in [6..8] and true, 7 in [7] and true]', [null, true, true, false]],
    ['[1 + 1 instance of number, @"P1D" instance of duration]', [true, false]],
    [
      '[split("a,b,", ","), replace("ab", "(?<x>a)", "${x}${x}"), matches("a\\n", "a$")]',
      [['a', 'b', ''], 'aab', true],
    ],
    ['1\u200b+\u00852', 3],
  ])('%s', gives);
});

test.each([
  ['substring("abc", 7)', 'runtime', 'outside a text of 3'],
  ['"a".toUpperCase()', 'runtime', 'no function "toUpperCase"'],
  ['? = 1', 'runtime', 'stands for an input'],
  ['matches("ab", "a(?i)B")', 'unsupported', 'cannot run here'],
  ['matches("aa", "a++a")', 'unsupported', 'cannot run here'],
  ['matches("b", "[a[b]]")', 'unsupported', 'cannot run here'],
  ['9007199254740992 + 1', 'unsupported', '9007199254740993'],
  ['9 ** 9 ** 9 ** 9 ** 9', 'limit', 'too large'],
  ['for a in 1..9999, b in 1..40 return a / 7.123456789012345678901', 'limit', 'too much work'],
])('%s is refused', (source, kind, message) => {
  expect(feel.fault(source, {}, CAMUNDA)).toMatchObject({ kind, message: expect.stringContaining(message) });
});

test('one piece of code follows the rules of each run', () => {
  const program = feel.compile('string({a: 2.50 * 2})');
  const results = ['camunda7', 'standard', 'camunda8'].map((dialect) =>
    program({ rules: rulesFor(dialect) }),
  );
  expect(results).toEqual(['{a:5.00}', '{a: 5}', '{a:5.00}']);
});

test('every operator and function takes any values', () => {
  const value = fc.constantFrom(
    'null',
    '0',
    '-2.50',
    '1e30',
    '"a("',
    '""',
    'true',
    '[]',
    '[1.0, null]',
    '{a: 1}',
    '[1..2]',
    '@"2030-01-31"',
    '@"10:00:00@Asia/Tokyo"',
    '@"2030-01-31T10:00:00Z"',
    '@"P1M"',
    '@"-PT1.5S"',
    '(function(a, b) a)',
  );
  const call = fc
    .tuple(fc.constantFrom(...CAMUNDA_BUILT_INS.keys()), fc.array(value, { maxLength: 3 }))
    .map(([name, args]) => `${name}(${args.join()})`);
  const operator = fc.constantFrom('+', '-', '*', '/', '**', '=', '<', 'in');
  const operation = fc.tuple(value, operator, value).map((parts) => `string(${parts.join(' ')})`);
  const isClear = (source) => {
    try {
      return feel.value(source, {}, CAMUNDA) !== undefined;
    } catch (error) {
      return error instanceof CodeError && !error.message.includes('too deeply');
    }
  };
  fc.assert(fc.property(fc.oneof(call, operation), isClear), { numRuns: 3000 });
});
