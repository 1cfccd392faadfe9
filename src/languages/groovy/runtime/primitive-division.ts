import type { ClassObject } from '../../java/class-object.ts';
import { BigDecimal } from '../../java/numbers/big-decimal.ts';
import { refuse, type Thing } from '../../java/things.ts';
import type { Expression } from '../parser/syntax.ts';
import type { Scope } from './scope.ts';

function isPrimitiveWhole(expression: Expression, scope: Scope): boolean {
  if (expression.kind === 'literal')
    return typeof expression.value === 'number' || typeof expression.value === 'bigint';
  if (expression.kind === 'name')
    return /^(int|long|short|byte)$/.test(scope.find(expression.name)?.type?.name ?? '');
  return (
    expression.kind === 'operations' &&
    operandsOf(expression).every((operand) => isPrimitiveWhole(operand, scope))
  );
}

const operandsOf = ({ first, rest }: Expression & { kind: 'operations' }): Expression[] => [
  first,
  ...rest.map(([, operand]) => operand),
];

/**
 * Groovy 2.4 compiles `double d = 1 / 4` as Java would, and gets 0.0, though the same quotient is 0.25 anywhere
 * else. That depends on how it is run, so neither value can be promised.
 */
export function checkDivision(
  type: ClassObject | undefined,
  source: Expression,
  value: Thing,
  scope: Scope,
): void {
  if (!(value instanceof BigDecimal) || (type?.name !== 'double' && type?.name !== 'float')) return;
  if (source.kind !== 'operations' || source.rest.at(-1)?.[0] !== '/' || value.trimmed().scale <= 0) return;
  const divisions = source.rest.filter(([operator]) => operator === '/').length;
  if (divisions === 1 && isPrimitiveWhole(source, scope))
    refuse(
      `one value for a quotient of whole numbers that goes straight into a ${type.name}. Declare it with def`,
    );
}
