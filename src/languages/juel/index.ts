import { programOf, type Caller } from '../java/program.ts';
import type { Language } from '../language.ts';
import type { Library } from '../library.ts';
import { coerceArgument } from './coercion.ts';
import { Evaluator } from './evaluate.ts';
import { parseJuel } from './parser.ts';
import { withShortcut } from './shortcut.ts';

/** JUEL, and its lenient form without braces. */
export function createJuel(library: Library): Language {
  const caller: Caller = { language: 'juel', coerce: coerceArgument, library };
  return {
    compile(code) {
      const { tree, calls } = parseJuel(code);
      const isBare = code.language === 'bare';
      const evaluator = new Evaluator(isBare);
      return withShortcut(
        tree,
        isBare,
        programOf(caller, () => evaluator.evaluate(tree), calls.length > 0),
      );
    },
  };
}
