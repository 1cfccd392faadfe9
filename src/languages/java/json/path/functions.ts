import { Double, isNumber, toDouble } from '../../numbers/numbers.ts';
import { refuse, type Thing } from '../../things.ts';
import { childrenOf, isContainer, sizeOfData } from '../data.ts';
import { PathFault } from './syntax.ts';

type PathFunction = (data: Thing) => Thing;

const noItems = (): PathFault =>
  new PathFault('JsonPathException', 'Aggregation function attempted to calculate value using empty array');

const overNumbers =
  (calculate: (numbers: number[]) => number): PathFunction =>
  (data) => {
    const numbers = Array.isArray(data) ? childrenOf(data).filter(isNumber).map(toDouble) : [];
    if (numbers.length === 0) throw noItems();
    return new Double(calculate(numbers));
  };

const itemAt =
  (index: number): PathFunction =>
  (data) => {
    if (!Array.isArray(data)) throw noItems();
    // Jayway's last() fails on a list of one.
    if (data.length === 1 && index < 0)
      throw new PathFault('JsonPathException', 'Target index:-1 larger than object count:1');
    return data.length > 0
      ? (data.at(index) ?? null)
      : refuse('first() or last() of an empty list in a JSON path');
  };

const sumOf = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);
const lengthOf: PathFunction = (data) => (isContainer(data) ? sizeOfData(data) : null);

export const PATH_FUNCTIONS: Record<string, PathFunction> = {
  length: lengthOf,
  size: lengthOf,
  sum: overNumbers(sumOf),
  avg: overNumbers((numbers) => sumOf(numbers) / numbers.length),
  min: overNumbers((numbers) => numbers.reduce((least, number) => Math.min(least, number))),
  max: overNumbers((numbers) => {
    const most = numbers.reduce((largest, number) => Math.max(largest, number));
    return most > 0
      ? most
      : refuse('max() in a JSON path where no number is above zero, which Jayway gets wrong');
  }),
  first: itemAt(0),
  last: itemAt(-1),
};
