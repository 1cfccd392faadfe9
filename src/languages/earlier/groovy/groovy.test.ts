import { describe, expect, test } from 'vitest';
import { BpmnError } from '../../errors.ts';
import { interpreter } from '../../testing/try-code.ts';
import { temporal } from '../../values.ts';

const { run, value, fault, stored } = await interpreter('groovy', [], 2);
const given = {
  n: 7,
  none: null,
  lines: [
    { sku: 'b', price: 0.1 },
    { sku: 'a', price: 0.2 },
  ],
};

describe('the entries, keys and values of a map', () => {
  const stock = { b: 2, a: 1, c: 1 };
  test.each([
    ['stock.each { it.value *= 2 }', { b: 4, a: 2, c: 2 }],
    ['for (e in stock.entrySet()) e.setValue(e.key)', { b: 'b', a: 'a', c: 'c' }],
    ['stock.find { it.value == 1 }.value++', { b: 2, a: 2, c: 1 }],
    ['Set keys = stock.keySet(); keys.remove("b"); keys.remove("c")', { a: 1 }],
    ['stock.keySet().retainAll(["a", "x"])', { a: 1 }],
    ['stock.values().remove(1)', { b: 2, c: 1 }],
    ['stock.entrySet().removeIf { it.value == 1 }', { b: 2 }],
    ['stock.removeAll { key, count -> count == 1 }', { b: 2 }],
    ['stock.retainAll { it.key > "a" }', { b: 2, c: 1 }],
    ['stock.values().clear()', {}],
  ])('change it: %s', (source, expected) => {
    expect(run(source, { stock }).variables.stock).toEqual(expected);
  });

  test.each([
    'stock.keySet().sort().remove("a")',
    '(stock.keySet() as List).remove(0)',
    'ArrayList counts = stock.values(); counts.clear()',
    'new ArrayList(stock.keySet()).clear()',
    'stock.keySet().toList().clear()',
    'stock.findAll { true }.each { it.value = 0 }',
  ])('leave it alone once copied: %s', (source) => {
    expect(run(source, { stock }).variables.stock).toEqual(stock);
  });
});

describe('Groovy', () => {
  test.each([
    ['def s = [1, 1] as Set; s << 1; s.add(2); s.remove(1); s', [2]],
    [
      'new Date().plus(1).plus(2, ChronoUnit.HOURS).format(DateTimeFormatter.ofPattern("d MMM HH"))',
      '1 Feb 14',
    ],
    [
      'new SimpleDateFormat("dd.MM.yy HH:mmXXX").parse("3.02.30 10:00+01:00")',
      temporal('dateTime', '2030-02-03T09:00:00Z'),
    ],
    [
      '[ChronoUnit.DAYS.between(LocalDate.of(2030, 1, 1), LocalDate.now()), Duration.between(LocalDate.now(), new Date()).toHours()]',
      [30, 12],
    ],
    [
      '["a1 b22".findAll(/\\d+/), "a1".find(/x/), "a,b,c".count(","), lines[0].subMap(["sku"])]',
      [['1', '22'], null, 2, { sku: 'b' }],
    ],
    ['Variables.objectValue([n]).serializationDataFormat("application/json").create()', [7]],
    ['[lines.max { 1 }.sku, lines.min { a, b -> 0 }.sku, [2, null, 1].min()]', ['b', 'b', 1]],
    ['switch (n * 100000) { case 0..<700000: return 1; case 700000..9999999: return 2 }', 2],
    ['[n in 9000000..1, 1.5 in 1..2, n !in 1..<7]', [true, false, true]],
    ['["hello"[0..<-1], [4, 5, 6][[0, 2]]]', ['hell', [4, 6]]],
    [
      'Set<String> s = []; s << "a" << "a"; [s + ["a", "b"], s + "b" == ["b", "a"] as Set]',
      [['a', 'b'], true],
    ],
    ['int half(x) { x / 2 }\nint i = n; i /= 2; [i, half(n), -2 ** 2]', [3, 3, -4]],
    ['if (n\n > 1) Math.abs(n\n - 9) + (1\n + [1].sum { def a = it\n -a })', 2],
    ['out:println "a"; none.equals(1) || Boolean.TRUE', true],
    ['def m = [:]; m.get("a", []) << 1; m', { a: [1] }],
    ['"a=1".replaceAll(/(\\w)=(\\d)/) { all, k, v -> v + k } + String.format(\'%2$s%1$s\', 1, 2)', '1a21'],
    [
      '[Arrays.asList("a b".split(" ")), lines.unique { a, b -> 0 }.size(), Double.toString(1.5)]',
      [['a', 'b'], 1, '1.5'],
    ],
    ['new Date(130, 1, 3)', temporal('dateTime', '2030-02-03T00:00:00Z')],
    ['def s = new StringBuilder(); 10000.times { s << "a line" }; s.length()', 60000],
    ['def a = 1, b = 2; a + b * n ** 2 / 4', 25.5],
    ['int half = n / 2\nString text = half\ntext + 1', '31'],
    ['def sum = 0\nfor (i in 1..<5) { if (i == 2) continue; sum += i }\nsum', 8],
    ['def sum = 0\nfor (int i = 0; ; i++) {\n if (i > 3) break\n sum++\n}\nreturn sum', 4],
    ['for (Map line : lines) if (line.sku == "a") return line.price', 0.2],
    ['if (n < 5) "low"\nelse if (n < 9) { "mid" }\nelse "high"', 'mid'],
    ['switch (n) {\ncase 1: return "one"\ncase 5..9:\ncase 20: "some"; break\ndefault: "many"\n}', 'some'],
    ['"n is $n, ${lines[-1].sku.toUpperCase()}\\t${[a: [1]]}" + \'$n\'', 'n is 7, A\t[a:[1]]$n'],
    ['none?.a?.b() ?: "fallback"', 'fallback'],
    ['lines.sum { it.price }', 0.3],
    ['lines\n  .findAll { it.price > 0 }\n  .sort { a, b -> a.sku <=> b.sku }*.sku.join("-")', 'a-b'],
    ['lines.collectEntries { [(it.sku): it.price] }.collect { k, v -> "$k=$v" }', ['b=0.1', 'a=0.2']],
    ['def all = []; ["x", "y"].eachWithIndex { s, i -> all << s * (i + 1) }; all', ['x', 'yy']],
    ['(1..4).inject(1) { product, i -> product * i }', 24],
    ['def m = [:]; m.a = 1; m["b"] = [2]; m.b[0] += 1; m', { a: 1, b: [3] }],
    ['fact(5)\n\ndef fact(int k, by = 1) { k < 2 ? 1 : k * fact(k - by) }', 120],
    ['def twice = { it * 2 }; twice(twice.call(1))', 4],
    [
      '[n in [7], "12" as int, (int) 2.9, n instanceof Number, "hello"[1..-2], lines.sku]',
      [true, 12, 2, true, 'ell', ['b', 'a']],
    ],
    ['"A-12" ==~ /[A-Z]-\\d+/ && ("k=v" =~ /(\\w)=(\\w)/)[0][2] == "v"', true],
    ['List<String> l = new ArrayList<>(); l.add("a"); l', ['a']],
    ['import groovy.json.*\nJsonOutput.toJson(new JsonSlurper().parseText(\'{"a": 1}\'))', '{"a":1}'],
    ['String.format("%05d %,.2f", n, 1234.565) + Math.max(1, 2)', '00007 1,234.572'],
    ['new Date() + 1', temporal('dateTime', '2030-02-01T12:00:00Z')],
    ['java.time.LocalDate.now().plusDays(1)', temporal('date', '2030-02-01')],
    [
      'try { throw new IllegalStateException("no") } catch (BpmnError e) { 1 } catch (e) { e.message } finally { 3 }',
      'no',
    ],
    ['try { "x".toInteger() } catch (NumberFormatException e) { -1 } // no number', -1],
  ])('%s', (source, expected) => expect(value(source, given)).toEqual(expected));

  test('stores undeclared names only when asked to', () => {
    const source = 'def own = 2\ntotal = own * n';
    expect(run(source, { n: 7 }).variables).toEqual({ n: 7 });
    expect(stored(source, { n: 7 })).toEqual({ n: 7, total: 14 });
  });

  test('writes back a list that it changes through another name', () => {
    const source =
      'def mine = execution.getVariable("tags")\nmine << "b"\nexecution.setVariable "count", tags.size()';
    expect(run(source, { tags: ['a'] }).variables).toEqual({ tags: ['a', 'b'], count: 2 });
  });

  test('prints', () => {
    expect(run('print "a"\nprintln 1 + 1\nSystem.out.println([1])').printed).toEqual(['a2', '[1]']);
  });

  test('throws business errors', () => {
    const error = fault('throw new org.camunda.bpm.engine.delegate.BpmnError("LATE", "Too late");');
    expect(error).toBeInstanceOf(BpmnError);
    expect(error).toMatchObject({ code: 'LATE', message: 'Too late' });
  });

  test.each([
    ['1\n\nmissing + 1', 'unknownVariable', '"missing"', 3],
    ['[1].each {\n none.a\n}', 'runtime', 'of null', 2],
    ['def a = (1 +\n)', 'syntax', 'Expected a value', 2],
    ['1\nclass Order {}', 'unsupported', 'class Order', 2],
    ['new java.io.File("a")', 'unsupported', 'java.io.File', 1],
    ['try { Calendar.getInstance() } catch (e) {}', 'unsupported', 'Calendar', 1],
    ['String.format("%tF", new Date())', 'unsupported', '%t', 1],
    ['lines.stream()', 'unsupported', '"stream"', 1],
  ])('refuses %j', (source, kind, words, line) => {
    expect(fault(source, given)).toMatchObject({ kind, line, message: expect.stringContaining(words) });
  });

  test.each([
    'while (true) {}',
    'while (true) try { 1 / 0 } catch (e) {}',
    'while (true) println "x"',
    'while (true) execution.setVariable("a", UUID.randomUUID())',
    'while (true) new Date().plusDays(1).format("yyyy")',
    'def m = [:]; for (i = 0; ; i++) m["k$i"] = i',
    'def f() { f() }\nf()',
    'def s = "x"; while (true) s += s',
    'def l = [1]; while (true) l = [l, l]',
    'def l = [1]; 60.times { l = [l, l] }; "$l"',
    'def l = []; l << l; l',
    '1..2000000000',
  ])('stops %j', (source) => expect(fault(source).kind).toBe('limit'));
});
