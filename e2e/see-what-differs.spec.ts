import { readFile } from 'node:fs/promises';
import { expectAccessible } from './support/axe.ts';
import { bpmn, expect, path, test } from './support/fixtures.ts';

test('settings that a run does not follow are marked on elements, flows and processes', async ({
  app,
  page,
}) => {
  const body = `<startEvent id="a"/><userTask id="work" name="Work" camunda:speed="high"/>
    <sequenceFlow id="f" sourceRef="work" targetRef="z" camunda:weight="2"/><endEvent id="z"/>${path('a work')}`;
  await app.openModel(bpmn(body).replace('id="p"', 'id="p" camunda:shard="3"'));
  await expect(await app.tab('Problems')).toContainText('Not rehearsed: camunda:speed');
  await app.run();
  await expect(app.button('Work: the flow to End event: not rehearsed')).toBeVisible();
  await app.button('Work: not rehearsed').press('Enter');
  await expect(page.getByRole('dialog')).toContainText('camunda:speed');
  await page.keyboard.press('Enter');
  await app.button('3 settings not rehearsed').click();
  await expect(page.getByRole('dialog')).toContainText('camunda:shard');
  await expectAccessible(page);
});

test('a run under earlier rules says so, and a start from Model does not join it', async ({ app, page }) => {
  await app.openFile('old.run.json', await readFile('src/storage/fixtures/run-v1.json'));
  const note = page.getByText('This run follows the earlier rules');
  await expect(note).toBeVisible();
  await app.mode('Model');
  await app.button('Run this process').click();
  await expect(app.button('Show the last run')).toBeVisible();
  await expect(note).toHaveCount(0);
  await app.button('Show the last run').click();
  await app.button("Run under today's rules").click();
  await expect(note).toHaveCount(0);
  await expect(app.tokens('review')).toBeVisible();
});
