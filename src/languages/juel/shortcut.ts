import { storedNumber } from '../java/numbers/numbers.ts';
import { ofConstant, ofNegation, ofOperations, ofVariable, type Shortcut } from '../java/shortcuts.ts';
import type { Program } from '../language.ts';
import type { Tree } from './parser.ts';

function shortcutOf(tree: Tree): Shortcut | undefined {
  switch (tree.kind) {
    case 'embedded':
      return shortcutOf(tree.body);
    case 'literal':
      return /^\d*$/.test(tree.digits ?? '') ? ofConstant(tree.value) : undefined;
    case 'name':
      return ofVariable(tree.name);
    case 'unary':
      return tree.operator === '!' ? ofNegation(shortcutOf(tree.operand)) : undefined;
    case 'operations':
      return ofOperations(tree, shortcutOf);
    default:
      return undefined;
  }
}

/** A number that an operator has given is a Long, unless the expression is bare. */
export function withShortcut(tree: Tree, isBare: boolean, program: Program): Program {
  const shortcut = shortcutOf(tree);
  if (!shortcut) return program;
  const isCalculated = (tree.kind === 'embedded' ? tree.body : tree).kind === 'operations';
  return (context, keepsTypes) => {
    const result = shortcut(context);
    if (typeof result !== 'number') return result ?? program(context, keepsTypes);
    if (!keepsTypes || (isCalculated && isBare)) return result;
    return isCalculated ? storedNumber(BigInt(result)) : program(context, keepsTypes);
  };
}
