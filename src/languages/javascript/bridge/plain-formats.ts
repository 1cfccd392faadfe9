import { isInstance } from '../../java/classes.ts';
import { callMethod, callStatic } from '../../java/members.ts';
import { Double } from '../../java/numbers/numbers.ts';
import type { Thing } from '../../java/things.ts';
import { FORMATTER } from '../../java/time/format/formatter.ts';
import { JavaType } from './parcels.ts';

function zoned(date: Thing): Thing {
  if (!isInstance(date, 'java.util.Date')) return date;
  const zone = callStatic('java.time.ZoneId', 'systemDefault', []);
  return callMethod(callMethod(date, 'toInstant', []), 'atZone', [zone]);
}

function withFractions(template: string, args: Thing[]): Thing[] {
  const conversions = template.match(/%[-#+ 0,(\d.]{0,20}[a-mo-zA-Z]/g) ?? [];
  return args.map((arg, index) =>
    typeof arg === 'number' && /[feg]$/.test(conversions[index] ?? '') ? new Double(arg) : arg,
  );
}

/**
 * Plain JavaScript has one kind of date and one of number, so `format` takes those where Java would ask for
 * another. Undefined for any other call.
 */
export function findPlainFormat(target: Thing, [first = null, ...rest]: Thing[]): Thing | undefined {
  if (isInstance(target, FORMATTER)) return callMethod(target, 'format', [zoned(first), ...rest]);
  if (typeof first !== 'string') return undefined;
  if (target instanceof JavaType)
    return target.name === 'java.lang.String'
      ? callStatic(target.name, 'format', [first, ...withFractions(first, rest)])
      : undefined;
  if (isInstance(target, 'java.util.Date'))
    return callMethod(callStatic('java.text.SimpleDateFormat', 'new', [first]), 'format', [target]);
  return isInstance(target, 'Temporal')
    ? callMethod(target, 'format', [callStatic(FORMATTER, 'ofPattern', [first])])
    : undefined;
}
