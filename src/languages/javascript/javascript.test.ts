import { describe, expect, test } from 'vitest';
import { BpmnError } from '../errors.ts';
import { interpreter } from '../testing/try-code.ts';
import { temporal } from '../values.ts';

describe.each([2, 3])('JavaScript of edition %i', async (edition) => {
  const { compile, run, value, fault, stored } = await interpreter('javascript', [], edition);

  test.each([
    ['a + 1', 3],
    [
      'var m = new java.util.HashMap(); m.put("l", new java.util.ArrayList(9)); m.get("l").addAll([a]); m',
      { l: [2] },
    ],
    [
      'execution.setVariable("j", { n: 1 }); var j = execution.getVariable("j"); [j.prop("n").value(), JSON.parse(j.prop("m", a))]',
      [1, { n: 1, m: 2 }],
    ],
    ['execution.setVariable("j", {}); execution.getVariable("j")["get"] ?? "no entry"', 'no entry'],
    ['var t = 0; for each (var x in Java.from(java.util.Arrays.asList(a, 3))) t += x.intValue(); t', 5],
    ['"" + java.time.LocalDate.now().plusDays(1)', '2030-02-01'],
    ['new java.text.SimpleDateFormat("dd.MM.").format(new java.util.Date())', '31.01.'],
    ['[{ node: S("[1]") }, JSON.stringify(S("[2]"))]', [{ node: [1] }, '[2]']],
    ['java.time.LocalDate.now().getYear()', 2030],
    ['const a = 5; a', 5],
    ['S(\'{"l":[1,2]}\').prop("l").elements().get(1).numberValue()', 2],
    ['execution.setVariable("j", S("{}").prop("k", a)); execution.getVariable("j")', { k: 2 }],
    ['var l = new java.util.ArrayList(); l.add("x"); l.size() === 1 && l.get(0).equals("x")', true],
    ['if (a > 1) return "big"; return "small"', 'big'],
    ['var a = a + 1, b = 2; return a + b', 5],
    ['const b = await Promise.resolve(a); return b', 2],
    ['{ total: a, gone: undefined }', { total: 2 }],
    ['execution.getProcessBusinessKey() + execution.parent.id', 'A-71'],
    ['execution.getVariable("none")', null],
    ['[new Set([1]), new Map([["k", "é😀\\0"]])]', [[1], { k: 'é😀\0' }]],
    ['[Math.random(), Math.random()]', [0.125, 0.25]],
    ['new Date()', temporal('dateTime', '2030-01-31T12:00:00Z')],
    ['new Duration(90000)', temporal('duration', 'PT1M30S')],
    [
      '[typeof fetch, typeof process, typeof require, typeof $ask].join()',
      'undefined,'.repeat(4).slice(0, -1),
    ],
    ['function f(n) { return n ? n + f(n - 1) : 0 } f(300)', 45150],
    ['let s = 0; for (let i = 0; i < 200000; i++) s += i; s', 19999900000],
  ])('%s', (source, expected) => expect(value(source, { a: 2 })).toEqual(expected));

  test('sees the time zone of the run', () => {
    expect(value('new Date().getHours()', {}, { timeZone: 'Asia/Tokyo' })).toBe(21);
  });

  test('passes dates and durations through unchanged', () => {
    const all = [temporal('date', '2030-02-01'), temporal('duration', 'P1M'), temporal('time', '09:00:00')];
    expect(value('all', { all })).toEqual(all);
    expect(value('all[0].getDate()', { all })).toBe(1);
  });

  test('stores its top level only when asked to', () => {
    const source = 'var b = a + 1; c = [b]; let own = 1; list.push(2); delete gone; function f() {}';
    const given = { a: 1, list: [1], gone: 1 };
    expect(run(source, given).variables).toEqual(given);
    expect(stored(source, given)).toEqual({ a: 1, b: 2, c: [2], list: [1, 2] });
    expect(stored('var b = a + 1; return b', { a: 1 })).toEqual({ a: 1, b: 2 });
  });

  test.each([
    ['tags.add("b"); execution.getVariable("tags").add("c")', { tags: ['a', 'b', 'c'] }],
    ['execution.getVariable("order").prop("paid", true)', { order: { paid: true } }],
    ['tags.clear(); execution.setVariable("tags", tags); tags.add(1)', { tags: [1] }],
    ['tags.add("b"); execution.setVariables({ tags: 1 })', { tags: 1 }],
  ])('writes back %s', (source, changes) => {
    const given = { tags: ['a'], order: { paid: false } };
    expect(run(source, given).variables).toEqual({ ...given, ...changes });
  });

  test('prints', () => {
    expect(run('print("a", 1); console.log({ b: [2] })').printed).toEqual(['a 1', '{"b":[2]}']);
  });

  test.each([
    'BpmnError',
    'org.camunda.bpm.engine.delegate.BpmnError',
    '(Java.type("org.activiti.BpmnError"))',
  ])('throws %s', (name) => {
    const error = fault(`throw new ${name}("LATE", "Too late")`);
    expect(error).toBeInstanceOf(BpmnError);
    expect(error).toMatchObject({ code: 'LATE', message: 'Too late' });
  });

  test('gives the kind and line of a fault', () => {
    expect(fault('1;\nmissing + 1')).toMatchObject({ kind: 'unknownVariable', line: 2 });
    expect(fault('1;\n\nnull.x;\nreturn 1')).toMatchObject({ kind: 'runtime', line: 3 });
    expect(fault('new java.io.File("a")')).toMatchObject({ kind: 'unsupported' });
    expect(() => compile('while (true) {}\nlet = = 1')).toThrow(
      expect.objectContaining({ kind: 'syntax', line: 2 }),
    );
  });

  test('keeps nothing from one run to the next', () => {
    run('leak = 1; Array.prototype.leak = 1; JSON.parse = null');
    expect(value('[typeof leak, typeof [].leak, JSON.parse("1")]')).toEqual(['undefined', 'undefined', 1]);
  });

  test.each([
    'while (true) {}',
    'for (;;) try { for (;;) {} } catch {}',
    'for (;;) print("x")',
    'for (;;) execution.setVariable("a", Math.random())',
    '/(a+)+$/.test("a".repeat(60) + "b")',
    'const s = "x".repeat(4e6); for (;;) s.toUpperCase()',
    'const b = new Uint8Array(2e7); for (;;) b.copyWithin(1, 0)',
    'function f() { f() } f()',
    'JSON.parse("[".repeat(1e5))',
    'const all = []; for (;;) all.push(new Array(1e5).fill(1))',
    'const loop = {}; loop.self = loop; loop',
    '"x".repeat(6e6)',
    'function again() { Promise.resolve().then(again) } again()',
  ])('stops %s', (source) => {
    expect(fault(source).kind).toBe('limit');
    expect(value('1 + 1')).toBe(2);
  });
});

describe('JavaScript of edition 3 alone', async () => {
  const { value, fault, stored } = await interpreter('javascript');

  test.each([
    ['new Date().format("dd.MM.") + java.time.LocalDate.now().format("yyyy")', '31.01.2030'],
    ['java.time.format.DateTimeFormatter.ofPattern("HH:mm").format(new Date())', '12:00'],
    ['java.lang.String.format("%d: %.2f", a, 3)', '2: 3.00'],
  ])('%s', (source, expected) => expect(value(source, { a: 2 })).toEqual(expected));

  test("stores a variable that is named like one of Java's globals", () => {
    expect(stored('var org = 1, load = 2', {})).toEqual({ org: 1, load: 2 });
  });

  test('names what is not a function', () => {
    expect(fault('1;\n({ a: 1 }).a()')).toMatchObject({ message: '"a" is not a function', line: 2 });
    expect(fault('var f = 1 + 1;\nf()').message).toBe('"f" is not a function');
  });
});

test('text has no method length() in edition 2', async () => {
  const { fault } = await interpreter('javascript', [], 2);
  expect(fault('1;\n"a".trim().length()').message).toBe('"length" is not a function');
});
