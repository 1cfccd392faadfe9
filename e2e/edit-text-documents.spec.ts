import { expectAccessible } from './support/axe.ts';
import { CodeView, showDocument } from './support/editors.ts';
import { expect, test } from './support/fixtures.ts';

test('each kind of text starts from a sound template, and a mistake names its line', async ({
  app,
  page,
}) => {
  const code = new CodeView(page);
  for (const [template, beginning, broken] of [
    ['JavaScript functions', 'withTax', 'export const a = 1;\nlet = = 2;'],
    ['Python functions', 'with_tax', 'a = 1\ndef (:'],
    ['Groovy class', 'withTax', 'class A {\n int = 1'],
    ['FreeMarker template', 'Hello', 'a\n<#list>'],
    ['Pipeline', 'greeting', 'a: 1\na: 2'],
    ['JSON data', '{}', '{\n"a": nothing }'],
  ]) {
    await app.choose('New', template);
    await expect(code.lines).toContainText(beginning);
    await code.replace(broken);
    await expect(code.problem).toContainText('Line 2:');
  }
  await expectAccessible(page);
});

test('typing is kept, shows in another tab, and can be left by keyboard', async ({ app, page, context }) => {
  const code = new CodeView(page);
  await app.choose('New', 'Service');
  await code.replace('return 1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+Tab');
  await expect(page.locator('.monaco-editor textarea:focus')).toHaveCount(0);
  await app.saved();

  const other = await context.newPage();
  await other.goto(app.url);
  const otherCode = new CodeView(other);
  await expect(otherCode.lines).toHaveText('return 1');
  await otherCode.typeAtEnd('23');
  await expect(code.lines).toHaveText('return 123');
});

test('a test is checked and completed from the schema of scenarios', async ({ app, page }) => {
  const code = new CodeView(page);
  await showDocument(app, 'short-leave.scenario.json');
  await code.replace('{ "scenario": 1, "files": ["a.bpmn"], "steps": [],\n"sead": 2 }');
  await expect(code.problem).toContainText(/Line 2: .*sead/);
  await code.replace('{ "scenario": 1, ');
  await page.keyboard.type('"time');
  await page.keyboard.press('Control+Space');
  await expect(code.suggestions).toContainText('timeZone');
});
