import { describe, expect, test } from 'vitest';
import { BpmnError } from '../../errors.ts';
import { interpreter } from '../../testing/try-code.ts';
import { temporal } from '../../values.ts';

const { compile, run, value, fault, stored } = await interpreter('python', [], 2);
const order = { zebra: 1, apple: 2, mango: { z: 1, b: 2, m: 3 } };

describe('an iterator in a variable', () => {
  test.each([
    ['x = (n * 2 for n in ns)', [2, 4]],
    ['x = {"texts": map(str, ns)}', { texts: ['1', '2'] }],
    ['x = [reversed(ns), filter(lambda n: n > 1, ns)]', [[2, 1], [2]]],
    ['x = zip(ns[:1], "a")', [[1, 'a']]],
    ['x = iter(ns)\nnext(x)', [2]],
    ['from collections import deque\nx = deque(ns, 5)', [1, 2]],
  ])('is stored as the items that it has left: %s', (source, expected) => {
    expect(stored(source, { ns: [1, 2] }).x).toEqual(expected);
  });

  test('is refused if it does not end', () => {
    const { message } = fault('import itertools\nids = itertools.count()', {}, { storesVariables: true });
    expect(message).toContain('cannot hold an iterator of more than 10000 items');
  });
});

describe('Python', () => {
  test.each([
    ['a + 1', 3],
    [
      'list({"y": 0, **order,\n **{"apple": [*"ab", a]}, }.items())[:3]',
      [
        ['y', 0],
        ['zebra', 1],
        ['apple', ['a', 'b', 2]],
      ],
    ],
    ['[b, *c] = [*range(3)]\nc', [1, 2]],
    [
      'f"{-1234.5:,.2f}|{1234:>9,.1f}|{1234567:,}|{datetime.now():%d.%m. %H:%M}|{a!r}"',
      '-1,234.50|  1,234.0|1,234,567|31.01. 12:00|2',
    ],
    ['"É".lower() + "über".upper()', 'éÜBER'],
    [
      '[round(2.675, 2), round(0.125, 2), round(-1.115, 2), round(2.5), round(15, -1)]',
      [2.67, 0.12, -1.11, 2, 20],
    ],
    ['b = a * 2\n[b,\n b]  # both', [4, 4]],
    ['if a > 1:\n  return "big"\nreturn', 'big'],
    ['b = 1', null],
    ['d = {"z": 1, "{": a ** 2, # }\n "b": {}, }\nd["c"] = {1, 1}\nlist(d)', ['z', '{', 'b', 'c']],
    ['list({k: v for k, v in order.items() if k in{"zebra", "mango"}})', ['zebra', 'mango']],
    ['{"f": lambda x, y: x}["f"]({"s": "abc"[1:]}, 0)', { s: 'bc' }],
    ['from random import *\nimport uuid\n[randint(1, 1), len(str(uuid.uuid4()))]', [1, 36]],
    ['list(order)', ['zebra', 'apple', 'mango']],
    ['order["mango"] == {"b": 2, "m": 3, "z": 1} and type(order) is dict', true],
    ['"é😀\\n" + "two words".title() + "7".zfill(3)', 'é😀\nTwo Words007'],
    ['sorted(["bb", "a", "cc", "d", "aa"], key=len, reverse=True)', ['bb', 'cc', 'aa', 'a', 'd']],
    ['l = [3, 1, 2]\nl.sort()\nl', [1, 2, 3]],
    ['"a" in vars() and "order" in globals()', true],
    ['execution.getVariable("a") + len(execution.processBusinessKey)', 5],
    ['datetime.now() + timedelta(days=1)', temporal('dateTime', '2030-02-01T12:00:00')],
    ['datetime.date.today()', temporal('date', '2030-01-31')],
    ['from datetime import timedelta as t\nt(hours=1.5)', temporal('duration', 'PT1H30M')],
    [
      'datetime.strptime("3 Feb 2030 1:05 PM", "%d %b %Y %I:%M %p").strftime("%A %-d/%m %H:%M")',
      'Sunday 3/02 13:05',
    ],
    ['import time\ntime.time()', 1896091200],
    ['import json\njson.dumps(json.loads(\'{"z": [1], "a": null}\'))', '{"z": [1], "a": null}'],
    ['import re\nre.findall(r"\\d{2,3}", "1 22 4444")', ['22', '444']],
    [
      'import re\nm = re.match(r"(\\d){2}(?P<unit>\\w+)", "12µm")\n[m.group(), m.groups(), m.span("unit")]',
      ['12µm', ['2', 'µm'], [2, 4]],
    ],
    ['import re\nre.findall(r"\\bart\\b", "Art, part, éart, art", re.I)', ['Art', 'art']],
    ['import re\nre.sub(r"(\\w)\\n", r"\\1\\1 ", "a\\nb\\nc\\n", count=2)', 'aa bb c\n'],
    [
      'import re\n[re.split("([;,])", "a;b"), re.search("(?<=€)[]0-9]", "😀€5").start(), re.fullmatch("a", "ab")]',
      [['a', ';', 'b'], 2, null],
    ],
    [
      'from collections import defaultdict\nd = defaultdict(list)\nd["ab"].append(1)\n[d, dict(d)]',
      [{ ab: [1] }, { ab: [1] }],
    ],
    [
      'import copy\nc = copy.deepcopy({**order, "at": datetime.now()})\nc["mango"].clear()\n[list(c), len(order["mango"])]',
      [['zebra', 'apple', 'mango', 'at'], 3],
    ],
    ['list(dict(sorted(order["mango"].items()))) + list(dict.fromkeys("zaz"))', ['b', 'm', 'z', 'z', 'a']],
    [
      '["«à»".strip("«»"), "élan".title(), "É".isupper(), "a b c".split(maxsplit=1)]',
      ['à', 'Élan', true, ['a', 'b c']],
    ],
    ['f"{{{1234.5:,.2f}}}"', '{1,234.50}'],
    ['def f(n):\n  return n + f(n - 1) if n else 0\nf(100)', 5050],
    ['s = 0\nfor i in range(100000):\n  s += i % 7\ns', 299995],
  ])('%s', (source, expected) => expect(value(source, { a: 2, order })).toEqual(expected));

  test('takes a condition over several lines, and no prose', () => {
    expect(value('a > 1 and\n  a < 3', { a: 2 }, { mode: 'expression' })).toBe(true);
    expect(fault('the amount looks high', {}, { mode: 'expression' }).kind).toBe('syntax');
  });

  test('stores what it assigns and deletes, in order', () => {
    const variables = stored('import math\ndef f(): pass\norder["new"] = 4\nb = a\ndel a', { a: 1, order });
    expect(JSON.stringify(variables)).toBe(JSON.stringify({ order: { ...order, new: 4 }, b: 1 }));
  });

  test('works on thousands of records', () => {
    const rows = Array.from({ length: 2000 }, (_, id) => ({ id, name: `Order ${id}`, tags: ['a', 'b'] }));
    expect(stored('total = sum(row["id"] for row in rows)', { rows }).total).toBe(1_999_000);
  });

  test('reads dates in the zone of the run, and passes them through unchanged', () => {
    const all = [
      temporal('dateTime', '2030-01-31T13:00:00.5Z'),
      temporal('duration', 'P1M'),
      temporal('time', '09:00:00'),
    ];
    const source = '[all, datetime.now().hour, (all[0] - datetime.now()).total_seconds()]';
    expect(value(source, { all }, { timeZone: 'Asia/Tokyo' })).toEqual([all, 21, 3600.5]);
  });

  test('draws its randomness from the run', () => {
    const draw = (seed) => value('import random\nrandom.sample(range(99), 5)', {}, { random: () => seed });
    expect(draw(0.1)).toEqual(draw(0.1));
    expect(draw(0.1)).not.toEqual(draw(0.7));
  });

  test('prints, up to a limit', () => {
    expect(run('print("a", 1)\nprint("é", end="")').printed).toEqual(['a 1', 'é']);
    expect(run('print("x" * 200000)').printed.map((line) => line.length)).toEqual([100_000, 44]);
  });

  test('raises business errors', () => {
    const error = fault('raise BpmnError("LATE", "Too late")');
    expect(error).toBeInstanceOf(BpmnError);
    expect(error).toMatchObject({ code: 'LATE', message: 'Too late' });
  });

  test('gives the kind and line of a fault', () => {
    expect(fault('a = 1\n\nmissing + 1')).toMatchObject({ kind: 'unknownVariable', line: 3 });
    expect(fault('a = 1\nb = {}["k"]\na')).toMatchObject({
      kind: 'runtime',
      line: 2,
      message: 'KeyError: k',
    });
    expect(fault('import js').kind).toBe('unsupported');
    expect(fault('open("a.txt")').kind).toBe('runtime');
    expect(() => compile('while True: pass\nx = = 1')).toThrow(
      expect.objectContaining({ kind: 'syntax', line: 2 }),
    );
  });

  test('keeps nothing from one run to the next', () => {
    run('import builtins\nbuiltins.leak = 1');
    expect(fault('leak').kind).toBe('unknownVariable');
  });

  test.each([
    'while True: pass',
    'while True:\n  try: 1 / 0\n  except: pass',
    'while True: print("x")',
    'def f(): pass\nwhile True: f()',
    'while True: execution.setVariable("a", 1)',
    'import re\nre.match("(a+)+$", "a" * 60 + "b")',
    'import time\ntime.sleep(5)',
    '9 ** 9 ** 7',
    'def f(): f()\nf()',
    'all = []\nwhile True: all.append([1] * 100000)',
    'loop = []\nloop.append(loop)\nloop',
    'loop = []\nloop.append(loop)\nstr(loop)',
  ])('stops %j', (source) => {
    expect(fault(source).kind).toBe('limit');
    expect(value('1 + 1')).toBe(2);
  });
});
