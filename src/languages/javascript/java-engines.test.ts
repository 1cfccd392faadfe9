// What the corpus cannot hold: code that Nashorn cannot run, variables that change, and faults with their lines.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BpmnError, CodeError } from '../errors.ts';
import { interpreter } from '../testing/try-code.ts';
import { temporal } from '../values.ts';

const files = [
  {
    name: 'orders.js',
    language: 'javascript',
    source: `function describeOrder(order, due) {
  return [Array.isArray(order.lines), due.getDay() + due.getYear(), 'a.b'.replaceAll('.', '-'), due instanceof Date];
}
function addLine(order) { order.lines.push({ sku: 'N' }); }
const double = (n) => n * 2;
class Counter { #count = 0; next() { return ++this.#count; } }
const counter = new Counter();`,
  },
];
const javascript = await interpreter('javascript', files);
const ON_JAVA = { rules: { runsOnJava: true } };
const order = {
  id: 'A-7',
  lines: [
    { sku: 'B1', price: 2.5 },
    { sku: 'C2', price: 10 },
  ],
};
const given = { order, tags: ['b', 'a'], n: 3, due: temporal('dateTime', '2030-02-01T10:00:00Z') };
const run = (source, options = {}) => javascript.run(source, given, { ...ON_JAVA, ...options });
const fault = (source) => javascript.fault(source, given, ON_JAVA);

describe('JavaScript on a Java engine', () => {
  test.each([
    ['JSON.stringify(order)', JSON.stringify(order)],
    ['JSON.stringify({ tags: tags, due: due })', '{"tags":["b","a"],"due":"2030-02-01T10:00:00.000Z"}'],
    ['[JSON.parse(order), JSON.parse(order.toString()), JSON.parse("" + order)]', [order, order, order]],
    [
      '[Object.keys(order), Object.keys(tags), order.hasOwnProperty("id")]',
      [['id', 'lines'], ['0', '1'], true],
    ],
    ['Object.entries(order.lines[0])', Object.entries(order.lines[0])],
    ['order.lines.filter(function (line) { return line.price > 5 })', [order.lines[1]]],
    ['order.lines.map((line) => line.price).reduce((sum, price) => sum + price)', 12.5],
    ['({ ...order, id: [...tags, ...[].concat(tags)] })', { ...order, id: ['b', 'a', 'b', 'a'] }],
    ['const { lines: [{ sku }], none = 1 } = order; `${sku}${none}${order.x?.y.z() ?? "-"}`', 'B11-'],
    [
      'let seen = ""; for (const tag of tags) seen += tag; for (const key in order) seen += key; seen',
      'baidlines',
    ],
    ['const all = []; tags.forEach((tag, index) => all.push(tag + index)); all', ['b0', 'a1']],
    [
      'const is = Array.isArray(tags); [is, tags.includes("a"), tags.slice(1), tags.at(-1)]',
      [true, true, ['a'], 'a'],
    ],
    ['const text = "a.b"; [text.replaceAll(".", "-"), text.length(), text.equals("a.b")]', ['a-b', 3, true]],
    [
      'const cost = new java.math.BigDecimal("1.50"); [`${cost}`, "" + cost, cost + 1, cost.toFixed(1)]',
      ['1.50', '1.50', 2.5, '1.5'],
    ],
    [
      '[due.getFullYear(), due.toISOString(), due > new Date(), +new Date(due) - due]',
      [2030, '2030-02-01T10:00:00.000Z', true, 0],
    ],
    ['[order.prop("id").stringValue(), S(order.toString()).prop("lines").elements().size()]', ['A-7', 2]],
    ['[order.get("id").asText(), order.path("lines").size(), order.getId()]', ['A-7', 2, 'A-7']],
  ])('takes a variable of plain JSON as %s needs it', (source, expected) => {
    expect(run(source).value).toEqual(expected);
  });

  test.each([
    ['tags.push("c", "d"); tags.shift(); tags.sort()', { tags: ['a', 'c', 'd'] }],
    ['const own = [1]; order.lines = own; own.push(2)', { order: { id: 'A-7', lines: [1, 2] } }],
    ['var own = {}; tags.add(own); own.late = true', { tags: ['b', 'a', { late: true }] }],
    ['const none = 0; tags.length = none; tags[0] = "z"', { tags: ['z'] }],
    ['Object.assign(order, { lines: null })', { order: { id: 'A-7', lines: null } }],
    ['due.setUTCFullYear(2031)', { due: temporal('dateTime', '2031-02-01T10:00:00Z') }],
    ['var own = { a: 1 }; execution.setVariable("n", own); own.a = 2', { n: { a: 1 } }],
    ['addLine(order)', { order: { ...order, lines: [...order.lines, { sku: 'N' }] } }],
  ])('keeps the changes of %s', (source, changes) => {
    expect(run(source).variables).toEqual({ ...given, ...changes });
  });

  test("has Nashorn's Double only in code that Nashorn can run, and only for a caller that keeps types", () => {
    expect(run('n * 2', { keepsTypes: true }).value).toMatchObject({
      class: 'java.lang.Double',
      digits: '6.0',
    });
    expect(run('const two = 2; n * two', { keepsTypes: true }).value).toBe(6);
    expect(run('[n * 2, new java.math.BigDecimal("1.50")]').value).toEqual([6, 1.5]);
  });

  test('stores its top level when asked to', () => {
    const source = 'var next = n + 1, List = java.util.ArrayList, same = tags; tags.add("c"); delete due';
    const tags = ['b', 'a', 'c'];
    expect(run(source, { storesVariables: true }).variables).toEqual({
      order,
      n: 3,
      next: 4,
      tags,
      same: tags,
    });
  });

  test("leaves the project's functions their own JavaScript", () => {
    expect(run('describeOrder(order, due)').value).toEqual([true, 135, 'a-b', true]);
    expect(run('[double(n), counter.next(), new Counter().next()]', { keepsTypes: true }).value).toEqual([
      6, 1, 1,
    ]);
  });

  test("gives Rehearsal's own scripts plain variables", () => {
    const code = { language: 'javascript', source: '"" + tags', mode: 'script' };
    const context = { ...ON_JAVA, get: (name) => given[name], hostObject() {} };
    expect(javascript.languages.compile(code)(context)).toBe('[b, a]');
    expect(javascript.languages.compile({ ...code, isRehearsalsOwn: true })(context)).toBe('b,a');
  });

  test('joins a text of 1,000 parts, and gives null for a last value that is no data', () => {
    expect(run(`""${' + String(n)'.repeat(1000)}`).value).toBe('3'.repeat(1000));
    expect(run('execution.getProcessInstance()').value).toBeNull();
  });

  test('follows a chain of 300 calls', () => {
    expect(run(`new java.lang.StringBuilder()${'.append(n)'.repeat(300)}.length()`).value).toBe(300);
  });

  test('gives a value or a clear error for any text', () => {
    const words = `order tags due n null {} [] "a" 1.5 execution java.util.ArrayList S(order) ()=>1 Symbol() . , ( ) [ ]
      + += - ++ ! ? : = new in for each .size() .add( .get( .put( .sort( .forEach( .length .class .toString() \` / ;`;
    const text = fc
      .array(fc.constantFrom(...words.split(/\s+/)), { maxLength: 7 })
      .map((parts) => parts.join(' '));
    const property = fc.property(text, (source) => {
      try {
        run(source);
      } catch (error) {
        expect(error).toBeInstanceOf(CodeError);
        expect(error.message).not.toMatch(/overran|cannot read this/);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test('prints in order', () => {
    expect(run('print(tags); java.lang.System.out.println(n * 2); print(n * 2)').printed).toEqual([
      '[b, a]',
      '6.0',
      '6',
    ]);
  });

  test.each([
    ['try { new java.foo.Bar() } catch (e) {}', 'java.foo.Bar'],
    ['(function () { try { tags.shuffle(1) } finally { return 1 } })()', 'shuffle(Integer)'],
    ['try { tags.forEach(function () { "a".shout() }) } catch (e) {}', 'shout()'],
    ['try { execution.colour } catch (e) {}', 'colour'],
    ['Promise.resolve().then(() => new java.foo.Bar()).catch(() => 1)', 'java.foo.Bar'],
    ['const own = new Date(); own.toLocaleDateString("de")', 'toLocaleDateString'],
  ])('cannot hide the refusal in %s', (source, named) => {
    expect(fault(`1;\n${source}`)).toMatchObject({
      kind: 'unsupported',
      line: 2,
      message: expect.stringContaining(named),
    });
  });

  test("gives the class and line of Java's exceptions", () => {
    const className = 'java.lang.IndexOutOfBoundsException';
    expect(fault('1;\ntags.get(5)')).toMatchObject({ kind: 'runtime', line: 2, exception: { className } });
    expect(fault('1;\n\nthrow new com.shop.LateException("late")')).toMatchObject({
      line: 3,
      exception: { className: 'com.shop.LateException' },
    });
  });

  test('keeps what it changed before a business error', () => {
    const set = new Map();
    const source =
      'var own = []; tags.add(own); own.push(1); throw new org.flowable.engine.delegate.BpmnError("NO")';
    const error = javascript.fault(source, given, { ...ON_JAVA, set: (name, value) => set.set(name, value) });
    expect(error).toBeInstanceOf(BpmnError);
    expect(set.get('tags')).toEqual(['b', 'a', [1]]);
  });

  test.each([
    'var sum = 0; for (var i = 0; i < rows.length; i++) sum += rows[i].cost * rows[i].pieces; sum',
    'rows.reduce((sum, { cost, pieces }) => sum + cost * pieces, 0)',
    'var sum = 0; JSON.parse(JSON.stringify(rows)).forEach(function (row) { sum += row.cost * row.pieces }); sum',
  ])('has fuel for 5,000 records in %s', (source) => {
    const rows = Array.from({ length: 5000 }, (_, index) => ({ id: `row ${index}`, cost: 1.5, pieces: 2 }));
    expect(javascript.value(source, { rows }, ON_JAVA)).toBe(15_000);
  });

  test('has fuel for a loop of 100,000 turns', () => {
    expect(
      run('var sum = 0, own = [1, 2]; for (var i = 0; i < 100000; i++) sum += own[i % 2]; sum').value,
    ).toBe(150_000);
  });

  test.each([
    'for (;;) tags.size()',
    'for (;;) try { tags.get(9) } catch (e) {}',
    'for (;;) new java.util.ArrayList()',
    'tags.forEach(function () { for (;;) {} })',
    'function again() { tags.forEach(again) } again()',
    'tags.add(tags); "" + tags',
    'var own = {}; own.self = own; tags.add(own)',
    'new (Java.type("int[]"))(1e9)',
  ])('stops %s', (source) => {
    expect(fault(source).kind).toBe('limit');
    expect(run('tags.size()').value).toBe(2);
  });
});

describe("JavaScript's plain variables", () => {
  test.each([
    [
      '[Array.isArray(tags), "" + tags, due instanceof Date, "a.b".replaceAll(".", "-")]',
      [true, 'b,a', true, 'a-b'],
    ],
    [
      '[tags.size(), tags.get(0), tags.containsAll(["a"]), tags.subList(0, 1), n.equals(3)]',
      [2, 'b', true, ['b'], true],
    ],
    ['tags.remove("b"); tags.add(0, order); tags[0] === order && tags.length', 2],
    [
      '[order.get("id"), order.keySet().join(), order.keySet()[1], order.hasProp("x")]',
      ['A-7', 'id,lines', 'lines', false],
    ],
    [
      '[due.plusDays(1).toISOString(), due.plusDays(1) > due, due.before(new Date())]',
      ['2030-02-02T10:00:00.000Z', true, false],
    ],
    [
      'var made = new java.util.ArrayList(); made.push(1); made.add(2); [made.length, made.map((x) => x * 2)]',
      [2, [2, 4]],
    ],
    [
      'try { java.lang.Integer.parseInt("x") } catch (e) { e instanceof Error && e.message }',
      'For input string: "x"',
    ],
    [
      '[new java.util.Date().getFullYear(), java.lang.System.currentTimeMillis() === Date.now()]',
      [2030, true],
    ],
    [
      'JSON.stringify({ node: S("[1]"), map: new java.util.HashMap({ a: 1 }) })',
      '{"node":[1],"map":{"a":1}}',
    ],
    [
      '[due.plusDays(1).getYear(), "" + due.toLocalDate(), +new Date(due.plusDays(0)) - due]',
      [2030, '2030-02-01', 0],
    ],
    ['new org.camunda.bpm.engine.delegate.BpmnError("LATE").code', 'LATE'],
    ['execution.getVariableTyped("tags").value.concat(1)', ['b', 'a', 1]],
    ['execution.setVariable("j", S("[1]")); execution.getVariableTyped("j").getValueSerialized()', '[1]'],
  ])('reach Java in %s', (source, expected) => expect(javascript.value(source, given)).toEqual(expected));

  test('cannot hide a refusal either', () => {
    expect(javascript.fault('try { new java.foo.Bar() } catch (e) {}').kind).toBe('unsupported');
  });
});
