import { expectAccessible } from './support/axe.ts';
import { bpmn, expect, path, test } from './support/fixtures.ts';
import { exported, openGroup } from './support/modeling.ts';

const extensions = (inner) => `<extensionElements>${inner}</extensionElements>`;
const job = (type, more = '') => extensions(`<zeebe:taskDefinition type="${type}"/>${more}`);
const between = (body, rootElements?) =>
  bpmn(`<startEvent id="a"/>${body}<userTask id="check" name="Check"/>`, rootElements);

test('a job is failed into an incident, retried, and failed with an error and variables', async ({
  app,
  page,
}) => {
  await app.openModel(
    between(
      `<serviceTask id="pay" name="Pay">${job('pay', '<rehearsal:mock>{"wait":true}</rehearsal:mock>')}</serviceTask>
      <boundaryEvent id="declined" attachedToRef="pay">
        ${extensions('<zeebe:ioMapping><zeebe:output source="=reason" target="reason"/></zeebe:ioMapping>')}
        <errorEventDefinition errorRef="e"/></boundaryEvent>
      <endEvent id="z"/>${path('a pay z', 'declined check')}`,
      '<error id="e" errorCode="DECLINED"/>',
    ),
  );
  await app.run();
  await app.action('pay', 'Fail').click();
  await page.getByLabel('Message (optional)').fill('Timed out');
  await expectAccessible(page);
  await app.button('Fail the job').click();
  await app.action('pay', 'Incident').click();
  await expect(page.getByRole('dialog')).toContainText('no retries left: Timed out');
  await app.button('Retry').click();

  await app.action('pay', 'Fail').click();
  await page.getByLabel('The worker reports').selectOption('A BPMN error');
  await page.getByLabel('Variable name').fill('reason');
  await page.getByLabel('Value of reason').fill('expired');
  await app.button('Fail the job').click();
  await expect(app.tokens('check')).toBeVisible();
  await expect((await app.tab('Variables')).getByLabel('Value of reason')).toHaveValue('expired');
});

test('a message that is published early is listed, and taken once something waits', async ({ app, page }) => {
  await app.openModel(
    between(
      `<userTask id="pack" name="Pack"/><receiveTask id="paid" name="Paid" messageRef="m"/>${path('a pack paid check')}`,
      `<message id="m" name="payment">${extensions('<zeebe:subscription correlationKey="=&quot;A-1&quot;"/>')}</message>`,
    ),
  );
  await app.run();
  await app.button('Publish a message').click();
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('payment');
  await page.getByLabel('Correlation key').fill('A-1');
  await page.getByLabel('Message id').fill('p1');
  await page.getByLabel('Variable name').fill('amount');
  await page.getByLabel('Value of amount').fill('12');
  await app.button('Publish').click();
  const messages = page.getByRole('tabpanel', { name: 'Messages' });
  await expect(messages).toContainText(/payment not taken yet.*A-1/);
  await expectAccessible(page);
  await app.action('pack', 'Complete').click();
  await expect(app.tokens('check')).toBeVisible();
  await expect(messages).toContainText('taken by p');
});

const AGENT = between(
  `<adHocSubProcess id="agent" name="Agent">${job('agent')}
    <userTask id="weather" name="Weather">${extensions(`<zeebe:ioMapping>
      <zeebe:input source="=fromAi(toolCall.city, &quot;Where to look&quot;)" target="city"/></zeebe:ioMapping>`)}</userTask>
    <userTask id="news" name="News"/>
  </adHocSubProcess>${path('a agent check')}`,
);

test('the user chooses the activities of an agent, with their parameters', async ({ app, page }) => {
  await app.openModel(AGENT);
  await app.run();
  await app.action('weather', 'Run').click();
  await page.getByLabel('Value of toolCall.city').fill('Oslo');
  await page.keyboard.press('Enter');
  const variables = await app.tab('Variables');
  await variables.getByRole('button', { name: /^Weather/ }).click();
  await expect(variables.getByLabel('Value of city')).toHaveValue('Oslo');
  await app.action('weather', 'Complete').click();
  await app.action('agent', 'Finish choosing').click();
  await expect(app.tokens('check')).toBeVisible();
});

test('the mock of an agent runs the activities that are ticked', async ({ app, page }) => {
  await app.openModel(AGENT);
  await app.element('agent').click({ position: { x: 30, y: 12 } });
  const group = await openGroup(page, 'Mock');
  await group.getByLabel('In a rehearsal').selectOption('Return these values');
  await group.getByLabel('Run News').check();
  await expect.poll(() => exported(page)).toMatch(/"activateElements":\s*\[\s*"news"/);
  await app.run();
  await app.action('news', 'Complete').click();
  await expect(app.tokens('check')).toBeVisible();
});
