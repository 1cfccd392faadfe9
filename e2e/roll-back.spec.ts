import { expectAccessible } from './support/axe.ts';
import { bpmn, expect, path, test } from './support/fixtures.ts';

const mock = (json) => `<rehearsal:mock>${JSON.stringify(json)}</rehearsal:mock>`;
const extensions = (inner) => `<extensionElements>${inner}</extensionElements>`;
const charge = (json) =>
  `<serviceTask id="charge" name="Charge" camunda:class="Charge">${extensions(mock(json))}</serviceTask>`;

async function runWithTransactions(app, body) {
  await app.openModel(bpmn(`<startEvent id="a"/>${body}<userTask id="ship" name="Ship"/>`));
  await app.mode('Run');
  await app.page.getByLabel('Speed of tokens').selectOption({ label: '5×' });
  await app.button('Run settings').click();
  await app.page.getByLabel('Roll back on a fault').check();
  await app.button('Close').click();
}

test('a completion that is rolled back says why, and keeps what was typed', async ({ app, page }) => {
  const form =
    '<camunda:formData><camunda:formField id="card" label="Card" type="string"/></camunda:formData>';
  await runWithTransactions(
    app,
    `<userTask id="order" name="Order">${extensions(form)}</userTask><task id="note" name="Note"/>
    ${charge({ fault: 'The bank is down', times: 1 })}${path('a order note charge ship')}`,
  );
  await expect(page.getByRole('img', { name: 'Save point while waiting at Order' })).toBeVisible();
  await app.action('a', 'Start').click();
  await app.action('order', 'Fill in').click();
  await page.getByRole('textbox', { name: 'Card' }).fill('4242');
  await app.button('Complete task').click();

  const notice = page.getByRole('alert').filter({ hasText: 'rolled back' });
  await expect(notice).toContainText(/Charge.*The bank is down/);
  await expect(app.tokens('order')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Card' })).toHaveValue('4242');
  await expect((await app.tab('Progress')).getByRole('button', { name: /Note/ })).toContainText(/ahead/i);
  await expectAccessible(page);

  await app.button('Complete task').click();
  await expect(app.tokens('ship')).toBeVisible();
  await expect(notice).toHaveCount(0);
});

test('a start that is rolled back leads back to its dialog', async ({ app, page }) => {
  await runWithTransactions(app, charge({ fault: 'The bank is down', times: 1 }) + path('a charge ship'));
  await app.action('a', 'Start with variables').click();
  await page.getByLabel('Variable name').fill('amount');
  await page.getByLabel('Value of amount').fill('12');
  await page.getByLabel('Business key').fill('A-1');
  await page.keyboard.press('Enter');
  await app.button('Edit and try again').click();
  await expect(page.getByLabel('Value of amount')).toHaveValue('12');
  await expect(page.getByLabel('Business key')).toHaveValue('A-1');
  await page.keyboard.press('Enter');
  await expect(app.tokens('ship')).toBeVisible();
  await expect((await app.tab('Instances')).getByTestId('instance-status')).toHaveCount(1);
});

test('a job is tried again, and its incident offers to mock the element at fault', async ({ app, page }) => {
  const cycle = '<camunda:failedJobRetryTimeCycle>R2/PT5M</camunda:failedJobRetryTimeCycle>';
  await runWithTransactions(
    app,
    `<serviceTask id="book" name="Book" camunda:asyncBefore="true" camunda:expression="\${1}">${extensions(cycle)}</serviceTask>
    ${charge({ fault: 'The bank is down' })}${path('a book charge ship')}`,
  );
  await app.action('a', 'Start').click();
  await expect(await app.tab('Timers')).toContainText(/Book.*Next try.*1 left/);
  await app.action('book', 'Try again now').click();
  await app.action('book', 'Incident').click();
  await expect(page.getByRole('dialog')).toContainText('The fault is at "Charge"');
  await app.button('Mock Charge').click();
  await page.getByLabel('Times that it fails').fill('2');
  await page.getByLabel('In place of its work').selectOption('Return these values');
  await app.button('Use the mock').click();
  await expect(app.tokens('ship')).toBeVisible();
});
