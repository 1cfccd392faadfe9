import { storedNumber } from '../java/numbers/numbers.ts';
import {
  ofConstant,
  ofFraction,
  ofNegation,
  ofOperations,
  ofVariable,
  type Shortcut,
} from '../java/shortcuts.ts';
import type { Program } from '../language.ts';
import type { Step, Tree } from './parser.ts';

const keyOf = ({ key, args, isKeyword }: Step): unknown =>
  key.kind === 'literal' && !args && !isKeyword ? key.value : undefined;

function shortcutOf(tree: Tree): Shortcut | undefined {
  switch (tree.kind) {
    case 'embedded':
      return shortcutOf(tree.body);
    case 'literal':
      return /^\d*$/.test(tree.digits ?? '') ? ofConstant(tree.value) : ofFraction(tree.digits ?? '');
    case 'name':
      return ofVariable(tree.name);
    case 'path':
      return tree.start.kind === 'name' ? ofVariable(tree.start.name, tree.steps.map(keyOf)) : undefined;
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
