import { refuse, type Thing } from '../java/things.ts';
import { counted, reserveItems } from '../sizes.ts';
import { fail } from './values.ts';

export interface Range {
  start: number;
  step: 1 | -1;
  size: number;
  /** Whether it may reach past the end of what it slices, as `2..` and `2..*5` may. */
  isLenient: boolean;
  includesEnd: boolean;
}

export function rangeOf(operator: string, start: number, limit: number | undefined): Range {
  if (limit === undefined) return { start, step: 1, size: Infinity, isLenient: true, includesEnd: false };
  const end = operator === '..*' ? start + limit : limit;
  const includesEnd = operator === '..';
  const size = Math.abs(end - start) + Number(includesEnd);
  return { start, step: start <= end ? 1 : -1, size, isLenient: operator === '..*', includesEnd };
}

export function numbersIn({ start, step, size }: Range): number[] {
  if (size === Infinity) refuse('a list of a range that has no end');
  reserveItems(size);
  return Array.from({ length: size }, (_, index) => start + index * step);
}

export function slice(whole: string | Thing[], range: Range): string | Thing[] {
  const { start, step, isLenient } = range;
  const { length } = whole;
  const outside = (index: number): never => fail(`The range reaches ${index}, but the length is ${length}`);
  if (range.size === 0) return whole.slice(0, 0);
  if (start < 0 || start > length || (start === length && !(isLenient && step > 0))) outside(start);
  const room = step > 0 ? length - start : start + 1;
  if (range.size > room && !isLenient) outside(start + (range.size - 1) * step);
  const size = Math.min(range.size, room);
  if (step > 0) return counted(whole.slice(start, start + size));
  if (typeof whole !== 'string') return counted(whole.slice(start - size + 1, start + 1)).reverse();
  if (size === 1) return whole.charAt(start);
  // FreeMarker keeps this slip for old templates.
  return size === 2 && range.includesEnd
    ? ''
    : fail('A string cannot be sliced by a range that runs backwards');
}
