import type { ClassDefinition, MethodTable } from '../../classes.ts';
import { enumOf, type EnumConstant } from '../../enums.ts';
import { methodsOf } from '../../signatures.ts';
import type { Duration } from '../amounts.ts';
import { UNITS } from '../units.ts';

const TIME_UNIT = 'java.util.concurrent.TimeUnit';
const NAMES = ['NANOSECONDS', 'MICROSECONDS', 'MILLISECONDS', 'SECONDS', 'MINUTES', 'HOURS', 'DAYS'];
const { NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, DAYS } = UNITS;
const LENGTHS = [NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, DAYS];
const MAX_LONG = 2n ** 63n - 1n;

const nanosIn = ({ ordinal }: EnumConstant): bigint => (LENGTHS[ordinal] ?? NANOS).nanos;

/** What is too large for a long becomes the largest. */
function counted(nanos: bigint, unit: bigint): bigint {
  const count = nanos / unit;
  if (count > MAX_LONG) return MAX_LONG;
  return count < -MAX_LONG ? -MAX_LONG - 1n : count;
}

const CONVERSIONS: MethodTable = Object.fromEntries(
  LENGTHS.map(({ label, nanos }) => [
    `to${label}(long)`,
    (unit: EnumConstant, amount: bigint) => counted(amount * nanosIn(unit), nanos),
  ]),
);

export const TIME_UNIT_CLASSES: ClassDefinition[] = [
  enumOf(TIME_UNIT, NAMES).definition,
  {
    name: TIME_UNIT,
    methods: {
      ...CONVERSIONS,
      ...methodsOf<EnumConstant>()({
        'convert(long, TimeUnit)': (unit, amount, from: EnumConstant) =>
          counted(amount * nanosIn(from), nanosIn(unit)),
        'convert(java.time.Duration)': (unit, { nanos }: Duration) => counted(nanos, nanosIn(unit)),
        // Moves take no time on a run's clock.
        'sleep(long)': () => null,
      }),
    },
  },
];
