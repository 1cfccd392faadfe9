// Seeded random expressions, in which the classes of numbers meet in every order.
import fc from 'fast-check';
import { randomFormat } from './random-formats.js';
import { randomDates } from './random-dates.js';

const digits = (most) => fc.integer({ min: 0, max: 10 ** most - 1 });
const fraction = fc.tuple(digits(4), fc.stringMatching(/^\d{1,4}$/)).map((parts) => parts.join('.'));

/** Any nesting of the forms, each a function from the texts of its operands to its own. */
function nested(leaf, forms) {
  const level = (operand) =>
    fc.oneof(
      leaf,
      ...forms.map((form) => fc.tuple(operand, operand).map(([left, right]) => form(left, right))),
    );
  return level(level(leaf));
}

const infix = (operators) => operators.map((operator) => (left, right) => `(${left} ${operator} ${right})`);
const NUMBER_VARIABLES = fc.constantFrom('amount', 'count', 'rate', 'price', 'big');

const groovyNumber = nested(
  fc.oneof(
    fc
      .tuple(fc.oneof(digits(1), digits(4), digits(9)), fc.constantFrom('', '', 'L', 'G', 'd'))
      .map((parts) => parts.join('')),
    fc.tuple(fraction, fc.constantFrom('', '', 'd', 'f')).map((parts) => parts.join('')),
    NUMBER_VARIABLES,
  ),
  [
    ...infix(['+', '-', '*', '/']),
    (left, right) => `${left}.compareTo(${right})`,
    (left, right) => `((${left} as long) % (${right} as int))`,
    (left) => `(-${left})`,
    (left) => `(${left} ** 2)`,
    (left) => `(${left} as BigDecimal).setScale(2, BigDecimal.ROUND_HALF_EVEN)`,
    (left, right) => `(${left} as BigDecimal).divide(${right} as BigDecimal, 3, BigDecimal.ROUND_HALF_UP)`,
    (left) => `(${left} as double).round(2)`,
    (left, right) => `[${left}, ${right}].max()`,
  ],
);

const index = fc.integer({ min: -5, max: 5 });
const groovySequence = fc
  .tuple(fc.constantFrom('scores', "'abcd'", 'tags', "'a,b,c'.split(',')"), index, index, fc.nat(5))
  .map(
    ([sequence, from, to, form]) =>
      [
        `[${from}]`,
        `[${from}..${to}]`,
        `[${from}..<${to}]`,
        `.take(${from})`,
        `.drop(${from})`,
        `[${from}, ${to}]`,
      ].map((access) => sequence + access)[form],
  );

const groovyKeys = fc
  .tuple(
    fc.array(fc.oneof(fc.integer().map(String), fc.stringMatching(/^'[a-z]{1,6}'$/)), {
      maxLength: 30,
      size: 'max',
    }),
    fc.nat(2),
  )
  .map(
    ([keys, form]) =>
      [
        `new HashSet([${keys.join()}])`,
        `[${keys.join()}].toSet()`,
        `new HashMap([${keys.join()}].countBy { it })`,
      ][form] + '.toString()',
  );

export const randomGroovy = fc.oneof(
  {
    arbitrary: groovyNumber.map(
      (number) => `def n = ${String(number)}; n == n && Math.abs(n as double) < 1e300d ? n : 0`,
    ),
    weight: 6,
  },
  { arbitrary: groovySequence, weight: 2 },
  groovyKeys,
  { arbitrary: randomFormat, weight: 3 },
  { arbitrary: randomDates, weight: 4 },
);

export const randomJuel = nested(
  fc.oneof(
    digits(3).map(String),
    fraction,
    NUMBER_VARIABLES,
    fc.constantFrom('digits', 'nothing', 'blank', "'2.5'", 'approved'),
  ),
  [...infix(['+', '-', '*', '/', '%', '==', '<', '>=']), (left) => `(-${left})`, (left) => `(empty ${left})`],
).map((expression) => `=\${${String(expression)}}`);
