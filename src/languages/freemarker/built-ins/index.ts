import { spend } from '../../budget.ts';
import type { MethodTable } from '../../java/classes.ts';
import { fit, methodsOf, overloadsIn } from '../../java/signatures.ts';
import { refuse, type Thing } from '../../java/things.ts';
import { counted } from '../../sizes.ts';
import { coerceArgument } from '../members.ts';
import type { Turn } from '../scope.ts';
import type { Settings } from '../settings.ts';
import { fail, typeOf, type Present } from '../values.ts';
import { BOOLEANS, DATES, NUMBERS, TYPE_TESTS } from './scalars.ts';
import { HASHES, SEQUENCES } from './sequences.ts';
import { MATCHES, STRINGS, TEXTS } from './texts.ts';

const FUEL_PER_BUILT_IN = 100;
/** Texts come last, since a number or date is turned into one. */
const GROUPS = [TYPE_TESTS, NUMBERS, BOOLEANS, DATES, SEQUENCES, HASHES, MATCHES, STRINGS, TEXTS];
/** The evaluator has these, since they work out expressions themselves. */
const LAZY = ['has_content', 'exists', 'if_exists', 'default', 'then', 'switch', 'eval'];

const LOOP_BUILT_INS = methodsOf<Turn>()({
  'index()': ({ index }) => index,
  'counter()': ({ index }) => index + 1,
  'has_next()': ({ hasNext }) => hasNext,
  'is_first()': ({ index }) => index === 0,
  'is_last()': ({ hasNext }) => !hasNext,
  'is_odd_item()': ({ index }) => index % 2 === 0,
  'is_even_item()': ({ index }) => index % 2 === 1,
  'item_parity()': ({ index }) => (index % 2 === 0 ? 'odd' : 'even'),
  'item_parity_cap()': ({ index }) => (index % 2 === 0 ? 'Odd' : 'Even'),
  'item_cycle(Object, ...)': ({ index }, ...values) => values[index % values.length],
});

const has = (table: MethodTable, name: string): boolean =>
  overloadsIn(table).some((one) => one.name === name);

export const isLoopBuiltIn = (name: string): boolean => has(LOOP_BUILT_INS, name);

export const isBuiltIn = (name: string): boolean =>
  LAZY.includes(name) || isLoopBuiltIn(name) || GROUPS.some(({ builtIns }) => has(builtIns, name));

function apply(table: MethodTable, name: string, subject: object, args: Thing[]): Thing {
  spend(FUEL_PER_BUILT_IN);
  for (const overload of overloadsIn(table)) {
    const fitted = overload.name === name ? fit(overload, args, coerceArgument) : undefined;
    if (!fitted) continue;
    const result = overload.method(subject as Thing, ...fitted) ?? null;
    return typeof result === 'string' || Array.isArray(result) ? counted(result) : result;
  }
  return refuse(`the FreeMarker built-in ?${name}(${args.map(typeOf).join(', ')})`);
}

export const applyLoopBuiltIn = (name: string, turn: Turn, args: Thing[]): Thing =>
  apply(LOOP_BUILT_INS, name, turn, args);

export function applyBuiltIn(
  name: string,
  target: Present,
  args: Thing[],
  settings: Settings,
  source: string,
): Thing {
  for (const group of GROUPS) {
    const value = has(group.builtIns, name) ? group.take(target, settings, source) : undefined;
    if (value !== undefined) return apply(group.builtIns, name, { value, settings }, args);
  }
  return fail(
    LAZY.includes(name)
      ? `?${name} has the wrong number of arguments`
      : `${source} is ${typeOf(target)}, which has no ?${name}`,
  );
}
