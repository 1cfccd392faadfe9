import { expectAccessible } from './support/axe.ts';
import { bpmn, expect, path, test } from './support/fixtures.ts';

const between = (task) =>
  bpmn(`<startEvent id="a"/>${task}<userTask id="check" name="Check"/>${path('a work check')}`);

test('a call that is not implemented is marked, and can be mocked in the run and the model', async ({
  app,
  page,
}) => {
  await app.openModel(
    between(`<serviceTask id="work" name="Ask the day" activiti:type="shell"><extensionElements>
      <activiti:field name="command" stringValue="date"/><activiti:field name="arg1" expression="+%\${'A'}"/>
      <activiti:field name="outputVariable" stringValue="day"/></extensionElements></serviceTask>`),
  );
  await app.run();
  const mark = app.button('Ask the day: not implemented');
  await mark.click();
  const call = page.getByRole('region', { name: 'Call', exact: true });
  await expect(call).toContainText(/Shell: date \+%A.*Not implemented/);
  await expectAccessible(page);

  await app.button('Mock this task').click();
  await page.getByLabel('Its output').fill('Tuesday');
  await page.getByLabel('Keep it in the model').check();
  await app.button('Use the mock').click();
  await expect(call).toContainText(/Answer.*dayTuesday/);
  await expect(mark).toHaveCount(0);
  await expect((await app.tab('Variables')).getByLabel('Value of day')).toHaveValue('Tuesday');

  await app.button('Run the latest').click();
  await expect(await app.tab('Calls')).toContainText('No calls yet');
  await app.action('a', 'Start').click();
  await expect(call).toContainText(/Answer.*dayTuesday/);
});

test('an incident names the construct, and offers to mock the task', async ({ app, page }) => {
  await app.openModel(
    between(
      '<scriptTask id="work" name="Rate" scriptFormat="groovy"><script>new org.example.Rater().rate()</script></scriptTask>',
    ),
  );
  await app.run();
  await app.action('work', 'Incident').click();
  await expect(page.getByRole('dialog')).toContainText('the class org.example.Rater');
  await app.button('Mock this task').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add a variable' }).click();
  const dialog = page.getByRole('dialog', { name: 'Mock Rate' });
  await dialog.getByLabel('Variable name').fill('rating');
  await dialog.getByLabel('Value of rating').fill('5');
  await expectAccessible(page);
  await app.button('Use the mock').click();
  await expect(app.tokens('check')).toBeVisible();
  await expect((await app.tab('Variables')).getByLabel('Value of rating')).toHaveValue('5');
});

test('a call that is not implemented leads to its service file', async ({ app, page }) => {
  await app.openModel(between('<serviceTask id="work" name="Pay" camunda:class="com.acme.Pay"/>'));
  await app.run();
  await app.button('Pay: not implemented').click();
  await app.button('Write Pay.service.js').click();
  await expect(page.getByRole('banner')).toContainText('/ Pay.service.js');
});
