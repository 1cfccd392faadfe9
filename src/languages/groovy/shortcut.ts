import { BigDecimal } from '../java/numbers/big-decimal.ts';
import {
  ofConstant,
  ofFraction,
  ofNegation,
  ofOperations,
  ofVariable,
  type Shortcut,
} from '../java/shortcuts.ts';
import type { Program } from '../language.ts';
import type { Expression, Step, Unit } from './parser/syntax.ts';

function keyOf(step: Step): unknown {
  const isRead = step.kind === 'member' && step.access !== '*.' && !step.args;
  const key = isRead ? step.name : step.kind === 'index' ? step.index : undefined;
  return key?.kind === 'literal' ? key.value : undefined;
}

function shortcutOf(expression: Expression): Shortcut | undefined {
  switch (expression.kind) {
    case 'literal':
      return expression.value instanceof BigDecimal
        ? ofFraction(expression.value.toString())
        : ofConstant(expression.value);
    case 'name':
      return ofVariable(expression.name);
    case 'path':
      return expression.start.kind === 'name'
        ? ofVariable(expression.start.name, expression.steps.map(keyOf))
        : undefined;
    case 'unary':
      return expression.operator === '!' ? ofNegation(shortcutOf(expression.operand)) : undefined;
    case 'operations':
      return ofOperations(expression, shortcutOf);
    default:
      return undefined;
  }
}

/** For a script that is one condition. */
export function withShortcut({ statements: [only, another] }: Unit, program: Program): Program {
  const isOne = !another && (only?.kind === 'expression' || only?.kind === 'return');
  const shortcut = isOne ? shortcutOf(only.value) : undefined;
  if (!shortcut) return program;
  return (context, keepsTypes) => {
    const result = shortcut(context);
    return typeof result === 'boolean' ? result : program(context, keepsTypes);
  };
}
