import { randomBytes } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';
import {
  downloadedBy,
  leave,
  libraryEntry,
  records,
  rename,
  storedFixture,
  storedTexts,
} from './support/storage.ts';

const VERSION_1 = JSON.parse(storedFixture('database-v1.json'));

async function expectRescued(app, text) {
  await expect(app.page.getByTestId('save-status')).toHaveText('Not saved');
  const zip = await downloadedBy(app.page, () => app.button('Download my work').click());
  expect(strFromU8(unzipSync(zip)['records/1.json'])).toContain(text);
}

/** Visits with a database of version 1 in which `change` has had its way with each record. */
async function visitStored(page, site, change = (_key, value) => value) {
  const app = new App(page, site.url);
  await leave(app);
  const stored = await records(
    page,
    VERSION_1.map(([key, value]) => [key, change(key, value)]),
  );
  await app.visit();
  return { app, stored };
}

test('with the storage full, work goes on, can be downloaded, and is stored once there is room', async ({
  page,
  context,
  site,
}) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(site.url);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 300_000 });
  const app = new App(page, site.url);
  await app.visit();
  await app.saved();
  await app.openFile('large.py', `# ${randomBytes(400_000).toString('hex')}`);
  // Monaco adds empty alerts of its own once it has loaded.
  await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toContainText('The storage is full');
  await libraryEntry(app, 'leave-request.bpmn').click();
  await rename(app, 'book', 'Kept in memory');
  await expectRescued(app, 'Kept in memory');

  await app.choose('Actions for large.py', 'Delete');
  await app.saved();
  await expect(page.getByText('The storage is full')).toBeHidden();
  expect(await storedTexts(page)).toContain('Kept in memory');
});

const WITHOUT_STORAGE = {
  absent: () => delete window.indexedDB,
  blocked: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
  },
};

for (const [state, arrange] of Object.entries(WITHOUT_STORAGE)) {
  test(`with the storage ${state}, the page says so and works in memory`, async ({ page, site }) => {
    await page.addInitScript(arrange);
    const app = new App(page, site.url);
    await app.visit();
    await expect(page.getByRole('alert')).toContainText('does not let Rehearsal store anything');
    await rename(app, 'book', 'Kept in memory');
    await app.run();
    await expect(app.tokens('review')).toBeVisible();
    await expectRescued(app, 'Kept in memory');
  });
}

test('the first edit asks for persistence, and clearing the site leaves the open project in the tab', async ({
  app,
  page,
  context,
}) => {
  const asked = await page.evaluateHandle(() => {
    const calls = [];
    navigator.storage.persist = async () => calls.push('persist') > 0;
    return calls;
  });
  await rename(app, 'book', 'Still here');
  await app.saved();
  expect(await asked.jsonValue()).toEqual(['persist']);
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(app.url).origin, storageTypes: 'all' });
  await expect(page.getByRole('alert')).toContainText('closed or cleared the storage');
  await expectRescued(app, 'Still here');
});

test('a database of version 1 opens, and what is damaged in it is set aside and exported', async ({
  page,
  site,
}) => {
  const { app } = await visitStored(page, site, (key, value) => {
    if (key.startsWith('project/')) return 'no project';
    return value.name === 'long-leave.scenario.json' ? { ...value, text: ['no text'] } : value;
  });
  await expect(page.getByText('2 stored records are damaged')).toBeVisible();
  await expect(libraryEntry(app, 'short-leave.scenario.json')).toBeVisible();
  await expect(app.tokens('review')).toBeVisible();
  await expect(await app.tab('Instances')).toContainText('LR-7');
  await expectAccessible(page);

  const { version, records: damaged } = JSON.parse(
    await downloadedBy(page, () => app.button('Export what is damaged').click()),
  );
  expect(version).toBe(1);
  expect(damaged).toMatchObject([{ value: 'no project' }, { value: { text: ['no text'] } }]);
});

test('a damaged run and damaged preferences keep nothing else from opening', async ({ page, site }) => {
  const { app } = await visitStored(page, site, (key, value) =>
    /\/events\/|^preference\//.test(key) ? { wrong: true } : value,
  );
  await app.run();
  await expect(page.getByRole('alert')).toContainText('The stored run is damaged, and was set aside');
  await expect(app.tokens('review')).toBeVisible();
});

test('a run of a newer engine is refused and left as it is', async ({ page, site }) => {
  const { app, stored } = await visitStored(page, site, (_key, value) =>
    value.history ? { history: { snapshot: { version: 99 } } } : value,
  );
  await expect(page.getByRole('alert')).toContainText('stored by a newer Rehearsal, and was left as it is');
  await app.saved();
  expect(await records(page)).toEqual(expect.arrayContaining(stored));
});
