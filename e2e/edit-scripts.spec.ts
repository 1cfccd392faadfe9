import { expectAccessible } from './support/axe.ts';
import { CodeView, showDocument } from './support/editors.ts';
import { bpmn, expect, flow, nodes, path, test } from './support/fixtures.ts';
import { centreOf, exported } from './support/modeling.ts';

const entry = (page, name) => page.getByRole('group', { name: 'Code' }).getByRole('button', { name });

/** A straight flow has no height, so Playwright takes it for hidden. */
async function clickFlow(app, id) {
  const { x, y } = await centreOf(app.element(id).locator('.djs-hit'));
  await app.page.mouse.click(x, y);
}

test('a script is written with completion, tried, and undone in one step', async ({ app, page }) => {
  const samples = `<extensionElements><rehearsal:sampleVariables>{"order":{"net":100}}</rehearsal:sampleVariables></extensionElements>`;
  await app.openModel(bpmn(`${samples}<scriptTask id="tax" camunda:resultVariable="gross"/>`));
  await app.element('tax').click();
  await entry(page, 'Edit script').click();
  const code = new CodeView(page);
  const outcome = page.getByRole('status', { name: 'Outcome' });
  await code.typeAtEnd('ord');
  await expect(code.suggestions).toContainText('order');
  await page.keyboard.press('Tab');
  await page.keyboard.type('.');
  await expect(code.suggestions).toContainText('net');
  await expect(code.problem).toContainText('Line 1:');

  await code.replace("console.log('hi');\nexecution.setVariable('tax', order.net / 5);\norder.net * 2");
  await expect(code.problem).toHaveCount(0);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(app.button('Try it')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(outcome).toHaveText(/Result200\.0Changed variablestax = 20\.0Printedhi/);
  await expectAccessible(page);

  await page.getByRole('dialog').getByLabel('Language').selectOption('Python');
  await code.replace('\n\nx = 1\n1 / 0');
  await app.button('Try it').click();
  await expect(outcome).toContainText('Line 4:');

  await code.typeAtEnd(' +');
  await app.button('Done').click();
  await expect.poll(() => exported(app.page)).toMatch(/scriptFormat="python"[^]*1 \/ 0 \+</);
  await app.button('Undo').click();
  expect(await exported(app.page)).not.toMatch(/scriptFormat|:?script>/);
  await expect(app.button('Undo')).toBeDisabled();
});

test('a Camunda 8 condition is FEEL, and is tried on the values of a run', async ({ app, page }) => {
  const mapping = `<zeebe:ioMapping><zeebe:output source="=70" target="amount"/></zeebe:ioMapping>`;
  const start = `<startEvent id="s"><extensionElements>${mapping}</extensionElements></startEvent>`;
  await app.openModel(bpmn(start + nodes('userTask', 'a b') + path('s a b')));
  await app.run();
  await expect(app.tokens('a')).toHaveCount(1);
  await app.mode('Model');
  await clickFlow(app, 'a-b');
  await entry(page, 'Edit condition').click();
  await new CodeView(page).replace('amount between 50 and 100');
  await page.getByLabel('Values to try').selectOption('live');
  await expect(page.getByLabel('Value of amount')).toHaveValue('70');
  await app.button('Try it').click();
  await expect(page.getByRole('region', { name: 'Result' })).toHaveText('Resulttrue');
  await app.button('Done').click();
  await expect.poll(() => exported(app.page)).toContain('>=amount between 50 and 100<');
});

test('listeners, mappings and events are edited in the namespace of their file', async ({ app, page }) => {
  const task = (inner) => `<task id="t"><extensionElements>${inner}</extensionElements></task>`;
  const code = new CodeView(page);
  const cases = [
    [task('<spiff:preScript>a = 1</spiff:preScript>'), 'pre-script', 'a = 2', '<spiff:preScript>a = 2<'],
    [
      task(
        '<flowable:executionListener event="end"><flowable:script language="groovy">1</flowable:script></flowable:executionListener>',
      ),
      'execution listener (end)',
      'println 2',
      '<flowable:script language="groovy">println 2<',
    ],
    [
      task(
        '<camunda:inputOutput><camunda:inputParameter name="n">${1}</camunda:inputParameter></camunda:inputOutput>',
      ),
      'input parameter (n)',
      '${2}',
      '<camunda:inputParameter name="n">${2}<',
    ],
    [
      '<intermediateCatchEvent id="t"><conditionalEventDefinition/></intermediateCatchEvent>',
      'condition',
      '${ready}',
      'FormalExpression">${ready}<',
    ],
  ];
  for (const [index, [element, label, typed, written]] of cases.entries()) {
    await app.openModel(bpmn(element), `case${index}.bpmn`);
    await app.element('t').click();
    await entry(page, `Edit ${label}`).click();
    await code.replace(typed);
    await app.button('Done').click();
    await expect.poll(() => exported(app.page)).toContain(written);
  }
});

test('one click writes the service of a task, and the run uses it', async ({ app, page }) => {
  const task = '<serviceTask id="t" activiti:class="org.example.Charge" activiti:resultVariable="receipt"/>';
  await app.openModel(bpmn(nodes('startEvent', 's') + task + flow('s', 't')));
  await app.element('t').click();
  await entry(page, 'Charge.service.js').click();
  const code = new CodeView(page);
  await expect(code.lines).toContainText('org.example.Charge');
  await code.typeAtEnd('return 6 * 7001');
  await showDocument(app, 'model.bpmn');
  await expect(entry(page, 'Open what it runs')).toBeVisible();
  await app.run();
  await app.expectStatus(/completed/i);
  await expect(await app.tab('Variables')).toContainText('42006');
});
