import { expect, test } from 'vitest';
import { describeReads, variablesRead } from './reads.ts';

test.each([
  ['juel', 'Dear ${name}, not this: #{order.total > limit ? a : b} ${now()}', 'name order limit a b'],
  ['juel', "${execution.getVariable('late') && !empty items}", 'late items'],
  ['bare', 'code.contains("x y") and count<3', 'code count'],
  [
    'feel',
    'some x in lines satisfies x.price > Credit Limit and string length(note) > 0',
    'lines Credit Limit note',
  ],
  ['feel', '{ sum: a + b, due: date and time(start) }', 'a b start'],
  [
    'javascript',
    'const t = lines.reduce((s, l) => s + l.price, 0); // rate\nprint(`${who}`, { key: t })',
    'lines who',
  ],
  ['javascript', 'for (const one of all) if (/x y/.test(one)) n = n + 1', 'all n'],
  [
    'python',
    'import math\ntotal = sum(l["p"] for l in lines)  # vat\nprint(f"{total} {unit}", end="")',
    'lines unit',
  ],
  [
    'groovy',
    'def t = 0\nlines.each { l -> t += l.price }\nString s = "$who"\nMath.max(t, floor)',
    'lines who floor',
  ],
  [
    'freemarker',
    'Dear ${name?upper_case!"you"}, <#-- ${not} --> <#if note?? && (total > 5)>${.now?date}</#if>' +
      '<#assign sum = base><#list lines as line>${line_index} ${line.price?string.currency} ${sum}</#list>' +
      '<#macro row label>${label}</#macro><@row label=title/>',
    'name note total base lines title',
  ],
])('%s: %j reads %s', (language, source, names) => {
  expect(variablesRead({ language, source }).join(' ')).toBe(names);
});

test.each([
  ['juel', '${approved == true}', { type: 'boolean', values: [true] }],
  ['juel', '${approved}', { type: 'boolean', values: [] }],
  ['juel', '${!approved}', { type: 'boolean' }],
  ['juel', '${items.size() > 2}', { type: 'list', values: [] }],
  ['juel', "${execution.getVariable('n') ge -2}", { name: 'n', type: 'number', values: [-2] }],
  ['python', "choice == 'Yes' or 'No' == choice", { type: 'text', values: ['Yes', 'No'] }],
  ['feel', 'tier in ("gold", "silver")', { type: 'text', values: ['gold', 'silver'] }],
  ['freemarker', '<#list lines as line>${line}</#list>', { name: 'lines', type: 'list' }],
  ['bare', 'days < 5', { type: 'number', values: [5] }],
  ['feel', 'order.total > 5', { type: 'map', fields: [{ name: 'total', type: 'number', values: [5] }] }],
])('%s: %s shows its type', (language, source, expected) => {
  expect(describeReads({ language, source }, { isCondition: true })).toMatchObject([expected]);
});
