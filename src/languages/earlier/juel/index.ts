import { parseJuel, type MethodCall } from '../../juel/parser.ts';
import type { Language } from '../../language.ts';
import type { Library } from '../../library.ts';
import { MUTATORS } from '../java/collections.ts';
import { programOf } from '../java/program.ts';
import { evaluate } from './evaluate.ts';

function mutates({ name, argumentCount }: MethodCall): boolean {
  if (name === undefined) return true;
  if (name === 'prop') return argumentCount > 1;
  return MUTATORS.has(name) || /^set(?!Variable)[A-Z]/.test(name);
}

/** JUEL, and its lenient form without braces. */
export function createJuel(library: Library): Language {
  return {
    compile(code) {
      const isBare = code.language === 'bare';
      const { tree, calls } = parseJuel(code);
      return programOf((context) => evaluate(tree, { context, library, isBare }), calls.some(mutates));
    },
  };
}
