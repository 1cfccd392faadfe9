// What compare/corpus cannot hold: the run's own objects, limits, and Groovy later than 2.4.
import { describe, expect, test } from 'vitest';
import { BpmnError } from '../errors.ts';
import { interpreter } from '../testing/try-code.ts';

const groovy = await interpreter('groovy');
const ON_JAVA = { rules: { runsOnJava: true } };

test.each([
  ['[1, 2].collect(n -> n * 2) + [3].collect((n) -> { n + 1 })', [2, 4, 4]],
  ['[" a "].collect(String::trim)', ['a']],
  ['var n = 0; do { n++ } while (n < 3); n', 3],
  ['def a = null; a ?= 5; a ?= 6; a', 5],
  ['[2 !in [1], "a" !instanceof String, null?[0]]', [true, false, null]],
  ['new int[] { 1, 2 }.sum()', 3],
  ['[1.005.round(2), 7.5 % 2, [1, 2].average(), ["a", "b"][1L]]', [1.01, 1.5, 1.5, 'b']],
  ['[List.of(1), Map.of("a", 2)]', [[1], { a: 2 }]],
  ['[].tap { add(1) }', [1]],
  ['out:println "a"; 1', 1],
])('later Groovy runs too: %s', (source, expected) => expect(groovy.value(source)).toEqual(expected));

describe('variables', () => {
  test('undeclared names are stored only when asked to', () => {
    const source = 'def own = 2\ntotal = own * n\ntwice = { it * 2 }';
    expect(groovy.run(source, { n: 7 }).variables).toEqual({ n: 7 });
    expect(groovy.stored(source, { n: 7 })).toEqual({ n: 7, total: 14 });
  });

  test.each([
    ['execution.getVariable("tags") << "b"', { tags: ['a', 'b'] }],
    ['def more = []; execution.setVariable("more", more); more << 1', { more: [1] }],
    ['execution.setVariable("same", tags); tags << "b"', { tags: ['a', 'b'], same: ['a', 'b'] }],
    ['def old = tags; execution.setVariable("tags", []); old << "b"', { tags: [] }],
    ['def old = tags; execution.removeVariable("tags"); old << "b"', { tags: undefined }],
    ['execution.variables.order.lines[0].count++', { order: { lines: [{ count: 2 }] } }],
  ])('a change in place reaches the variable that holds the object: %s', (source, changes) => {
    const given = { tags: ['a'], order: { lines: [{ count: 1 }] } };
    expect(groovy.run(source, given).variables).toEqual({ ...given, ...changes });
  });

  test('reading sets nothing', () => {
    const set = [];
    const given = { all: [{ due: { $type: 'dateTime', iso: '2030-01-01T01:00:00+01:00' }, big: 3e9 }] };
    groovy.run('all.each { it.due; it.big }', given, { set: (name) => set.push(name) });
    expect(set).toEqual([]);
  });

  test('a number whose digits JSON has lost can be passed on, but not used', () => {
    const given = { order: { id: 2 ** 60, count: 1 } };
    expect(groovy.value('order.count++; order', given)).toEqual({ id: 2 ** 60, count: 2 });
    for (const use of ['"$order.id"', 'order.id + 1', 'order.id == 1', 'order.id > 1'])
      expect(groovy.fault(use, given)).toMatchObject({
        kind: 'unsupported',
        message: expect.stringContaining('digits'),
      });
  });

  test.each([
    'java.lang.Long',
    'java.math.BigDecimal',
    'java.util.HashMap',
    'java.util.HashSet',
    'java.math.RoundingMode',
  ])('a variable that only claims to be a %s is refused', (className) => {
    const given = { odd: { $type: 'java', class: className, value: true } };
    expect(groovy.fault('"$odd"', given).message).toContain(className);
  });
});

describe("the project's classes", async () => {
  const files = Object.entries({
    'Pricing.groovy': `package shop
      import shop.tax.Rates
      import com.example.Client
      class Pricing extends Step {
        Client client = new Client()
        BigDecimal gross(net) { net * (1 + Rates.VAT) }
        def send() { client.send() }
        def fail() { null.size() }
      }`,
    'Step.groovy': `package shop
      import org.camunda.bpm.engine.delegate.*
      abstract class Step implements JavaDelegate {
        int count
        String toString() { "step $count" }
        void decline(DelegateExecution execution) {
          execution.setVariable('why', getClass().simpleName)
          throw new BpmnError('DECLINED')
        }
      }`,
    'Rates.groovy': 'package shop.tax\nclass Rates { static final VAT = 0.20 }\nenum Band { LOW, HIGH }',
    'Broken.groovy': 'class Broken {\n def f( }',
  }).map(([name, source]) => ({ name, source, language: 'groovy' }));
  const [withFiles, juel] = await Promise.all([interpreter('groovy', files), interpreter('juel', files)]);

  test('are found by their imports, and a field that needs a missing class is missed only where it is used', () => {
    expect(withFiles.value('import shop.*\n"${new Pricing().gross(10)}"')).toBe('12.00');
    expect(withFiles.fault('new shop.Pricing().send()')).toMatchObject({
      kind: 'unsupported',
      message: expect.stringContaining('the class com.example.Client'),
    });
  });

  test('set variables and throw business errors', () => {
    const written = {};
    const error = withFiles.fault(
      'new shop.Pricing().decline(execution)',
      {},
      { set: (name, value) => (written[name] = value) },
    );
    expect([error instanceof BpmnError, error.code, written]).toEqual([true, 'DECLINED', { why: 'Pricing' }]);
  });

  test('a fault has the line of the script, and names the place in the file', () => {
    expect(withFiles.fault('1\nnew shop.Pricing().fail()')).toMatchObject({
      line: 2,
      message: 'Cannot call "size" on null (Pricing.groovy, line 8)',
    });
    expect(withFiles.fault('new Broken()').message).toContain('(Broken.groovy, line 2)');
  });

  test('their objects are the same in the next script, and in JUEL', () => {
    const source = 'class Own extends shop.Step {}; [new Own(count: 2), shop.tax.Band.HIGH]';
    const [own, band] = withFiles.value(source, {}, { keepsTypes: true });
    expect(withFiles.value('[own.count, band.ordinal()]', { own, band })).toEqual([2, 1]);
    expect(withFiles.fault('"$own"', { own }).kind).toBe('unsupported');
    const pricing = { $type: 'java', class: 'shop.Pricing', value: { count: 3 } };
    expect(juel.value('${pricing}: ${pricing.gross(10)}', { pricing })).toBe('step 3: 12.00');
  });
});

test('a class needs its import only on a Java engine', () => {
  expect(groovy.value('RoundingMode.UP.name()')).toBe('UP');
  expect(groovy.fault('RoundingMode.UP', {}, ON_JAVA).message).toContain('import java.math.RoundingMode');
});

test('prints', () => {
  expect(groovy.run('print "a"\nprintln 1 + 1\nSystem.out.println([b: 1])').printed).toEqual(['a2', '[b:1]']);
});

test("an exception tells the engine its classes, though it is an application's own", () => {
  expect(
    groovy.fault('import a.NotFoundException\nthrow new NotFoundException("gone", new IOException())'),
  ).toMatchObject({
    message: 'NotFoundException: gone',
    exception: {
      className: 'a.NotFoundException',
      rootCause: 'java.io.IOException',
      bases: expect.arrayContaining(['java.lang.Exception']),
    },
  });
});

test.each([
  ['1\n\nmissing + 1', 'unknownVariable', '"missing"', 3],
  ['[1].each {\n null.a\n}', 'runtime', 'of null', 2],
  ['def a = (1 +\n)', 'syntax', 'Expected a value', 2],
  ['1\nnew java.io.File("a")', 'unsupported', 'java.io.File', 2],
  ['try { Runtime.getRuntime() } catch (Throwable t) {}', 'unsupported', 'Runtime', 1],
  ['try { "ls".execute() } finally { return 1 }', 'unsupported', 'execute()', 1],
  ['"a".substring(0, 1, 2)', 'unsupported', 'substring(Integer, Integer, Integer)', 1],
])('refuses %j', (source, kind, words, line) => {
  expect(groovy.fault(source)).toMatchObject({ kind, line, message: expect.stringContaining(words) });
});

test('a loop of 100,000 turns is within the limit', () => {
  expect(groovy.value('long sum = 0; for (int i = 0; i < 100000; i++) { sum += i }; sum')).toBe(
    4_999_950_000,
  );
  expect(groovy.value('def sum = 0.0; 10000.times { sum += 0.10 }; "$sum"')).toBe('1000.00');
});

test.each([
  'while (true) try { 1 / 0 } catch (e) {}',
  'def m = new HashMap(); for (i = 0; ; i++) { m[[i]] = i; m.keySet().first() }',
  'def f() { f() }\nf()',
  'class A { def a = new A() }; new A()',
  'def s = "x"; while (true) s += s',
  'def s = "x"; while (true) s = "$s$s"',
  'def l = [1]; 60.times { l = [l, l] }; "$l"',
  'def l = []; l << l; l',
  'def m = [:]; m.m = m; m.hashCode()',
  '1..2000000000',
  'def n = 9G; while (true) n *= n',
  'def n = 1.1; while (true) n *= n',
  'new BigDecimal("1e999999999") + 1',
  'while (true) 1 / 7.0',
])('stops %j', (source) => expect(groovy.fault(source).kind).toBe('limit'));
