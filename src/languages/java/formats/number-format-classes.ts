import type { ClassDefinition, MethodTable } from '../classes.ts';
import type { EnumConstant } from '../enums.ts';
import { ROUNDING_MODES, roundingOf } from '../numbers/big-classes.ts';
import { isNumber, type JavaNumber } from '../numbers/numbers.ts';
import { describe } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { refuse, type Thing } from '../things.ts';
import type { Currency } from './currency.ts';
import { DECIMAL_FORMAT, DecimalFormat, standardFormat, type NumberStyle } from './decimal-format.ts';
import { parseNumber } from './decimal-parse.ts';
import { layoutOf } from './decimal-pattern.ts';
import { DEFAULT_LOCALE, type Locale } from './locale.ts';
import { Symbols } from './symbols.ts';

const NUMBER_FORMAT = 'java.text.NumberFormat';

const STYLES: Record<string, NumberStyle> = {
  getInstance: 'number',
  getNumberInstance: 'number',
  getIntegerInstance: 'integer',
  getPercentInstance: 'percent',
  getCurrencyInstance: 'currency',
};

const FACTORIES: MethodTable = Object.fromEntries(
  Object.entries(STYLES).flatMap(([name, style]) => {
    const make = (_class: unknown, locale: Locale = DEFAULT_LOCALE): Thing => standardFormat(style, locale);
    return [`${name}()`, `${name}(Locale)`].map((signature) => [signature, make]);
  }),
);

/** Each limit pushes the other along. */
function digitMethods(part: 'Integer' | 'Fraction'): MethodTable {
  const [least, most] = [`minimum${part}Digits`, `maximum${part}Digits`] as const;
  return {
    [`getMinimum${part}Digits()`]: ({ layout }: DecimalFormat) => layout[least],
    [`getMaximum${part}Digits()`]: ({ layout }: DecimalFormat) => layout[most],
    [`setMinimum${part}Digits(int)`]: ({ layout }: DecimalFormat, count: number) => {
      layout[least] = Math.max(0, count);
      layout[most] = Math.max(layout[most], layout[least]);
    },
    [`setMaximum${part}Digits(int)`]: ({ layout }: DecimalFormat, count: number) => {
      layout[most] = Math.max(0, count);
      layout[least] = Math.min(layout[most], layout[least]);
    },
  };
}

export function asNumber(thing: Thing): JavaNumber {
  if (isNumber(thing)) return thing;
  return raise('IllegalArgumentException', 'Cannot format given Object as a Number', {
    explanation: `IllegalArgumentException: ${describe(thing)} cannot be formatted as a number`,
  });
}

const METHODS = methodsOf<DecimalFormat>()({
  'format(Object)': (format, thing) => format.format(asNumber(thing)),
  'parse(String)': parseNumber,
  'applyPattern(String)': (format, pattern) => void (format.layout = layoutOf(pattern)),
  'getRoundingMode()': ({ rounding }) => ROUNDING_MODES.constants.find(({ name }) => name === rounding),
  'setRoundingMode(RoundingMode)': (format, mode: EnumConstant) => void (format.rounding = roundingOf(mode)),
  'isGroupingUsed()': ({ layout }) => layout.groupingUsed,
  'setGroupingUsed(boolean)': ({ layout }, isUsed) => void (layout.groupingUsed = isUsed),
  'getGroupingSize()': ({ layout }) => layout.groupingSize,
  'setGroupingSize(int)': ({ layout }, size) => {
    if (size < 0 || size > 127)
      raise('IllegalArgumentException', `newValue is out of valid range. value: ${size}`);
    layout.groupingSize = size;
  },
  'setMultiplier(int)': ({ layout }, factor) => {
    layout.multiplier = factor > 0 ? factor : refuse('a multiplier below 1');
  },
  'setDecimalSeparatorAlwaysShown(boolean)': ({ layout }, isShown) =>
    void (layout.decimalSeparatorAlwaysShown = isShown),
  'setPositivePrefix(String)': ({ layout }, text) => void (layout.positive.prefix = [text]),
  'setPositiveSuffix(String)': ({ layout }, text) => void (layout.positive.suffix = [text]),
  'setNegativePrefix(String)': ({ layout }, text) => void (layout.negative.prefix = [text]),
  'setNegativeSuffix(String)': ({ layout }, text) => void (layout.negative.suffix = [text]),
  'setParseIntegerOnly(boolean)': (format, isOn) => void (format.parsesWholesOnly = isOn),
  'setParseBigDecimal(boolean)': (format, isOn) => void (format.parsesBigDecimals = isOn),
  'getCurrency()': ({ symbols }) => symbols.currency ?? refuse('the currency of a locale without a country'),
  'setCurrency(Currency)': ({ symbols }, currency: Currency) => symbols.setCurrency(currency),
  'getDecimalFormatSymbols()': ({ symbols }) => symbols.copy(),
  'setDecimalFormatSymbols(DecimalFormatSymbols)': (format, symbols: Symbols) =>
    void (format.symbols = symbols.copy()),
});

export const NUMBER_FORMAT_CLASSES: ClassDefinition[] = [
  { name: NUMBER_FORMAT, statics: FACTORIES },
  {
    name: DECIMAL_FORMAT,
    bases: [NUMBER_FORMAT],
    isAlso: ['java.text.Format'],
    statics: {
      ...FACTORIES,
      ...staticsOf({
        'new()': () => standardFormat('number', DEFAULT_LOCALE),
        'new(String)': (pattern) => new DecimalFormat(pattern, new Symbols(DEFAULT_LOCALE)),
        'new(String, DecimalFormatSymbols)': (pattern, symbols: Symbols) =>
          new DecimalFormat(pattern, symbols.copy()),
      }),
    },
    methods: { ...METHODS, ...digitMethods('Integer'), ...digitMethods('Fraction') },
  },
];
