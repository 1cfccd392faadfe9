// What Python computes is held to CPython's answers in compare/corpus/python. This is about its place in a run.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BpmnError, CodeError } from '../errors.ts';
import { interpreter } from '../testing/try-code.ts';
import { temporal } from '../values.ts';

const { compile, run, value, fault, stored } = await interpreter('python');
const typed = (source, given) => run(source, given, { storesVariables: true, keepsTypes: true }).variables;

describe('a script', () => {
  test.each([
    ['b = a * 2\n\n# both\n[b,\n b]  # done', [4, 4]],
    ['b = 1', null],
    ['if a > 1:\n  return "big"\nreturn', 'big'],
    ['try:\n  return a\nexcept:\n  pass\n0', 2],
    ['def f():\n  return 1\nif f(): return f() + a', 3],
    ['import sys\nsys.exit()\n1', null],
    ['b = 1\r\nif b:\r\n  b += a\r\nb', 3],
  ])('gives its last expression or its return: %j', (source, expected) => {
    expect(value(source, { a: 2 })).toEqual(expected);
  });

  test('may be a condition over several lines, and no prose', () => {
    expect(value('a > 1 and\n  a < 3', { a: 2 }, { mode: 'expression' })).toBe(true);
    expect(fault('the amount looks high', {}, { mode: 'expression' }).kind).toBe('syntax');
    expect(fault('yes :)', {}, { mode: 'expression' }).kind).toBe('syntax');
  });

  test("has SpiffWorkflow's names with no import, and a variable comes first", () => {
    const source =
      '[time.time(), datetime.now() + timedelta(1), datetime.now().hour, len(str(uuid.uuid4()))]';
    expect(value(source, {}, { timeZone: 'Asia/Tokyo' })).toEqual([
      1896091200,
      temporal('dateTime', '2030-02-01T21:00:00'),
      21,
      36,
    ]);
    expect(value('datetime.date.today()')).toEqual(temporal('date', '2030-01-31'));
    expect(value('json.upper()', { json: 'a' })).toBe('A');
    expect(fault('time > 5').kind).toBe('unknownVariable');
  });

  test('sees what it has set through execution', () => {
    const source = 'execution.setVariable("a", a + 1)\nexecution.setVariables({"b": a * 2.0})\n[a, str(b)]';
    expect(value(source, { a: 1 })).toEqual([2, '4.0']);
    expect(stored('execution.setVariable("a", 5)\nb = a\na += 1', { a: 1 })).toEqual({ a: 6, b: 5 });
    expect(fault('execution.removeVariable("a")\na', { a: 1 }).kind).toBe('unknownVariable');
  });

  test('draws its randomness from the run', () => {
    const draw = (seed) => value('random.sample(range(99), 5)', {}, { random: () => seed });
    expect(draw(0.1)).toEqual(draw(0.1));
    expect(draw(0.1)).not.toEqual(draw(0.7));
  });

  test('prints, up to a limit', () => {
    expect(run('print("a", 0.1 + 0.7, ["é"], sep="|")\nprint("é", end="")').printed).toEqual([
      "a|0.7999999999999999|['é']",
      'é',
    ]);
    expect(run('print("x" * 200000)').printed.map((line) => line.length)).toEqual([100_000, 44]);
  });

  test('keeps nothing for the next run', () => {
    run('decimal.getcontext().prec = 2\nrandom.seed(1)\nglobals()["leak"] = 1');
    expect(value('str(decimal.Decimal(1) / 8)')).toBe('0.125');
    expect(fault('leak').kind).toBe('unknownVariable');
  });

  test('has the same corrections in a machine that starts while another is at work', async () => {
    const files = [
      { name: 'shown.py', language: 'python', source: 'def shown(x):\n  return f"{x:.0f}"[::-1]' },
    ];
    const relay = { name: 'relay.js', language: 'javascript', source: 'const relay = (x) => shown(x);' };
    expect((await interpreter('python', [...files, relay])).value('relay(12.5)')).toBe('21');
  });
});

describe('variables', () => {
  test('are stored and deleted, in order', () => {
    const order = { zebra: 1, apple: 2 };
    const variables = stored('import math\ndef f(): pass\norder["new"] = 4\nb = a\ndel a', { a: 1, order });
    expect(JSON.stringify(variables)).toBe(JSON.stringify({ order: { ...order, new: 4 }, b: 1 }));
  });

  test('keep the kind and the digits of a number for the next script', () => {
    const source = 'x = [decimal.Decimal("19.90"), 2 ** 70, 1250 / 2, 66.674625781574, 1e-7]';
    const variables = typed(source);
    expect(value('repr(x)', variables)).toBe(
      "[Decimal('19.90'), 1180591620717411303424, 625.0, 66.674625781574, 1e-07]",
    );
    expect(stored(source).x).toEqual([19.9, 2 ** 70, 625, 66.674625781574, 1e-7]);
  });

  test('keep the fields of a named tuple, which is a list to other languages', () => {
    const source = 'from collections import namedtuple\nspot = namedtuple("Spot", "row seat")(3, [1.0])';
    expect(value('(spot.row, repr(spot))', typed(source))).toEqual([3, 'Spot(row=3, seat=[1.0])']);
    expect(stored(source).spot).toEqual([3, [1]]);
  });

  test('give a result its tags only if they are asked for', () => {
    expect(value('[4 / 2]')).toEqual([2]);
    expect(value('4 / 2', {}, { keepsTypes: true })).toMatchObject({
      class: 'java.lang.Double',
      digits: '2.0',
    });
  });

  test('carry every float exactly', () => {
    const floats = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 500 });
    const given = [...floats, ...floats.map((_, index) => index / 7)].map((float) => float || 0);
    expect(value('given', { given })).toEqual(given);
  });

  test.each([
    ['x = (n * 2 for n in ns)', [2, 4]],
    ['from math import *\nx = floor(pi)', 3],
    ['x = {"texts": map(str, ns), 1: {3}, None: (1,)}', { texts: ['1', '2'], 1: [3], null: [1] }],
    [
      'import collections as c\nx = [c.deque(ns), c.Counter("aa"), c.namedtuple("P", "a")(1)]',
      [[1, 2], { a: 2 }, [1]],
    ],
    ['x = -timedelta(days=1, microseconds=5)', temporal('duration', '-PT24H0.000005S')],
    ['class Row:\n  def __init__(self): self.a = 1\nx = Row()', { a: 1 }],
  ])('hold what JSON can of %j', (source, expected) => {
    expect(stored(source, { ns: [1, 2] }).x).toEqual(expected);
  });

  test('keep a time zone and a short duration', () => {
    const variables = typed(
      'from zoneinfo import ZoneInfo\nzone = ZoneInfo("Asia/Tokyo")\nlag = timedelta(0, 1, 5)',
    );
    expect(value('[datetime.now(zone).hour, lag.microseconds]', variables)).toEqual([21, 5]);
  });

  test('pass dates through unchanged', () => {
    const all = [
      temporal('dateTime', '2030-01-31T13:00:00.5Z'),
      temporal('dateTime', '2030-07-01T09:00:00@Europe/Berlin'),
      temporal('duration', 'P1M'),
      temporal('time', '09:00:00'),
    ];
    expect(value('[all, all[1].isoformat()]', { all })).toEqual([all, '2030-07-01T09:00:00+02:00']);
  });

  test.each([
    ['import itertools\nids = itertools.count()', 'an iterator of more than 10000 items'],
    ['least = float("inf")', 'cannot hold inf'],
  ])('cannot hold %j', (source, message) => {
    expect(fault(source, {}, { storesVariables: true }).message).toContain(message);
  });

  test('may be thousands of records', () => {
    const rows = Array.from({ length: 2000 }, (_, id) => ({ id, name: `Order ${id}`, tags: ['a', 'b'] }));
    const source =
      'total = sum(row["id"] for row in rows)\nlast = sorted(rows, key=lambda row: row["name"])[-1]["id"]';
    expect(stored(source, { rows })).toMatchObject({ total: 1_999_000, last: 999 });
  });
});

describe('a fault', () => {
  test('may be a business error', () => {
    const error = fault('raise BpmnError("LATE", "Too late")');
    expect(error).toBeInstanceOf(BpmnError);
    expect(error).toMatchObject({ code: 'LATE', message: 'Too late' });
  });

  test.each([
    ['a = 1\n\nmissing + 1', 'unknownVariable', 3, 'There is no variable "missing"'],
    ['a = 1\nb = {}["k"]\na', 'runtime', 2, "KeyError: 'k'"],
    [
      'json.dumps(1)\nclass A: pass\ntry: pass\nexcept:\n  pass\nb = 1 / 0',
      'runtime',
      6,
      'ZeroDivisionError: division by zero',
    ],
    [
      'class A: pass\nb = f"""\n{1}\n"""\n\nint("x")',
      'runtime',
      6,
      "ValueError: invalid literal for int() with base 10: 'x'",
    ],
    [
      'try:\n  import js\nexcept BaseException:\n  pass',
      'unsupported',
      2,
      'The Python module "js" is not available',
    ],
    ['try: open("a.txt")\nexcept: pass', 'unsupported', 1, 'A script has no files to open'],
    [
      'try: get_secret("a")\nexcept NameError: pass',
      'unsupported',
      1,
      expect.stringContaining('"get_secret"'),
    ],
  ])('has its kind, line and words: %j', (source, kind, line, message) => {
    expect(fault(source)).toMatchObject({ kind, line, message });
  });

  test.each([
    'while True: pass\nx = = 1',
    'class A: pass\nx = (1',
    'class A: pass\nx = f"{}"',
    'class A: pass\n  x = 1',
  ])('of syntax is found before the run: %j', (source) =>
    expect(() => compile(source)).toThrow(expect.objectContaining({ kind: 'syntax', line: 2 })),
  );

  test.each([
    'while True: pass',
    'while True:\n  try: 1 / 0\n  except: pass',
    'while True: print("x")',
    'while True: execution.setVariable("a", 1)',
    'l = [1.5]\nwhile True: l[0] < l[0]',
    'while True: str(0.1)',
    're.match("(a+)+$", "a" * 60 + "b")',
    '9 ** 9 ** 7',
    'format(0.1, ".99999999f")',
    'def f(): f()\ntry: f()\nexcept: pass',
    'all = []\nwhile True: all.append([1] * 100000)',
    'loop = []\nloop.append(loop)\nloop',
    'json.loads("[" * 5000)',
  ])('stops %j', (source) => {
    expect(fault(source).kind).toBe('limit');
    expect(value('1 + 1')).toBe(2);
  });

  test('is clear for any text', () => {
    const pieces =
      'a 1 .5 f" " { } ( ) [ ] : , * ** = ; \n \\ # lambda for in class def except return from'.split(' ');
    const soup = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 12 }).map((parts) => parts.join(''));
    const property = fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (source) => {
      try {
        run(source, { a: [1] });
      } catch (error) {
        expect(error).toBeInstanceOf(CodeError);
        expect(error.message).not.toContain('overran');
      }
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});
