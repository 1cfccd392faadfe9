// Values are held to the real FreeMarker by the corpus in compare. Here are faults and limits.
import { expect, test } from 'vitest';
import { interpreter } from '../testing/try-code.ts';

const { fault, run } = await interpreter('freemarker');
const order = { customer: null, lines: [1, 2] };

test.each([
  ['a\n${absent}', 'unknownVariable', 2, /no variable "absent"/],
  ['\n\n${order.customer.name}', 'runtime', 3, /^order\.customer is null or missing/],
  ['<#list order.lines as n>\n${n == 1}</#list>', 'runtime', 2, /n == 1 is a boolean, which needs \?c/],
  ['${order.lines.size()}', 'runtime', 1, /order\.lines is a sequence, whose Java methods FreeMarker hides/],
  ['a\n<#if true>', 'syntax', 2, /<#if> needs its <\/#if>/],
  ['a\n${"${1 +}"}', 'syntax', 2, /Expected a value/],
  ['a\n<#include "b.ftl">', 'unsupported', 2, /directive <#include>/],
  ['${order?api}', 'unsupported', 1, /built-in \?api/],
  ['${"java.io.File"?new()}', 'unsupported', 1, /built-in \?new/],
  ['<#attempt>${.version}<#recover></#attempt>', 'unsupported', 1, /\.version/],
])('%j is a fault', (source, kind, line, message) => {
  expect(fault(source, { order })).toMatchObject({ kind, line, message: expect.stringMatching(message) });
});

test('what a template assigns is its own', () => {
  expect(run('<#assign a = 2><#global b = 3>${a}', { a: 1 }, { storesVariables: true })).toMatchObject({
    value: '2',
    variables: { a: 1 },
  });
});

test.each(['\n', '\r\n', '\r'])('keeps the line ends %j, and drops those of lines with only a tag', (end) => {
  const source = ['<#list 1..2 as n>', '${n}', '</#list>', 'End', ''].join(end);
  expect(run(source).value).toBe(['1', '2', 'End', ''].join(end));
});

const endless = (body) => `<#list 1..9999 as a><#list 1..9999 as b>${body}</#list></#list>`;

test.each([
  endless(''),
  endless('${a * b / 7}'),
  endless('${(c.d)!}'),
  endless('<#attempt>${a?size}<#recover></#attempt>'),
  endless('${a?string("0." + b?c?replace("[1-9]", "0", "r"))}'),
  endless('${"a + b"?eval}'),
  `<#assign long = 1..100000>${endless('<#assign x = long?seq_contains("a")>')}`,
  `<#assign long = (1..20000)?map(n -> n % 7 + "")>${endless('<#assign x = long?sort>')}`,
  '<#assign s = "ab"><#list 1..99 as n><#assign s += s></#list>',
  '<#assign s = [1]><#list 1..99 as n><#assign s += s></#list>',
  '${(1..2000000000)?size}',
  '${"a"?left_pad(2000000000)}',
  '<#macro m><@m/></#macro><@m/>',
  '<#function f a=f()></#function>${f()}',
  '<#assign s = "s?eval">${s?eval}',
  `\${${'('.repeat(5000)}`,
  `\${1${'+1'.repeat(5000)}}`,
  '<#if true>'.repeat(5000),
])('endless or huge work is stopped (%#)', (source) => {
  expect(fault(source).kind).toBe('limit');
});
