// What compare/corpus cannot hold: the run's own objects, other engines' additions, and expressions with no braces.
import { describe, expect, test } from 'vitest';
import { HostObject } from '../host-object.ts';
import { interpreter } from '../testing/try-code.ts';
import { temporal } from '../values.ts';

const [juel, bare] = await Promise.all([interpreter('juel'), interpreter('bare')]);
const given = {
  count: 6,
  price: 2.5,
  colours: ['red'],
  sizes: [1, 2],
  box: { width: 4, open: true },
  nothing: null,
  day: temporal('date', '2031-05-06'),
};

test("a list or a map has Java's text only on a Java engine", () => {
  const source = '${colours} ${box}';
  expect(juel.value(source, given, { rules: { runsOnJava: true } })).toBe('[red] {width=4, open=true}');
  expect(juel.value(source, given)).toBe('["red"] {"width":4,"open":true}');
});

test.each([
  ['box.getWidth() + (box.isOpen() ? 1 : 0)', 5],
  ['price.multiply(count).setScale(2).toString()', '15.00'],
])('what came as JSON may have been an object of any class: %s', (source, expected) => {
  expect(juel.value(`\${${source}}`, given)).toBe(expected);
});

test.each([
  ['colours.add("blue")', { colours: ['red', 'blue'] }],
  ['box.setWidth(count / 4)', { box: { width: 1.5, open: true } }],
])('${%s} sets its variable', (source, changes) => {
  expect(juel.run(`\${${source}}`, given).variables).toEqual({ ...given, ...changes });
});

test('a result keeps its class only for who asks', () => {
  expect(juel.value('${count / 2}', given)).toBe(3);
  expect(juel.value('${count / 2}', given, { keepsTypes: true })).toEqual({
    $type: 'java',
    class: 'java.lang.Double',
    value: 3,
    digits: '3.0',
  });
});

test('an object of a service is given plain values', () => {
  const calls = [];
  const audit = new HostObject(
    'audit',
    () => undefined,
    (method, args) => calls.push([method, ...args]),
  );
  juel.run('${audit.note(count + 1, [count / 2])}', given, { hostObject: () => audit });
  expect(calls).toEqual([['note', 7, [3]]]);
});

test.each([
  ['vars:equals(count, 6) && vars:gt(price, 2) && vars:contains(sizes, 1, 2)', true],
  ['vars:lt(missing, 1) || vars:notEquals(missing, 1) || vars:exists(nothing)', false],
  ['collection:containsAny(sizes, "2, 3")', true],
  ['date:addDate(day, 0, 1, -7)', temporal('dateTime', '2031-05-30T00:00:00Z')],
  ['date:now()', temporal('dateTime', '2030-01-31T00:00:00Z')],
])("Flowable's ${%s}", (source, expected) => expect(juel.value(`\${${source}}`, given)).toEqual(expected));

test.each([
  ['a\n${missing}', 'unknownVariable', 'There is no variable "missing"', 2],
  ['${"a" + 1}', 'runtime', 'concat()', 1],
  ['${nothing.trim()}', 'runtime', 'Cannot call "trim" on null', 1],
  ['${colours.shout(1)}', 'unsupported', 'shout(Long)', 1],
  ['${count / 0}', 'unsupported', 'Infinity', 1],
  ['${"a".repeat(60).concat("b").matches("(a+)+")}', 'limit', 'too much work', 1],
  ['${colours.add(colours)}', 'limit', 'contains itself', 1],
])('refuses %j', (source, kind, words, line) => {
  expect(juel.fault(source, given)).toMatchObject({ kind, line, message: expect.stringContaining(words) });
});

describe('with no braces, nothing surprises', () => {
  test.each([
    'count = 6 AND NOT (price <> 2.5)',
    '"half " + count / 2 == "half 3"',
    'sizes.contains(2) and count.equals(6)',
    'count < "6.5"',
    'colours.length == 1',
    'nothing.trim() == null',
    'day > "2031-05-05"',
  ])('%s', (source) => expect(bare.value(source, given)).toBe(true));
});
