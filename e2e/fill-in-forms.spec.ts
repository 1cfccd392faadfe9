import { start } from '../src/engine/testing/elements.ts';
import { bpmn, expect, flow, nodes, path, test } from './support/fixtures.ts';

async function openTaskWith(app, components) {
  const schema = JSON.stringify({ components }).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  await app.openModel(
    bpmn(`<extensionElements><zeebe:userTaskForm id="f">${schema}</zeebe:userTaskForm></extensionElements>
      <userTask id="u"><extensionElements><zeebe:formDefinition formKey="camunda-forms:bpmn:f"/></extensionElements></userTask>`),
  );
  await app.run();
  await app.action('u', 'Fill in').click();
  return app.page.getByRole('article');
}

test('a task with no form gets one from the next conditions, and keeps what was typed', async ({
  app,
  page,
}) => {
  await app.openModel(
    bpmn(
      start('s') +
        nodes('userTask', 'u') +
        nodes('exclusiveGateway', 'x') +
        nodes('endEvent', 'yes no') +
        path('s u x') +
        flow('x', 'yes', '${approved && amount > 100}') +
        flow('x', 'no', '${!approved}'),
    ),
  );
  await app.run();
  await app.action('u', 'Fill in').click();
  const task = page.getByRole('article');
  await task.getByLabel('approved').check();
  await task.getByLabel('amount').fill('250');
  await app.tab('Variables');
  await app.tab('Tasks');
  await expect(task.getByLabel('amount')).toHaveValue('250');
  await app.button('Complete task').click();
  await app.expectStatus('completed');
  await expect(app.element('yes')).toHaveClass(/rh-taken/);
  await expect(page.getByRole('definition')).toHaveText(['true', '250']);
});

test('a form makes no request, runs no script and cannot hang the page', async ({ app, page, site }) => {
  const address = `${site.url}beacon`;
  const requests = [];
  page.on('request', (request) => request.url().includes('beacon') && requests.push(request.url()));
  const markup = `<b>Kept</b><img src="${address}" onerror="window.ran = true"><script>window.ran = true</script>
    <style>p { background: url(${address}) }</style><p style="background: url(${address})">Styled</p>
    <video poster="${address}"></video><form><input name="childNodes"></form><a href="javascript:window.ran = true">Link</a>`;
  const task = await openTaskWith(app, [
    { type: 'html', content: markup },
    { type: 'text', text: `![Logo](${address}) ${markup}` },
    { type: 'image', source: address, alt: 'Photo' },
    { type: 'iframe', url: address, label: 'Map' },
    {
      type: 'documentPreview',
      dataSource: `=[{documentId: "1", endpoint: "${address}", metadata: {contentType: "image/png", fileName: "a"}}]`,
    },
    { type: 'text', text: 'Sum: {{count(for a in 1..100000, b in 1..100000 return a)}}.' },
    { type: 'textfield', key: 'code', label: 'Code', validate: { pattern: '^(a+)+$' } },
  ]);
  await expect(task).toContainText('The image "Photo" is not loaded');
  await expect(task).toContainText('The page "Map" is not loaded');
  await expect(task).toContainText('takes too much work');
  await expect(task.locator('b').first()).toHaveText('Kept');
  await task.getByText('Link', { exact: true }).first().click();
  await task.getByLabel('Code').fill(`${'a'.repeat(60)}!`);
  await expect(task).toContainText('Field must match pattern');
  await task.getByLabel('Code').fill('aaa');
  await app.button('Complete task').click();
  await app.expectStatus('completed');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(requests).toEqual([]);
});

test('a component with a setting of the wrong type says so', async ({ app }) => {
  const task = await openTaskWith(app, [{ type: 'textfield', key: 'a', label: 5, validate: null }]);
  await expect(task.getByRole('alert')).toContainText('cannot be shown');
});

test('dates and times are written back in ISO form, and a day that has passed can be ruled out', async ({
  app,
  page,
}) => {
  const task = await openTaskWith(app, [
    { type: 'datetime', subtype: 'date', key: 'day', dateLabel: 'First day', disallowPassedDates: true },
    { type: 'datetime', subtype: 'time', key: 'hour', timeLabel: 'Opens at' },
    { type: 'datetime', subtype: 'datetime', key: 'back', dateLabel: 'Back on' },
  ]);
  await task.getByLabel('First day').fill('2001-07-15');
  await expect(task).toContainText('Choose today or a later day.');
  await task.getByLabel('First day').clear();
  await task.getByLabel('First day').pressSequentially('07152099');
  await task.getByLabel('Opens at').fill('09:30');
  await task.getByLabel('Back on').fill('2099-07-22T14:00');
  await page.keyboard.press('Enter');
  await app.expectStatus('completed');
  // The form is Camunda 8's, which stores dates as text.
  await expect(page.getByRole('definition')).toHaveText(['"2099-07-15"', '"09:30"', '"2099-07-22T14:00"']);
});
