// Seeded random numbers in random formats, many of them ties.
import fc from 'fast-check';

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = fc.constantFrom;

const sign = oneOf('', '', '-');
const whole = fc.oneof(oneOf('0', '9', '999'), fc.stringMatching(/^[1-9]\d{0,8}$/));
const fraction = fc.oneof(
  fc.stringMatching(/^\d{1,6}$/),
  fc.stringMatching(/^[0-9]{0,3}50?$/),
  fc.stringMatching(/^[09]{0,4}\d$/),
);
const decimal = joined(sign, whole, oneOf('.'), fraction, oneOf('', 'd', 'd', 'f', 'e-3d', 'e7d'));
const integer = joined(sign, whole, oneOf('', 'L', 'G'));
const locale = oneOf('Locale.US', 'Locale.US', 'Locale.GERMANY', 'Locale.FRANCE', "new Locale('de', 'CH')");

const pattern = fc.oneof(
  joined(
    oneOf('', '', '¤', "'#' "),
    oneOf('#', '0', '#,##0', '#,###', '000', '#,#00', '', '#,####'),
    oneOf('.0', '.00', '.#', '.##', '.0##', '.000', '.####'),
    oneOf('', '', '%', ' kg', ';(#)'),
  ),
  oneOf('#', '0', '#,##0', '0000', '#%', '0.'),
  joined(oneOf('0', '00', '##0', '#'), oneOf('', '.0', '.##', '.00#'), oneOf('E0', 'E00')),
);
const rounding = oneOf('HALF_EVEN', 'HALF_EVEN', 'HALF_UP', 'HALF_DOWN', 'UP', 'DOWN', 'CEILING', 'FLOOR');

const decimalFormat = fc
  .tuple(
    pattern,
    locale,
    rounding,
    fc.oneof(decimal, decimal, integer),
    oneOf('f.format(n)', 'f.format((Object) n)', 'f.parse(f.format(n))'),
  )
  .map(
    ([text, where, mode, number, use]) =>
      `def n = ${number}; def f = new java.text.DecimalFormat("${text}", new java.text.DecimalFormatSymbols(${where})); ` +
      `f.roundingMode = java.math.RoundingMode.${mode}; ${use}`,
  );

const start = joined(
  oneOf('%'),
  oneOf('', '', ',', '+', '(', ' ', '#', ',('),
  oneOf('', '', '9', '012', '-14'),
);
const stringFormat = fc
  .tuple(
    locale,
    fc.oneof(
      fc.tuple(
        joined(start, oneOf('', '.0', '.1', '.2', '.3', '.10'), oneOf('f', 'f', 'f', 'e', 'g', 'S')),
        decimal,
      ),
      fc.tuple(joined(start, oneOf('d', 'd', 'x', 'X', 'o', 's')), integer),
    ),
  )
  .map(([where, [template, number]]) => `String.format(${where}, '${template}', ${number})`);

export const randomFormat = fc.oneof(decimalFormat, stringFormat);
