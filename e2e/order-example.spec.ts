import { expectAccessible } from './support/axe.ts';
import { expect, test } from './support/fixtures.ts';

async function packAnOrder(app) {
  await app.choose('Examples', 'Order');
  await expect(app.element('fulfil')).toBeVisible();
  await app.run();
  await app.action('ship', 'Go to Shipping').click();
  await app.action('pack', /^Complete/).click();
}

test('an order is priced, paid and shipped, and its receipt can be read', async ({ app }) => {
  await packAnOrder(app);
  await app.action('signedFor', /^Send/).click();
  await app.action('delivered', 'Back to Order').click();
  await expect(app.element('fulfil')).toBeVisible();
  await app.expectStatus('completed');

  const outbox = await app.tab('Outbox');
  await expect(outbox).toContainText('customer@example.org');
  await expect(outbox.frameLocator('iframe').getByRole('row', { name: 'Paid' })).toContainText('216.00 EUR');
  await expectAccessible(app.page);
});

test('a lost parcel undoes the payment and the reservation', async ({ app }) => {
  await packAnOrder(app);
  await app.action('twoWeeks', /^Skip/).click();
  await expect((await app.tab('Calls')).getByRole('listitem')).toHaveText([
    /Reserve the stock/,
    /Charge the card/,
    /Refund the card/,
    /Release the stock/,
  ]);
  await expect(await app.tab('Outbox')).toContainText('The parcel was lost on its way.');
});
