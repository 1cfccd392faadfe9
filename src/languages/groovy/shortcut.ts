import { ofConstant, ofNegation, ofOperations, ofVariable, type Shortcut } from '../java/shortcuts.ts';
import type { Program } from '../language.ts';
import type { Expression, Unit } from './parser/syntax.ts';

function shortcutOf(expression: Expression): Shortcut | undefined {
  switch (expression.kind) {
    case 'literal':
      return ofConstant(expression.value);
    case 'name':
      return ofVariable(expression.name);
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
