// Seeded random FreeMarker templates, in which tags, text and white space meet in every order.
import fc from 'fast-check';

const space = fc.constantFrom('\n', '\n', '\n  ', ' ', ' \n', '\n\n', '\t', '\r\n');
const leaf = fc.constantFrom(
  'a',
  'b c',
  '${count}',
  '<#-- note -->',
  '<#-- two\nlines -->',
  '<#assign x = 1>',
  '<#assign\nx = 1 y = 2>',
  '<#setting locale="en_US">',
  '<@m/>',
);
const trim = fc.constantFrom('<#t>', '<#lt>', '<#rt>', '<#nt>');

const BLOCKS = [
  (first) => `<#if approved>${first}</#if>`,
  (first, second) => `<#if !approved>${first}<#else>${second}</#if>`,
  (first, second) => `<#list 1..2 as i>${first}<#sep>${second}</#list>`,
  (first, second) => `<#list none as i>${first}x<#else>${second}</#list>`,
  (first, second) => `<#list 1..2>${first}<#items as i>${second}</#items>${first}</#list>`,
  (first, second) => `<#switch count>\n<#case 3>${first}<#default>${second}</#switch>`,
  (first) => `<#assign kept>${first}</#assign>[\${kept}]`,
  (first) => `<#compress>${first}</#compress>`,
  (first) => `<@m>${first}</@m>`,
];

const run = (...others) =>
  fc
    .array(fc.oneof({ arbitrary: space, weight: 9 }, { arbitrary: leaf, weight: 5 }, ...others), {
      maxLength: 6,
    })
    .map((parts) => parts.join(''));
const block = (inner) => ({
  arbitrary: fc.tuple(fc.constantFrom(...BLOCKS), inner, inner).map(([form, ...parts]) => form(...parts)),
  weight: 5,
});

const body = run(block(run(block(run()), trim)), trim);

export const randomTemplate = fc
  .tuple(body, space, space)
  .map(([text, before, after]) => text.concat('<#macro m>', before, '<#nested>', after, '</#macro>'));
