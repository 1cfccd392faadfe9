// Most conditions only compare numbers, texts, booleans and null, on which JUEL and Groovy agree.
// These are worked out with none of Java's objects. Anything else gives undefined, and takes the long way.
import type { CodeContext } from '../language.ts';
import { entryOf, isJavaValue, isRecord } from '../values.ts';
import { isInt } from './numbers/numbers.ts';
import { isSmallLong } from './stored.ts';

type Simple = number | string | boolean | null;
export type Shortcut = (context: CodeContext) => Simple | undefined;
type Operation = (left: Simple, right: Simple) => Simple | undefined;

const onInts =
  (calculate: (left: number, right: number) => number): Operation =>
  (left, right) => {
    if (typeof left !== 'number' || typeof right !== 'number' || !isInt(left) || !isInt(right))
      return undefined;
    const result = calculate(left, right);
    return isInt(result) ? result | 0 : undefined;
  };
const onNumbers =
  (test: (left: number, right: number) => boolean): Operation =>
  (left, right) =>
    typeof left === 'number' && typeof right === 'number' ? test(left, right) : undefined;
const onAlike =
  (test: (left: Simple, right: Simple) => boolean): Operation =>
  (left, right) =>
    typeof left === typeof right || left === null || right === null ? test(left, right) : undefined;

const OPERATIONS = new Map<string, Operation>([
  ['+', onInts((left, right) => left + right)],
  ['-', onInts((left, right) => left - right)],
  ['*', onInts((left, right) => left * right)],
  ['<', onNumbers((left, right) => left < right)],
  ['<=', onNumbers((left, right) => left <= right)],
  ['>', onNumbers((left, right) => left > right)],
  ['>=', onNumbers((left, right) => left >= right)],
  ['==', onAlike((left, right) => left === right)],
  ['!=', onAlike((left, right) => left !== right)],
]);

export function ofConstant(value: unknown): Shortcut | undefined {
  const isSimple =
    typeof value === 'number' ? isInt(value) : typeof value === 'string' || typeof value === 'boolean';
  return isSimple || value === null ? () => value as Simple : undefined;
}

/** Up to 15 digits compare alike as a double and as a BigDecimal. `2.0` is left out, as it would pass for an Integer. */
export function ofFraction(digits: string): Shortcut | undefined {
  const value = Number(digits);
  return /^[\d.]{1,16}$/.test(digits) && !Number.isInteger(value) ? () => value : undefined;
}

/** `keys` lead into its maps. One that is no text stands for a step that takes the long way. */
export function ofVariable(name: string, keys: unknown[] = []): Shortcut | undefined {
  // These may be the run's own objects, or a class.
  if (/^(execution|task|this|[A-Z].*)$/.test(name)) return undefined;
  if (!keys.every((key) => typeof key === 'string')) return undefined;
  return (context) => {
    let value = context.get(name, true);
    for (const key of keys) value = isRecord(value) ? entryOf(value, key) : undefined;
    if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
    if (typeof value !== 'object' || value === null) return value;
    return isJavaValue(value) && isSmallLong(value) ? value.value : undefined;
  };
}

export function ofNegation(operand: Shortcut | undefined): Shortcut | undefined {
  return (
    operand &&
    ((context) => {
      const value = operand(context);
      return typeof value === 'boolean' ? !value : undefined;
    })
  );
}

function ofOperation(left: Shortcut, operator: string, right: Shortcut): Shortcut | undefined {
  if (operator === '&&' || operator === '||') {
    const decisive = operator === '||';
    return (context) => {
      const first = left(context);
      const result = first === !decisive ? right(context) : first;
      return typeof result === 'boolean' ? result : undefined;
    };
  }
  const operate = OPERATIONS.get(operator);
  return (
    operate &&
    ((context) => {
      const first = left(context);
      const second = first === undefined ? undefined : right(context);
      return first === undefined || second === undefined ? undefined : operate(first, second);
    })
  );
}

const MAX_OPERATIONS = 20;

/** From left to right. */
export function ofOperations<Node>(
  { first, rest }: { first: Node; rest: [string, Node][] },
  shortcutOf: (node: Node) => Shortcut | undefined,
): Shortcut | undefined {
  if (rest.length > MAX_OPERATIONS) return undefined;
  return rest.reduce((left, [operator, node]) => {
    const right = left && shortcutOf(node);
    return left && right && ofOperation(left, operator, right);
  }, shortcutOf(first));
}
