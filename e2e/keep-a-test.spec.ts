import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { fields } from '../src/services/testing/service-models.ts';
import { expectAccessible } from './support/axe.ts';
import { changeCondition } from './support/editing.ts';
import { bpmn, expect, path as chain, test } from './support/fixtures.ts';

/** Exports the project, unpacks it, and gives one of its tests to the command. */
async function runExported(app, testName) {
  const { bytes } = await app.download('Project as zip');
  const paths = Object.entries(unzipSync(bytes)).map(([name, content]) => {
    const path = join(test.info().outputDir, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  });
  const file = paths.find((path) => path.endsWith(`${testName}.scenario.json`));
  return spawnSync(process.execPath, ['bin/rehearsal.js', 'run', file], { encoding: 'utf8' });
}

test('a recorded test fails at the right step once the model is broken, and so under the command', async ({
  app,
  page,
}) => {
  await app.run();
  await app.action('twoDays', 'Skip').click();
  await expect(app.element('reminded')).toHaveClass(/rh-taken/);
  await app.action('review', 'Complete').click();
  await app.expectStatus('completed');
  await app.button('Save as test').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name', { exact: true }).fill('Granted late');
  await dialog.getByLabel('Passes of Book leave').fill('2');
  await expect(dialog.getByRole('status')).toContainText('It fails. Step 6: expected passed.book to be 2');
  await dialog.getByLabel('Passes of Book leave').fill('1');
  await expect(dialog.getByRole('status')).toHaveText('It passes.');
  await expectAccessible(page);
  await app.button('Save').click();
  await expect(await app.tab('Tests')).toContainText(/\d passed, 0 failed/);
  expect((await runExported(app, 'Granted late')).status).toBe(0);

  await changeCondition(app, 'short', '${days < 2}');
  const tests = await app.tab('Tests');
  await app.button('Run all tests').click();
  await tests.getByRole('button', { name: 'Granted late failed' }).click();
  const failures = tests.getByRole('list', { name: 'Failures' });
  await expect(failures.getByRole('listitem')).toHaveText([/^Step 6, after: Complete Review request/]);
  await expect(failures.getByRole('row', { name: 'Status' }).getByRole('cell')).toHaveText([
    '"completed"',
    '"active"',
  ]);
  await expectAccessible(page);

  const { status, stdout } = await runExported(app, 'Granted late');
  expect(status).toBe(1);
  expect(stdout).toContain('After: Complete Review request');
  expect(stdout).toContain('Step 6: expected status to be "completed", but it was "active".');
  expect(stdout.match(/Step \d+/g)).toHaveLength((await failures.getByRole('row').count()) - 1);

  await app.button('Debug step 6').click();
  await expect(app.tokens('approve')).toBeVisible();
  await app.button('Step back').click();
  await expect(app.element('approve')).toHaveClass(/rh-next-move/);
});

test('what the tests reach is painted on the diagram', async ({ app }) => {
  const tests = await app.tab('Tests');
  await app.button('Run all tests').click();
  await expect(tests).toContainText(/\d passed, 0 failed/);
  await expect(app.element('short')).toHaveAttribute('data-covered', 'true');
  await changeCondition(app, 'short', '${days < 0}');
  await expect(app.element('book')).not.toHaveAttribute('data-covered');
  await app.button('Run all tests').click();
  await expect(app.element('book')).toHaveAttribute('data-covered', 'true');
  await expect(app.element('short')).toHaveAttribute('data-covered', 'false');
  await expect(app.element('short').locator('.djs-visual > path')).toHaveCSS('stroke', 'rgb(197, 40, 61)');
  await tests.getByLabel('Coverage').uncheck();
  await expect(app.element('book')).not.toHaveAttribute('data-covered');
});

test('a test opens as JSON, where a wrong key is named', async ({ app, page }) => {
  await (await app.tab('Tests')).getByRole('button', { name: 'JSON' }).click();
  const editor = page.locator('.monaco-editor').first();
  await expect(editor).toContainText('"steps"');
  await app.button('Run test').click();
  await expect(page.getByTestId('verdict')).toHaveText('passed');

  await editor.click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('End');
  await page.keyboard.type('"sead": 2,');
  await expect(editor.locator('.squiggly-warning, .squiggly-error')).toBeVisible();
  await app.button('Run test').click();
  await expect(page.getByRole('list', { name: 'Failures' })).toContainText('"sead" is not a key here');
  await expectAccessible(page);
});

test('a misspelt id that would fail no step is warned of', async ({ app, page }) => {
  const steps = [{ expect: { passed: { remnid: 0 } } }];
  const files = ['leave-request.bpmn'];
  await app.openFile('typo.scenario.json', JSON.stringify({ scenario: 1, files, steps }));
  await app.button('Run test').click();
  await expect(page.getByTestId('verdict')).toHaveText('passed');
  await expect(page.getByText('The model has no element "remnid"')).toBeVisible();
});

const MAIL = fields({ to: 'cy@example.org', subject: 'Claim of 900', text: 'We will pay soon.' });
const CLAIM = bpmn(
  `<startEvent id="start"/>
  <userTask id="review" name="Review claim" activiti:candidateGroups="claims" activiti:dueDate="P2D"/>
  <serviceTask id="tell" name="Tell customer" activiti:type="mail"><extensionElements>${MAIL}</extensionElements></serviceTask>
  <serviceTask id="pay" name="Pay" activiti:class="org.example.Pay">
    <extensionElements>${fields({ currency: 'EUR' })}</extensionElements>
  </serviceTask>
  <serviceTask id="book" name="Book" activiti:expression="\${ledger}"/>
  ${chain('start review tell pay book')}`,
);

test("a task's details, a call and a mail are recorded, and can be changed and removed", async ({
  app,
  page,
}) => {
  await app.openModel(CLAIM);
  await app.run();
  await app.action('review', 'Complete').click();
  await app.expectStatus('incident');
  await app.button('Save as test').click();
  const dialog = page.getByRole('dialog');
  const trial = dialog.getByRole('status');
  const section = (name) => dialog.getByRole('group', { name, exact: true });
  await expect(trial).toHaveText('It passes.');
  await expect(section('Requests of calls').getByLabel('Value of currency')).toHaveValue('EUR');

  await section('Open incidents').getByLabel('Also check').selectOption('Message has');
  await expect(dialog.getByLabel('Message has', { exact: true })).toBeFocused();
  await page.keyboard.type('no ledger at all');
  await expect(trial).toContainText(
    'expected the open incidents to be one at "book" with "no ledger at all"',
  );
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(section('Open incidents').getByLabel('Also check')).toBeFocused();
  await expect(trial).toHaveText('It passes.');
  await dialog.getByLabel('Subject has', { exact: true }).fill('<b>Bill</b>');
  await expectAccessible(page);

  await dialog.getByRole('button', { name: /^2 Expect/ }).click();
  const dueDate = dialog.getByLabel('Due date', { exact: true });
  await expect(dueDate).toHaveValue('P2D');
  await dueDate.fill('soon');
  await expect(dialog.getByRole('alert')).toContainText('Write a date');
  await expect(app.button('Save')).toBeDisabled();
  await dueDate.fill('P3D');
  await app.button('Save').click();

  const failures = (await app.tab('Tests')).getByRole('list', { name: 'Failures' });
  const cellsOf = (name) => failures.getByRole('row', { name }).getByRole('cell');
  await expect(cellsOf('due date of the task')).toHaveText(['"P3D"', '"P2D"']);
  await expect(cellsOf('subject of the mail')).toHaveText(['containing "<b>Bill</b>"', '"Claim of 900"']);
});

test('a test that passes says what was not rehearsed', async ({ app }) => {
  await app.openModel(bpmn('<userTask id="a" name="Sign" flowable:someSetting="1"/>'));
  await app.run();
  await app.button('Save as test').click();
  await app.button('Save').click();
  const tests = await app.tab('Tests');
  await tests.getByText('1 setting is not rehearsed').click();
  await expect(tests.getByText('flowable:someSetting at Sign')).toBeVisible();
});
