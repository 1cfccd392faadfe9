import { addFile, showDocument } from './support/editors.ts';
import { bpmn, expect, path, test } from './support/fixtures.ts';

const script = (id, format, source) =>
  `<scriptTask id="${id}" scriptFormat="${format}" camunda:resultVariable="${id}"><script><![CDATA[${source}]]></script></scriptTask>`;

test("a project's Groovy class and template run in the page, and their values keep their digits", async ({
  app,
}) => {
  await app.openModel(
    bpmn(
      '<startEvent id="start"/>' +
        script('gross', 'groovy', 'new Pricing().withTax(16.5)') +
        script('orderId', 'groovy', `S('{"id": 98765432109876543}').prop('id').numberValue()`) +
        '<scriptTask id="write" scriptFormat="freemarker" camunda:resource="letter.ftl" camunda:resultVariable="letter"/>' +
        script('count', 'python', 'from decimal import Decimal\nstr(Decimal("0.10") * 3)') +
        '<userTask id="check" name="Check"/>' +
        path('start gross orderId write count check'),
    ),
  );
  await app.choose('New', 'Groovy class');
  await addFile(app, 'letter.ftl', 'Pay ${gross?string("0.00")} for ${orderId?c}');
  await showDocument(app, 'model.bpmn');
  await app.run();
  await expect(app.tokens('check')).toBeVisible();
  const inspector = await app.tab('Variables');
  for (const [name, text] of [
    ['gross', '19.80'],
    ['orderId', '98765432109876543'],
    ['letter', 'Pay 19.80 for 98765432109876543'],
    ['count', '0.30'],
  ])
    await expect(inspector.getByLabel(`Value of ${name}`)).toHaveValue(text);
});
