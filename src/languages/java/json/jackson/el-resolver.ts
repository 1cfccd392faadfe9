import { BigDecimal } from '../../numbers/big-decimal.ts';
import { BigInteger, Double, isNumber, toDouble, toInt } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import type { Thing } from '../../things.ts';
import { childAt, isContainer, sizeOfData } from '../data.ts';
import { JacksonNode } from './node.ts';

/** `${node.name}` and `${node[0]}` in Activiti and Flowable, which give a value node's own value. */
export function resolveInNode({ data }: JacksonNode, key: Thing): Thing {
  const index = isNumber(key) ? toInt(key) : undefined;
  const place = index !== undefined && index < 0 ? index + sizeOfData(data) : index;
  const child = childAt(data, place ?? textOf(key)) ?? null;
  if (isContainer(child)) return new JacksonNode(child);
  if (child instanceof BigInteger) return textOf(child);
  return child instanceof BigDecimal || child instanceof Double ? new Double(toDouble(child)) : child;
}
