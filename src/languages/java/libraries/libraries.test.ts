// What the corpus cannot hold: later versions of Groovy, the log, the run's randomness, and limits.
import { describe, expect, test } from 'vitest';
import { interpreter } from '../../testing/try-code.ts';

const groovy = await interpreter('groovy');

test.each([
  ["'abc'.md5()", '900150983cd24fb0d6963f7d28e17f72'],
  ["'abc'.bytes.sha256()", 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'],
  ["\"${'abc'}\".digest('SHA-1')", 'a9993e364706816aba3e25717850c26c9cd0d89d'],
  ["'??>'.bytes.encodeBase64Url().toString() + 'a'.bytes.encodeBase64Url(true)", 'Pz8-YQ=='],
  ["new String('Pz8-'.decodeBase64Url())", '??>'],
  ['[Optional.empty(), Optional.of(0)].collect { it ? 1 : 0 }', [0, 1]],
  ["['b', 'a'].stream().map(String::toUpperCase).sorted((x, y) -> x <=> y).toList()", ['A', 'B']],
  ["'b,a,b'.split(',').stream().toSet()", ['a', 'b']],
  ['java.util.stream.IntStream.range(0, 4).filter(n -> n % 2 == 1).sum()', 4],
])('a later Groovy gives for %s', (source, expected) => expect(groovy.value(source)).toEqual(expected));

describe('loggers', () => {
  const slf4j = "def log = org.slf4j.LoggerFactory.getLogger('a');";
  test.each([
    [`${slf4j} log.info('{} of {} {}', 1, ['x'])`, ['1 of [x] {}']],
    [`${slf4j} log.debug('\\\\{} \\\\\\\\{} {}', 'a,b'.split(','), null)`, ['{} \\[a, b] null']],
    [
      `${slf4j} log.error('no {} {}', 1, new IllegalStateException('shut'))`,
      ['no 1 {}', 'java.lang.IllegalStateException: shut'],
    ],
    [`${slf4j} if (log.debugEnabled) log.trace('{}', new Random(1))`, ['(a Random)']],
    ["@groovy.util.logging.Log class A { static f() { log.warning('w') } }; A.f()", ['w']],
    ["@groovy.util.logging.Slf4j class A { static f() { log.warn('{}', 1) } }; A.f()", ['1']],
    ['import a.Absent; println org.slf4j.LoggerFactory.getLogger(Absent.class).name', ['a.Absent']],
    ["import org.slf4j.MDC; MDC.put('id', '7'); println MDC.get('id')", ['7']],
    [
      "import java.util.logging.*; Logger.getLogger('a').log(Level.WARNING, '{1} {0}', ['x', 'y'] as Object[])",
      ['y x'],
    ],
    ['org.apache.log4j.Logger.getLogger(this.class).fatal([1])', ['[1]']],
    ["org.apache.logging.log4j.LogManager.getLogger('a').warn('{}!', 2)", ['2!']],
    ["org.apache.commons.logging.LogFactory.getLog('a').info('{}')", ['{}']],
  ])('%s', (source, lines) => expect(groovy.run(source).printed).toEqual(lines));

  test('are not kept as variables', () =>
    expect(groovy.stored("log = org.slf4j.LoggerFactory.getLogger('a'); count = 1")).toEqual({ count: 1 }));
});

test.each(['UUID.randomUUID().toString()', 'new Random().nextLong().toString()'])(
  "%s comes from the run's randomness",
  (source) => {
    const drawn = (number) => groovy.value(source, {}, { random: () => number });
    expect(drawn(0.3)).toBe(drawn(0.3));
    expect(drawn(0.3)).not.toBe(drawn(0.7));
  },
);

test.each([
  "new URL('https://shop.example/').text",
  "'https://shop.example/'.toURL().openConnection()",
  "new URL('file:///notes.txt')",
  "org.slf4j.MDC.get('setElsewhere')",
])('%s is refused, past any catch', (source) =>
  expect(groovy.fault(`try { ${source} } catch (Throwable e) { 1 }`).kind).toBe('unsupported'),
);

test.each([
  'java.util.stream.Stream.generate { 1 }.count()',
  'java.util.stream.LongStream.range(0, Long.MAX_VALUE).skip(9000000000).findFirst()',
  'def stream = [1].stream(); while (true) stream = stream.distinct()',
  "def text = 'é' * 200000; while (true) text.bytes",
  "def text = 'é ' * 50000; while (true) URLEncoder.encode(text, 'UTF-8')",
  "def text = '%41a' * 50000; while (true) URLDecoder.decode(text, 'UTF-8')",
  "def text = 'a.' * 100000; while (true) new URI('http://' + text + '/' + text).normalize()",
  "def data = ('x' * 300000).bytes; while (true) Base64.mimeDecoder.decode(Base64.mimeEncoder.encode(data))",
  "def data = ([-19] * 100000) as byte[]; while (true) new String(data, 'UTF-8')",
  "def text = 'x' * 400000; while (true) text.digest('SHA-512')",
  "while (true) 'x'.digest('SHA-512')",
  "def key = new javax.crypto.spec.SecretKeySpec('k'.bytes, 'a'); def mac = javax.crypto.Mac.getInstance('HmacSHA512'); mac.init(key); while (true) mac.doFinal()",
  'while (true) UUID.randomUUID()',
  'def data = new byte[400000]; while (true) new Random(1).nextBytes(data)',
  "def text = '&#1' * 100000; while (true) org.apache.commons.lang3.StringEscapeUtils.unescapeHtml4(text)",
  "def text = '1' * 400000 + 'x'; while (true) org.apache.commons.lang3.math.NumberUtils.isCreatable(text)",
  "def text = '1' * 400000 + 'x'; while (true) org.apache.commons.lang3.math.NumberUtils.isParsable(text)",
  "def text = ' ' * 400000; while (true) org.apache.commons.lang3.StringUtils.normalizeSpace(text)",
  "def log = org.slf4j.LoggerFactory.getLogger('a'); def text = '{}' * 100000; while (true) log.info(text, 1)",
  "org.apache.commons.lang3.StringUtils.leftPad('', 2000000000)",
])('%s is stopped', (source) => expect(groovy.fault(source).kind).toBe('limit'));
