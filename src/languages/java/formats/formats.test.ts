// Values are held to Java's by the corpus in compare. Here is what it cannot hold.
import { expect, test } from 'vitest';
import { interpreter } from '../../testing/try-code.ts';

const { fault, run } = await interpreter('groovy');

test('printf writes to the log', () => {
  const { printed } = run("System.out.printf(Locale.GERMANY, '%.2f%n', 1.5); printf('%03d%n', 7)");
  expect(printed).toEqual(['1,50', '007']);
});

test.each([
  "String.format('%999999999s', 'a')",
  "String.format('%0999999999d', 1)",
  "String.format('%.999999999f', 1.5)",
  "while (true) String.format('%,.2f %e', 1234.5d, 1e300d)",
  "while (true) new java.text.DecimalFormat('#,##0.00').format(0.125d)",
  "def f = java.text.NumberFormat.instance; while (true) f.parse('1,234.5')",
  "def f = new java.text.DecimalFormat('0.0'); while (true) f.format(1e300d)",
  "while (true) java.text.MessageFormat.format('{0} {0,number,percent}', 1.5)",
])('%s is stopped', (source) => {
  expect(fault(source).kind).toBe('limit');
});
