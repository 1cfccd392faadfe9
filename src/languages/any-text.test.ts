import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BpmnError, CodeError } from './errors.ts';
import { GROOVY_CLASSES } from './groovy/methods/index.ts';
import { JAVA_CLASSES } from './java/packages.ts';
import { Pattern } from './patterns/pattern.ts';
import { describeReads } from './reads.ts';
import { interpreter } from './testing/try-code.ts';
import { temporal } from './values.ts';

const given = {
  n: 2,
  s: 'a b',
  l: [1, 'x'],
  m: { k: null },
  d: temporal('date', '2030-01-01'),
  p: temporal('duration', 'P1D'),
};
const OPERANDS = [
  ...Object.keys(given),
  'null',
  'true',
  '-1',
  '0',
  '1e400',
  '0.5',
  '"("',
  '""',
  'execution',
  'S(m)',
  '"__proto__"',
];
const SIGNS =
  '${ } { ( ) [ ] . , : ? ?. ; " \' / \\ + - * % ** = == < <= << .. ! && || -> ++ empty not in as def if else for return new try it'.split(
    ' ',
  );
const soup = fc
  .array(fc.constantFrom(...OPERANDS, ...SIGNS, ' ', '\n'), { maxLength: 12 })
  .chain((parts) => fc.constantFrom(parts.join(''), parts.join(' ')));
const methods = [...JAVA_CLASSES, ...GROOVY_CLASSES]
  .flatMap((definition) => Object.keys({ ...definition.methods, ...definition.groovyMethods }))
  .map((signature) => signature.replace(/\(.*/, ''))
  .concat('constructor');
const operand = fc.constantFrom(...OPERANDS);
const call = fc
  .tuple(operand, fc.constantFrom(...methods), fc.array(operand, { maxLength: 3 }))
  .map(([target, method, args]) => `(${target}).${method}(${args.join()})`);
const operation = fc
  .tuple(operand, fc.constantFrom(...'+ - * / % == < .. << in =~ +='.split(' ')), operand)
  .map((parts) => parts.join(' '));
const anyText = fc.oneof(fc.string({ unit: 'binary' }), soup, call, operation);

function expectValueOrClearError(run, source) {
  let value;
  try {
    ({ value } = run(source, given));
  } catch (error) {
    if (!(error instanceof CodeError || error instanceof BpmnError)) throw error;
    expect(error.message).toMatch(/\w/);
    expect(error.message).not.toContain('overran');
    return;
  }
  expect(JSON.parse(JSON.stringify(value))).toEqual(value);
}

test.each([
  ['juel', 3000],
  ['bare', 3000],
  ['groovy', 5000],
  ['javascript', 400],
  ['python', 400],
])('%s gives a value or a clear error for any text', async (language, numRuns) => {
  const { run } = await interpreter(language);
  const property = fc.property(anyText, (text) => {
    const source = language === 'juel' ? `\${${text}}` : text;
    expectValueOrClearError(run, source);
    for (const { name } of describeReads({ language, source })) expect(typeof name).toBe('string');
  });
  fc.assert(property, { seed: 4, numRuns });
});

test.each(['bare', 'groovy'])('%s takes long and deep text', async (language) => {
  const { run } = await interpreter(language);
  for (const part of [
    '(',
    '[',
    '{',
    '!',
    '- ',
    'n+',
    'n?',
    'm.',
    'n ',
    '"${',
    '/*',
    'if(n)',
    'n=',
    ' ',
    '\n',
    '[n:',
  ]) {
    expectValueOrClearError(run, `${part.repeat(20_000)}n`);
  }
});

test("regular expressions match as the host's do", () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', '.', '[ab]', '\\d'),
      tie('pattern').map((inner) => `(${String(inner)})`),
    ),
    piece: fc
      .tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '+?', '{2}', '{1,2}'))
      .map((parts) => parts.join('')),
    pattern: fc
      .array(fc.array(tie('piece'), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
      .map((options) => options.map((pieces) => pieces.join('')).join('|')),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '1'), maxLength: 6 });
  const property = fc.property(pattern, text, (source, subject) => {
    const found = new Pattern(source).findAll(subject).map(({ groups }) => groups[0]);
    expect(found).toEqual(subject.match(new RegExp(source, 'g')) ?? []);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
