import { describe, expect, test } from 'vitest';
import { Languages } from '../languages/languages.ts';
import { UnreadableError } from '../model/unreadable-error.ts';
import { loadDecisions } from './index.ts';

const DMN_13 = 'xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"';
const STANDARD = `${DMN_13} namespace="urn:main"`;
const CAMUNDA = `${DMN_13} namespace="http://camunda.org/schema/1.0/dmn" xmlns:camunda="http://camunda.org/schema/1.0/dmn"`;

const dmn = (body, attributes = STANDARD) => `<definitions ${attributes}>${body}</definitions>`;
const box = (tag, source, attributes = '') =>
  `<${tag} ${attributes}><text><![CDATA[${source}]]></text></${tag}>`;
const literal = (source) => box('literalExpression', source);
const decision = (id, body) => `<decision id="${id}" name="${id}">${body}</decision>`;
const needs = (role, href) => `<informationRequirement><${role} href="${href}"/></informationRequirement>`;
const knows = (href) => `<knowledgeRequirement><requiredKnowledge href="${href}"/></knowledgeRequirement>`;
const model = (id, parameter, body, requirements = '') =>
  `<businessKnowledgeModel id="${id}" name="${id}">${requirements}<encapsulatedLogic><formalParameter name="${parameter}"/>${body}</encapsulatedLogic></businessKnowledgeModel>`;

function table(
  attributes,
  rules,
  {
    input = `<input>${box('inputExpression', 'n')}</input>`,
    output = '<output name="out"/>',
    cell = '',
  } = {},
) {
  const rows = rules.map(
    ([when, ...results], index) =>
      `<rule id="r${index + 1}">${box('inputEntry', when, cell)}${results.map((result) => box('outputEntry', result)).join('')}</rule>`,
  );
  return `<decisionTable ${attributes}>${input}${output}${rows.join('')}</decisionTable>`;
}

async function decide(texts, variables = {}, { dialect, id = 'd', scripts = [], timeZone = 'UTC' } = {}) {
  const files = [texts].flat().map((text, index) => ({ name: `file${index + 1}.dmn`, text }));
  const languages = new Languages(scripts);
  await languages.load(scripts.map(({ language }) => language));
  const decisions = await loadDecisions(files, languages, { dialects: new Map() }, dialect);
  const printed = [];
  const known = new Map(Object.entries(variables));
  const context = {
    get: (name) => known.get(name),
    all: () => variables,
    now: 0,
    timeZone,
    random: () => 0,
    print: (line) => printed.push(line),
    hostObject: () => undefined,
  };
  return { ...decisions.evaluate(id, context), printed };
}

const valueOf = async (...args) => (await decide(...args)).value;

describe('FEEL', () => {
  const matches = async (entry, n, dialect) =>
    (await valueOf(dmn(decision('d', table('', [[entry, 'true']]))), { n }, { dialect })) ?? false;

  test.each([
    ['not("low", "high")', 4, true, false],
    ['not(1)', true, true, false],
    ['not("low")', null, true, true],
    ['10.50', 10.5, true, true],
    ['false', false, true, true],
    ['not(true)', false, true, false],
  ])('%s on %j matches by the standard: %j, and in Camunda: %j', async (entry, n, standard, camunda) => {
    const verdicts = [undefined, 'camunda7', 'camunda8'].map((dialect) => matches(entry, n, dialect));
    expect(await Promise.all(verdicts)).toEqual([standard, camunda, camunda]);
  });

  test('a sum of outputs is exact, and a column converts a number whatever its scale', async () => {
    const rules = [
      ['-', '0.10'],
      ['-', '0.20'],
    ];
    const summed = dmn(decision('d', table('hitPolicy="COLLECT" aggregation="SUM"', rules)));
    expect(await valueOf(summed, {}, { dialect: 'camunda8' })).toBe(0.3);
    const output = '<output name="out" typeRef="integer"/>';
    const typed = dmn(decision('d', table('', [['-', '1.50 * 2']], { output })));
    expect(await valueOf(typed, {}, { dialect: 'camunda7' })).toBe(3);
  });

  test.each([
    ['filter', 'match'],
    ['some', 'satisfies'],
  ])('a boxed %s is null if its condition gives text', async (tag, part) => {
    const condition = literal('if item = 8 then true else "no"');
    const boxed = `<${tag}><in>${literal('[7, 8]')}</in><${part}>${condition}</${part}></${tag}>`;
    expect(await valueOf(dmn(decision('d', boxed)))).toBeNull();
  });
});

describe('tables', () => {
  const rules = [
    ['> 0', '10'],
    ['[1..9]', '30'],
    ['not(5)', '40'],
    ['? * 2 = 10', '10'],
  ];
  const ranked = { output: `<output name="out">${box('outputValues', '40, 30, 10')}</output>` };

  test.each([
    ['hitPolicy="FIRST"', 10],
    ['hitPolicy="PRIORITY"', 30],
    ['hitPolicy="RULE ORDER"', [10, 30, 10]],
    ['hitPolicy="OUTPUT ORDER"', [30, 10, 10]],
    ['hitPolicy="COLLECT"', [10, 30, 10]],
    ['hitPolicy="COLLECT" aggregation="SUM"', 50],
    ['hitPolicy="COLLECT" aggregation="MIN"', 10],
    ['hitPolicy="COLLECT" aggregation="MAX"', 30],
    ['hitPolicy="COLLECT" aggregation="COUNT"', 3],
  ])('%s', async (policy, expected) => {
    expect(await valueOf(dmn(decision('d', table(policy, rules, ranked))), { n: 5 })).toEqual(expected);
  });

  test.each([
    ['', 'Decision "d": Rules 1, 2, 4 match, but the hit policy Unique allows only one'],
    ['hitPolicy="ANY"', 'match with different outputs'],
    ['hitPolicy="BEST"', 'no hit policy "BEST"'],
  ])('%j is refused', async (policy, message) => {
    await expect(decide(dmn(decision('d', table(policy, rules))), { n: 5 })).rejects.toThrow(message);
  });

  test('a default stands in when no rule matches, and input values limit "-"', async () => {
    const input = `<input>${box('inputExpression', 'n')}${box('inputValues', '[1..3]')}</input>`;
    const output = `<output name="a">${box('defaultOutputEntry', '"none"')}</output><output name="b"/>`;
    const file = dmn(decision('d', table('', [['-', '"some"', 'n']], { input, output })));
    expect(await valueOf(file, { n: 2 })).toEqual({ a: 'some', b: 2 });
    expect(await decide(file, { n: 4 })).toMatchObject({
      value: { a: 'none', b: null },
      printed: [expect.stringContaining('input 1')],
    });
  });

  test.each(['> 1 and < 9', '> 1 and ? < 9'])('%s is refused, since it could never match', async (entry) => {
    const file = dmn(decision('d', table('', [[entry, '1']])));
    await expect(decide(file, { n: 5 })).rejects.toThrow('Write a range');
  });

  test('a faulty cell is named, and spoils no other decision', async () => {
    const file = dmn(
      decision(
        'd',
        table('', [
          ['1', '1'],
          ['> >', '2'],
        ]),
      ) + decision('other', literal('1')),
    );
    await expect(decide(file)).rejects.toThrow('Decision "d": Rule 2, input 1: Expected a value');
    expect(await valueOf(file, {}, { id: 'other' })).toBe(1);
  });
});

describe('boxed expressions', () => {
  const entry = (name, body) => `<contextEntry>${name && `<variable name="${name}"/>`}${body}</contextEntry>`;
  const loop = (tag, part, body) =>
    `<${tag} iteratorVariable="i"><in>${literal('[1, 2]')}</in><${part}>${literal(body)}</${part}></${tag}>`;
  const twice = `<functionDefinition><formalParameter name="x"/>${literal('x * 2')}</functionDefinition>`;
  const call = `<invocation>${literal('f')}<binding><parameter name="x"/>${literal('4')}</binding></invocation>`;

  test.each([
    [
      'context',
      `<context>${entry('in stock', literal('1'))}${entry('b', literal('in stock + 1'))}</context>`,
      { 'in stock': 1, b: 2 },
    ],
    ['function and invocation', `<context>${entry('f', twice)}${entry('', call)}</context>`, 8],
    ['list', `<list>${literal('1')}<list/></list>`, [1, []]],
    ['relation', `<relation><column name="a"/><row>${literal('1')}</row></relation>`, [{ a: 1 }]],
    [
      'conditional',
      `<conditional><if>${literal('1 > 2')}</if><then>${literal('1')}</then><else>${literal('2')}</else></conditional>`,
      2,
    ],
    ['filter', loop('filter', 'match', 'item > 1'), [2]],
    ['for', loop('for', 'return', 'i * 3'), [3, 6]],
    ['some', loop('some', 'satisfies', 'i > 1'), true],
    ['every', loop('every', 'satisfies', 'i > 1'), false],
  ])('%s', async (_, body, expected) => {
    expect(await valueOf(dmn(decision('d', body)))).toEqual(expected);
  });
});

describe('requirements', () => {
  test('matches names the rules of every table', async () => {
    const file = dmn(
      decision('n', table('', [['-', '2']])) +
        model(
          'grade',
          'n',
          table('', [
            ['1', '"low"'],
            ['2', '"high"'],
          ]),
        ) +
        decision('d', needs('requiredDecision', '#n') + knows('#grade') + literal('[grade(n), grade(1)]')),
    );
    expect(await decide(file)).toMatchObject({
      rows: [{ d: ['high', 'low'] }],
      matches: [
        { decision: 'n', rules: ['r1'] },
        { decision: 'grade', rules: ['r2', 'r1'], inputs: [1] },
      ],
    });
  });

  test('knowledge models may call each other, but not for ever', async () => {
    const file = dmn(
      model('ping', 'n', literal('if n = 0 then "done" else pong(n - 1)'), knows('#pong')) +
        model('pong', 'n', literal('ping(n)'), knows('#ping')) +
        decision('d', knows('#ping') + literal('ping(start)')),
    );
    expect(await valueOf(file, { start: 50 })).toBe('done');
    await expect(decide(file, { start: -1 })).rejects.toMatchObject({ kind: 'limit' });
  });

  test('a decision service takes its input data, then its input decisions', async () => {
    const file = dmn(
      '<inputData id="i" name="i"/>' +
        decision('base', literal('100')) +
        decision(
          'gap',
          needs('requiredInput', '#i') + needs('requiredDecision', '#base') + literal('i - base'),
        ) +
        '<decisionService id="s" name="s"><outputDecision href="#gap"/><inputDecision href="#base"/><inputData href="#i"/></decisionService>' +
        decision('d', knows('#s') + literal('[s(5, 2), s(base: 1, i: 2)]')),
    );
    expect(await valueOf(file)).toEqual([3, 1]);
    expect(await valueOf(file, { i: 9, base: 2 }, { id: 's' })).toBe(7);
  });

  test('imports reach the types, inputs and models of other files', async () => {
    const shared = dmn(
      '<itemDefinition name="day"><typeRef>date</typeRef></itemDefinition>' +
        '<inputData id="due" name="due"><variable name="due" typeRef="day"/></inputData>' +
        model('later', 'day', literal('day + @"P1D"')),
      `${DMN_13} namespace="urn:shared"`,
    );
    const main = dmn(
      '<import name="my lib" namespace="urn:shared"/>' +
        decision(
          'd',
          '<variable name="d" typeRef="my lib.day"/>' +
            needs('requiredInput', 'urn:shared#due') +
            knows('urn:shared#later') +
            literal('my lib.later(my lib.due)'),
        ),
    );
    expect(await valueOf([main, shared], { due: '2030-01-31' })).toEqual({
      $type: 'date',
      iso: '2030-02-01',
    });
    await expect(decide(main)).rejects.toThrow('It requires "urn:shared#due"');
  });

  test('a value is coerced to its type, or becomes null with a line in the log', async () => {
    const small = `<itemDefinition name="small"><typeRef>number</typeRef>${box('allowedValues', '< 5')}</itemDefinition>`;
    const file = dmn(small + decision('d', `<variable name="d" typeRef="small"/>${literal('n')}`));
    expect(await valueOf(file, { n: [3] })).toBe(3);
    expect(await decide(file, { n: 7 })).toMatchObject({
      value: null,
      printed: [expect.stringContaining('7 does not fit the type small')],
    });
  });

  test('a dotted parameter does not hide the path that fills it', async () => {
    const file = dmn(
      model('m', 'order.total', literal('order.total + 1')) +
        decision('d', knows('#m') + literal('m(order.total)')),
    );
    expect(await valueOf(file, { order: { total: 2 } })).toBe(3);
  });

  test("FEEL entries call the project's functions", async () => {
    const scripts = [
      { name: 'tax.js', language: 'javascript', source: 'function gross(net) { return net * 2; }' },
    ];
    expect(await valueOf(dmn(decision('d', literal('gross(4)'))), {}, { scripts })).toBe(8);
  });
});

describe('dialects', () => {
  test.each([
    ['juel', 'size > 3'],
    ['javascript', 'size === 5'],
    ['groovy', 'size in [4, 5]'],
  ])('Camunda 7 entries in %s see a converted input variable', async (language, source) => {
    const input = `<input camunda:inputVariable="size">${box('inputExpression', '${n.trim()}', 'typeRef="integer"')}</input>`;
    const parts = {
      input,
      output: '<output name="out" typeRef="string"/>',
      cell: `expressionLanguage="${language}"`,
    };
    const file = dmn(decision('d', table('', [[source, '1']], parts)), CAMUNDA);
    expect(await valueOf(file, { n: ' 5 ' }, { dialect: 'camunda7' })).toBe('1');
    await expect(decide(file, { n: 'x' }, { dialect: 'camunda7' })).rejects.toThrow(
      'Input 1: "x" does not fit the column\'s type',
    );
  });

  test("Camunda 7 reads a table's local times in the run's zone", async () => {
    const rules = [
      ['< date and time("2030-01-01T09:00:00")', '"early"'],
      ['date and time("2030-01-01T09:00:00")', '"on time"'],
    ];
    const file = dmn(decision('d', table('', rules)), CAMUNDA);
    const given = { n: { $type: 'dateTime', iso: '2030-01-01T08:00:00Z' } };
    expect(await valueOf(file, given, { dialect: 'camunda7' })).toBe('early');
    expect(await valueOf(file, given, { dialect: 'camunda7', timeZone: 'Europe/Berlin' })).toBe('on time');
    expect(await valueOf(file, given, { dialect: 'camunda8' })).toBe(null);
  });

  test('a list of no hits is null in Camunda 8 only', async () => {
    const file = dmn(decision('d', table('hitPolicy="COLLECT"', [['1', '1']])), CAMUNDA);
    expect(await valueOf(file, { n: 2 }, { dialect: 'camunda8' })).toBe(null);
    expect(await valueOf(file, { n: 2 }, { dialect: 'camunda7' })).toEqual([]);
  });

  test("Flowable's entries call methods as JUEL, and its number columns convert", async () => {
    const rules = [['!= fn_now().toString()', 'n.concat("0")']];
    const output = '<output name="out" typeRef="number"/>';
    const file = dmn(
      decision('d', table('', rules, { output })),
      `${DMN_13} namespace="http://www.flowable.org/dmn"`,
    );
    expect(await valueOf(file, { n: '4' })).toBe(40);
  });

  test('Camunda knows a required decision by its id and by its outputs', async () => {
    const first = `<decision id="first" name="The first">${table('', [['-', '2']])}</decision>`;
    expect(
      await valueOf(
        dmn(first + decision('d', needs('requiredDecision', '#first') + literal('first + out')), CAMUNDA),
      ),
    ).toBe(4);
  });

  test("Spiff's entries are Python", async () => {
    const rules = [
      ['"a?"', '1'],
      ['!= "b"', '2'],
      ['"a" in ?', 'len(n) + 1'],
      ['not in ["a?"]', '4'],
      ['"b", "a?"', 'true'],
    ];
    const file = dmn(decision('d', table('hitPolicy="COLLECT"', rules)), CAMUNDA);
    expect(await valueOf(file, { n: 'a?' }, { dialect: 'spiff' })).toEqual([1, 2, 3, true]);
  });

  test.each(['20151101/dmn.xsd', '20180521/MODEL/', '20211108/MODEL/', '20230324/MODEL/'])(
    'reads %s',
    async (version) => {
      expect(
        await valueOf(dmn(decision('d', literal('1 + 1')), `xmlns="http://www.omg.org/spec/DMN/${version}"`)),
      ).toBe(2);
    },
  );
});

test.each([
  ['', 'It is empty'],
  [dmn(decision('d', '')).slice(0, -20), 'cut short'],
  ['<html/>', 'It is not DMN'],
  [dmn(decision('d', '') + decision('d', '')), 'the id "d"'],
  [
    dmn(decision('d', needs('requiredDecision', '#e')) + decision('e', needs('requiredDecision', '#d'))),
    '"d" requires "e" requires "d"',
  ],
])('broken file %# is refused by name', async (text, cause) => {
  const error = await decide(text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UnreadableError);
  expect(error.message).toMatch(/^Cannot read file1\.dmn\. /);
  expect(error.message).toContain(cause);
});
