import { chromium } from '@playwright/test';
import fc from 'fast-check';
import { after, catching, doing, start } from '../src/engine/testing/elements.ts';
import { CHROMIUM_ARGS } from './support/chromium.js';
import { bpmn, expect, nodes, path, test } from './support/fixtures.ts';
import { openTab } from './support/storage.ts';

const KILLS = Number(process.env.KILLS ?? 3);
/** Milliseconds of editing and running before each kill. */
const MOMENTS = fc.sample(fc.noBias(fc.integer({ min: 0, max: 600 })), { seed: 8, numRuns: KILLS });

/** One step raises both counters, so a run that was stored within a step would have them differ. */
const COUNTER = bpmn(
  start('s') +
    doing('reset', "[execution.setVariable('a', 0), execution.setVariable('b', 0)]") +
    doing('count', "[execution.setVariable('a', a + 1), execution.setVariable('b', b + 1)]") +
    catching('tick', after('PT0.01S')) +
    nodes('task', 'left right') +
    path('s reset count tick count'),
);

async function launch(profile, url) {
  const options = { executablePath: process.env.CHROMIUM, args: CHROMIUM_ARGS };
  return openTab(await chromium.launchPersistentContext(profile, options), url);
}

/** Gives the function that ends every process of this browser, with no chance to write anything more. */
async function killerOf({ page }) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  // An id of 0 would signal the test runner's whole process group.
  const ids = processInfo.map(({ id }) => id).filter((id) => id > 0);
  return async () => {
    const closed = page.context().waitForEvent('close');
    for (const id of ids) {
      try {
        process.kill(id, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    await closed;
  };
}

/** Gives two tasks the same rising number as their name, without end. Resolves when the first is on disk. */
async function keepEditing({ page }, from) {
  await page.evaluate((first) => {
    const { modeler } = window.rehearsal;
    let number = first;
    setInterval(() => {
      number += 1;
      for (const id of ['left', 'right'])
        modeler.get('modeling').updateLabel(modeler.get('elementRegistry').get(id), String(number));
    }, 30);
    const written = new BroadcastChannel('rehearsal rehearsal');
    return new Promise((resolve) => {
      written.addEventListener('message', ({ data }) => /document\//.test(data.keys) && resolve());
    });
  }, from);
}

async function editsOf({ page }) {
  const xml = await page.evaluate(() => window.rehearsal.exportBpmn());
  return ['left', 'right'].map((id) => Number(new RegExp(`id="${id}" name="(\\d+)"`).exec(xml)?.[1]));
}

async function lapsOf(app) {
  const { events, snapshot } = JSON.parse((await app.download('This run')).bytes).run.history;
  const passes = events.filter(({ type, node }) => type === 'end' && node.endsWith('#count')).length;
  return { passes, ...Object.fromEntries(snapshot.instances[0].tokens[0].variables) };
}

test('a browser that is killed at random moments opens whole, and its run goes on', async ({ site }) => {
  test.setTimeout(45_000 * (KILLS + 1));
  const profile = test.info().outputPath('profile');
  let app = await launch(profile, site.url);
  await app.openModel(COUNTER);
  await app.run();
  await expect(app.element('tick')).toHaveClass(/rh-taken/);
  let [edits, laps] = [0, 0];

  for (const moment of MOMENTS) {
    const kill = await killerOf(app);
    await keepEditing(app, edits);
    await app.page.waitForTimeout(moment);
    await kill();

    app = await launch(profile, site.url);
    const [left, right] = await editsOf(app);
    expect(left).toBeGreaterThan(edits);
    expect(right).toBe(left);
    await app.button('Show version 1').click();
    await expect(app.element('tick')).toHaveClass(/rh-taken/);
    const { passes, a, b } = await lapsOf(app);
    expect(passes).toBeGreaterThan(laps);
    expect([a.value, b.value]).toEqual([passes, passes]);
    await expect(app.page.getByText('damaged')).toBeHidden();
    [edits, laps] = [left, passes];
  }
  await app.page.context().close();
});
