import { describe, expect, test } from 'vitest';
import { HostObject } from '../../host-object.ts';
import { interpreter } from '../../testing/try-code.ts';
import { temporal } from '../../values.ts';

const juel = await interpreter('juel', [], 2);
const bare = await interpreter('bare', [], 2);
const given = {
  n: 7,
  name: 'Order 12',
  none: null,
  tags: ['a', 'b'],
  order: { total: 40, paid: true, lines: [{ sku: 'B1' }] },
  json: '{"a":{"b":[1,2]},"s":"x"}',
};
const at = (iso) => temporal('dateTime', iso);

describe('JUEL', () => {
  test.each([
    ['1 + 2 * 3 - -1', 8],
    ['authenticatedUserId', null],
    [
      '[vars:getOrDefault(unset, 3), variables:exists("n"), var:gt(unset, 1), var:lte(n, 7)]',
      [3, true, false, true],
    ],
    [
      '[var:contains(tags, "a", "c"), var:containsAny(tags, "a", "c"), var:notEmpty(unset)]',
      [false, true, false],
    ],
    ['[collection:allOf(tags, "a, b"), collection:noneOf("6, 7.0", n)]', [true, false]],
    ['date:addDate(fn_date("2030-01-31"), 0, 1, 1)', at('2030-03-01T00:00:00Z')],
    ['order.has("paid") && order.path("lines").get(0).get("sku").asText() == "B1"', true],
    ['execution.getVariableTyped("n").getValue()', 7],
    ['n div 2 + n mod 4', 6.5],
    ['n gt 5 and not (n eq 8) or missing', true],
    ['"5" + 1', 6],
    ['none + 1', 1],
    ['"7" == n && "TRUE" == true', true],
    ['"10" < "9" && 10 > "9"', true],
    ['none < 1 || none >= 1 || none == 0', false],
    ['empty none && empty "" && !empty tags && !empty 0', true],
    ['n > 9 ? "a" : n > 5 ? "b" : "c"', 'b'],
    ['n > 9 ? name:now()', at('2030-01-31T12:00:00Z')],
    ['n > 5 ? vars:get(n) : 0', 7],
    ['execution.getVariableTyped("unset")', null],
    ['name += "!" += 1', 'Order 12!1'],
    ["'it\\'s }'", "it's }"],
    ['order.lines[0]["sku"]', 'B1'],
    ['[order.nothing.deeper, tags[5], order.constructor]', [null, null, null]],
    ['order.getTotal() == 40 && order.isPaid()', true],
    ['name.substring(0, 5).toUpperCase().concat("s")', 'ORDERs'],
    ['name.matches("(?i)order \\\\d{1,3}")', true],
    ['name.replaceAll("(\\\\w+) (\\\\d+)", "$2-$1")', '12-Order'],
    ['"a, b,,".split(",\\\\s*")', ['a', 'b']],
    ['tags.contains("b") && tags.size() == 2 && order.containsKey("paid")', true],
    ['execution.parent.id += execution.getProcessBusinessKey()', '1A-7'],
    ['execution.parent.parent', null],
    ['execution.hasVariable("none") && !execution.hasVariable("other")', true],
    ['dateTime().plusMonths(1).withTimeAtStartOfDay().toDate()', at('2030-02-28T00:00:00Z')],
    ['dateTime().toString("EEE d MMM yyyy \'at\' HH:mm")', 'Thu 31 Jan 2030 at 12:00'],
    ['now() < dateTime().plusSeconds(1) && dateTime().year == 2030', true],
    ['S(json).prop("a").prop("b").elements()[1].numberValue()', 2],
    ['JSON(json).jsonPath("$.a.b[0]").value()', 1],
    ['S("{}").prop("k", 1)', { k: 1 }],
    ['order.prop("total").value()', 40],
  ])('${%s}', (source, expected) => expect(juel.value(`\${${source}}`, given)).toEqual(expected));

  test('fills in text', () => {
    expect(juel.value('#{n} of ${tags}${none}, $5 \\${n}', given)).toBe('7 of ["a","b"], $5 ${n}');
  });

  test('adds days by the calendar of the run', () => {
    const options = { now: Date.parse('2030-03-30T11:00:00Z'), timeZone: 'Europe/Berlin' };
    expect(juel.value('${dateTime().plusDays(1)}', {}, options)).toEqual(at('2030-03-31T10:00:00Z'));
  });

  test.each([
    ['tags.add("c")', { tags: ['a', 'b', 'c'] }],
    ['execution.getVariable("tags").remove("a")', { tags: ['b'] }],
    ['order.lines[0].put("qty", 2)', { order: { ...given.order, lines: [{ sku: 'B1', qty: 2 }] } }],
    ['order.setTotal(1)', { order: { ...given.order, total: 1 } }],
    ['order.prop("paid", false)', { order: { ...given.order, paid: false } }],
    ['execution.setVariable("n", n + 1)', { n: 8 }],
  ])('writes back ${%s}', (source, changes) => {
    expect(juel.run(`\${${source}}`, given).variables).toEqual({ ...given, ...changes });
  });

  test('reaches the task and the objects of services', () => {
    const fields = { assignee: null, candidateGroups: ['sales'] };
    const task = { id: '9', fields: () => fields, update: (changes) => Object.assign(fields, changes) };
    const pi = new HostObject(
      'pi',
      () => undefined,
      (method) => (method === 'who' ? 'clerk' : undefined),
    );
    const hostObject = (name) => (name === 'pi' ? pi : undefined);
    juel.run('${task.setAssignee(pi.who())}${task.addCandidateGroup("legal")}', {}, { task, hostObject });
    expect(fields).toEqual({ assignee: 'clerk', candidateGroups: ['sales', 'legal'] });
  });

  test.each([
    ['a\n${missing}', 'unknownVariable', 'There is no variable "missing"', 2],
    ['${name + 1}', 'runtime', 'concat()', 1],
    ['${name.shout()}', 'runtime', 'has no method "shout"', 1],
    ['${n &&\n}', 'syntax', 'Expected a value but found "}"', 2],
    ['${n = 1}', 'syntax', 'found "="', 1],
    ['${"a".repeat(60).concat("b").matches("(a+)+")}', 'limit', 'too much work', 1],
    ['${name.repeat(99999999)}', 'limit', 'too large', 1],
    ['${tags.add(tags)}', 'limit', 'contains itself', 1],
  ])('refuses %j', (source, kind, words, line) => {
    expect(juel.fault(source, given)).toMatchObject({ kind, line, message: expect.stringContaining(words) });
  });
});

describe('bare expressions', () => {
  test.each([
    'n<8',
    'n = 7 AND name <> "x"',
    'name.contains("12")',
    'not n = 8',
    'True',
    'true()',
    'n === 7',
    "bpmn:getDataObject('n') > 1",
  ])('%s holds', (source) => expect(bare.value(source, given)).toBe(true));

  test.each(['amount is high', 'approved?', 'more than 5', '> 5'])('%s is prose', (source) => {
    expect(bare.fault(source, given).kind).toBe('syntax');
  });
});
