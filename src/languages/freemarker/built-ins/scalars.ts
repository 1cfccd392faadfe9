// The built-ins for numbers, booleans and dates, and those that ask for a type.
import { isInstance } from '../../java/classes.ts';
import { DATE } from '../../java/formats/dates.ts';
import { callStatic } from '../../java/members.ts';
import { BigDecimal } from '../../java/numbers/big-decimal.ts';
import {
  Double,
  Float,
  isNumber,
  toBigDecimal,
  toDouble,
  toInt,
  toLong,
  type JavaNumber,
} from '../../java/numbers/numbers.ts';
import { methodsOf } from '../../java/signatures.ts';
import { refuse } from '../../java/things.ts';
import { formatIso, formatMarkedDate, millisecondsOf } from '../dates.ts';
import {
  fail,
  findBoolean,
  findDate,
  findHash,
  findSequence,
  isBean,
  MarkedDate,
  findString,
  type DatePart,
  type Present,
} from '../values.ts';
import type { Group, Subject } from './group.ts';

/** FreeMarker rounds by way of a double. */
const wholeOf = (number: JavaNumber, rounding: 'FLOOR' | 'CEILING', shift = '0'): BigDecimal =>
  BigDecimal.exactly(toDouble(number)).add(BigDecimal.parse(shift)).setScale(0, rounding);

const dateAt =
  (part: DatePart) =>
  ({ value }: Subject<JavaNumber>): MarkedDate => {
    const date = callStatic(DATE, 'new', [toBigDecimal(value).setScale(0, 'HALF_UP').whole]);
    return new MarkedDate(date ?? refuse('this date'), part);
  };

/** As the columns of a spreadsheet: a to z, then aa. */
function letters(number: JavaNumber): string {
  const count = toDouble(number);
  if (!Number.isInteger(count) || count < 1 || count >= 2 ** 31)
    fail('Letters can count only whole numbers from 1');
  const last = String.fromCharCode(97 + ((count - 1) % 26));
  return count > 26 ? letters(Math.floor((count - 1) / 26)) + last : last;
}

export const NUMBERS: Group = {
  take: (value) => (isNumber(value) ? value : undefined),
  builtIns: methodsOf<Subject<JavaNumber>>()({
    'c()': ({ value, settings }) => settings.formatNumber(value, 'computer'),
    'string()': ({ value, settings }) => settings.formatNumber(value),
    'string(String)': ({ value, settings }, format) => settings.formatNumber(value, format),
    'abs()': ({ value }) => {
      if (value instanceof Double)
        return new (value instanceof Float ? Float : Double)(Math.abs(value.value));
      return toDouble(value) < 0 ? toBigDecimal(value).negate() : value;
    },
    'round()': ({ value }) => wholeOf(value, 'FLOOR', '0.5'),
    'floor()': ({ value }) => wholeOf(value, 'FLOOR'),
    'ceiling()': ({ value }) => wholeOf(value, 'CEILING'),
    'int()': ({ value }) => toInt(value),
    'long()': ({ value }) => toLong(value),
    'double()': ({ value }) => new Double(toDouble(value)),
    'float()': ({ value }) => new Float(toDouble(value)),
    'lower_abc()': ({ value }) => letters(value),
    'upper_abc()': ({ value }) => letters(value).toUpperCase(),
    'number_to_date()': dateAt('date'),
    'number_to_time()': dateAt('time'),
    'number_to_datetime()': dateAt('datetime'),
  }),
};

export const BOOLEANS: Group = {
  take: findBoolean,
  builtIns: methodsOf<Subject<boolean>>()({
    'c()': ({ value }) => String(value),
    'string()': ({ value, settings }) => settings.findBooleanText(value) ?? String(value),
    'string(String, String)': ({ value }, yes, no) => (value ? yes : no),
  }),
};

const marked =
  (part: DatePart) =>
  ({ value }: Subject<MarkedDate>): MarkedDate =>
    value.part === undefined || value.part === 'datetime' || value.part === part
      ? new MarkedDate(value.date, part)
      : fail(`A ${value.part} cannot be made a ${part}`);

const markedIfUnknown =
  (part: DatePart) =>
  ({ value }: Subject<MarkedDate>): MarkedDate =>
    new MarkedDate(value.date, value.part ?? part);

const ISO_TIMES = { '': 'HH:mm:ss', _ms: 'HH:mm:ss.SSS', _m: 'HH:mm' };

const ISO_BUILT_INS = Object.entries(ISO_TIMES).flatMap(([accuracy, time]) =>
  Object.entries({ [accuracy]: `${time}XXX`, [`${accuracy}_nz`]: time }).flatMap(([ending, pattern]) => [
    [`iso_utc${ending}()`, ({ value }: Subject<MarkedDate>) => formatIso(value, pattern, 'UTC')] as const,
    [
      `iso_local${ending}()`,
      ({ value, settings }: Subject<MarkedDate>) => formatIso(value, pattern, settings.get('time_zone')),
    ] as const,
  ]),
);

export const DATES: Group = {
  take: findDate,
  builtIns: {
    ...Object.fromEntries(ISO_BUILT_INS),
    ...methodsOf<Subject<MarkedDate>>()({
      'date()': marked('date'),
      'time()': marked('time'),
      'datetime()': marked('datetime'),
      'date_if_unknown()': markedIfUnknown('date'),
      'time_if_unknown()': markedIfUnknown('time'),
      'datetime_if_unknown()': markedIfUnknown('datetime'),
      'long()': ({ value }) => millisecondsOf(value),
      'string()': ({ value, settings }) => formatMarkedDate(value, settings),
      'string(String)': ({ value, settings }, format) => formatMarkedDate(value, settings, format),
    }),
  },
};

const isHash = ({ value }: Subject<Present>): boolean => isBean(value) || findHash(value) !== undefined;
const isDate = ({ value }: Subject<Present>): boolean => findDate(value) !== undefined;

export const TYPE_TESTS: Group = {
  take: (value) => value,
  builtIns: methodsOf<Subject<Present>>()({
    'is_string()': ({ value }) => isBean(value) || findString(value) !== undefined,
    'is_number()': ({ value }) => isNumber(value),
    'is_boolean()': ({ value }) => findBoolean(value) !== undefined,
    'is_date()': isDate,
    'is_date_like()': isDate,
    'is_sequence()': ({ value }) => findSequence(value) !== undefined,
    'is_enumerable()': ({ value }) =>
      findSequence(value) !== undefined || isInstance(value, 'java.util.Iterator'),
    'is_hash()': isHash,
    'is_hash_ex()': isHash,
  }),
};
