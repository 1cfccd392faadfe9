import { expect, test } from 'vitest';
import { openTasks } from '../../engine/queries.ts';
import { visibleVariables } from '../../engine/variables.ts';
import { temporal } from '../../languages/values.ts';
import { bpmn, flow, nodes, path } from '../../runs/testing/models.ts';
import { rehearse } from '../../runs/testing/rehearse.ts';
import { documentForm } from './document-form.ts';
import { findForm } from './find-form.ts';
import { findFormFile } from './form-files.ts';
import { parseSchema } from './schema.ts';

async function found(task, variables = {}, files = []) {
  const { run } = await rehearse(bpmn(nodes('startEvent', 's') + path('s u') + task), [
    { start: 'p', variables },
  ]);
  const [{ wait, token }] = openTasks(run.state);
  return findForm({ run, files }, wait.node, token, visibleVariables(token));
}

const withProperties = (...properties) =>
  `<userTask id="u"><extensionElements>${properties.map((each) => `<activiti:formProperty ${each}/>`).join('')}</extensionElements></userTask>`;

const before = (...conditions) =>
  nodes('userTask', 'u') +
  nodes('exclusiveGateway', 'x') +
  path('u x') +
  conditions
    .map((condition, index) => nodes('endEvent', `e${index}`) + flow('x', `e${index}`, condition))
    .join('');

const submit = (form, changes = {}) => form.toVariables({ ...form.data, ...changes }, form.data);

test('fields are filled from variables, else from defaults, and write back with their type', async () => {
  const { form } = await found(
    withProperties(
      'id="days" type="long" default="1"',
      'id="twice" type="long" default="${days * 2}"',
      'id="from" type="date" default="31/01/2030"',
      'id="urgent" type="boolean"',
      'id="a.b" default="${unknown}"',
    ),
    { days: 4 },
  );
  expect(submit(form, { field0: 5 })).toEqual({
    days: 5,
    twice: 8,
    from: temporal('dateTime', '2030-01-31T00:00:00'),
    urgent: false,
    'a.b': '',
  });
});

test('a field that is left alone keeps its variable, and a read-only one is not written', async () => {
  const at = temporal('dateTime', '2030-01-31T09:00:00Z');
  const task = withProperties('id="code"', 'id="at" type="date"', 'id="fixed" writable="false"');
  const { form } = await found(task, { code: 7, at, fixed: 'x' });
  expect(Object.values(form.data)).toEqual(['7', '2030-01-31', 'x']);
  expect(submit(form)).toEqual({ code: 7, at });
});

test('a read-only field has no rule that could block the form', async () => {
  const { form } = await found(
    withProperties('id="a" required="true" writable="false"', 'id="b" required="true"'),
  );
  expect(form.schema.components.map(({ validate }) => validate.required)).toEqual([undefined, true]);
});

test('a date whose pattern has a time of day keeps it', async () => {
  const timed = (rest) => `type="date" datePattern="dd-MM-yyyy hh:mm" ${rest}`;
  const task = withProperties(timed('id="from" default="31-01-2030 9:30"'), timed('id="to"'));
  const { form } = await found(task, { to: temporal('date', '2030-02-01') });
  expect(Object.values(form.data)).toEqual(['2030-01-31T09:30', '2030-02-01T00:00']);
  expect(submit(form, { field1: '2030-02-01T17:00+01:00' })).toEqual({
    from: temporal('dateTime', '2030-01-31T09:30'),
    to: temporal('dateTime', '2030-02-01T17:00+01:00'),
  });
});

test('a form is offered from the conditions that follow', async () => {
  const task = before(
    '${ok && order.total > 5}',
    '${kind == "a"}',
    '${kind == "b"}',
    '${any != null}',
    'it is late',
  );
  const { form, isOffered } = await found(task, { order: { id: 1 } });
  expect(isOffered).toBe(true);
  expect(form.schema.components.map(({ label, type }) => [label, type].join(' '))).toEqual([
    'ok checkbox',
    'order.total number',
    'kind radio',
    'any textfield',
  ]);
  expect(submit(form, { field1: 6, field2: 'b', field3: '[1]' })).toEqual({
    ok: false,
    order: { id: 1, total: 6 },
    kind: 'b',
    any: [1],
  });
  expect(() => submit(form, { field3: '[1' })).toThrow('any: Write a list');
});

test('conditions after the next user task are left to it', async () => {
  const task = nodes('userTask', 'u v w') + path('u v') + flow('v', 'w', '${ok}');
  expect((await found(task)).form).toBeNull();
});

test('a form that is missing or broken is named', async () => {
  const task = '<userTask id="u" camunda:formKey="deployment:a.form"/>';
  expect((await found(task)).problem).toContain('"a.form" is not among');
  expect((await found(task, {}, [{ name: 'a.form', text: '{' }])).problem).toContain('It is not JSON');
});

test('a document writes its own keys, with dates typed and other members kept', () => {
  const day = { type: 'datetime', subtype: 'date', key: 'day' };
  const components = [
    { type: 'group', path: 'trip', components: [day] },
    { type: 'dynamiclist', path: 'stops', isRepeating: true, components: [day] },
    { type: 'textfield', key: 'hidden' },
  ];
  const variables = { trip: { id: 1 }, stops: [{ id: 2 }], hidden: 'h', other: 1 };
  const form = documentForm({ type: 'default', components }, variables);
  const entered = { trip: { day: '2030-01-01' }, stops: [{ day: '2030-01-02' }, { day: null }] };
  const present = { stops: [{ id: 2, day: '2030-01-02' }, { day: null }] };
  expect(form.toVariables(entered, form.data, present)).toEqual({
    trip: { id: 1, day: temporal('date', '2030-01-01') },
    stops: [{ id: 2, day: temporal('date', '2030-01-02') }, { day: null }],
  });
});

test('a row keeps its own members when others are removed or added', () => {
  const components = [{ type: 'textfield', key: 'name' }];
  const list = { type: 'dynamiclist', path: 'rows', isRepeating: true, components };
  const since = temporal('date', '2030-01-01');
  const rows = ['a', 'b', 'c'].map((name, id) => ({ id, name, since }));
  const form = documentForm({ type: 'default', components: [list] }, { rows });
  const [, second, third] = form.data.rows;
  const present = [{ ...second, name: 'renamed' }, third, { name: 'new' }];
  const entered = present.map(({ name }) => ({ name }));
  expect(form.toVariables({ rows: entered }, form.data, { rows: present })).toEqual({
    rows: [{ id: 1, name: 'renamed', since }, rows[2], { name: 'new' }],
  });
});

test('a form is found by id before its name, and an original before its copy', () => {
  const file = (name, id) => ({ name, text: `\uFEFF${JSON.stringify({ id, components: [] })}` });
  const files = [file('a copy.form', 'b'), file('a.form', 'b'), file('b.form', 'c')];
  expect(['b', 'a copy', 'app:forms/b.form', ''].map((name) => findFormFile(files, name)?.name)).toEqual([
    'a.form',
    'a copy.form',
    'b.form',
    undefined,
  ]);
});

const nested = (depth) => ({ type: 'group', components: depth > 0 ? [nested(depth - 1)] : [] });

test.each([
  [null, 'must be an object'],
  [{ type: 'textfield', key: 'a.__proto__' }, 'cannot be the key'],
  [{ type: 'dynamiclist', defaultRepetitions: 1e9, components: [] }, 'more than 2000'],
  [nested(30), 'nested more than 20'],
])('a schema is refused with its cause: %#', (component, message) => {
  expect(() => parseSchema(JSON.stringify({ components: [component] }))).toThrow(message);
});

test('a property whose expression is a path writes there, and one that is not readable sets its default', async () => {
  const { form } = await found(
    withProperties(
      'id="street" expression="#{address.street}"',
      'id="channel" readable="false" default="web"',
      'id="origin" readable="false" default="form"',
    ),
    { address: { street: 'Old Road', town: 'Leeds' }, origin: 'import' },
  );
  expect(form.schema.components).toMatchObject([{ label: 'street' }]);
  expect(form.data.field0).toBe('Old Road');
  expect(form.toVariables({ field0: 'New Road' }, form.data)).toEqual({
    address: { street: 'New Road', town: 'Leeds' },
    channel: 'web',
  });
});
