import { CodeError } from '../../languages/errors.ts';
import { withoutModuleSyntax } from '../../languages/javascript/source/modules.ts';
import type { Code } from '../../languages/language.ts';
import { Languages } from '../../languages/languages.ts';
import type { Problem } from './code-editor.tsx';

/** Parses code with the parser that a run would use. */
export async function syntaxProblem(code: Code): Promise<Problem | null> {
  if (!code.source.trim()) return null;
  const languages = new Languages();
  await languages.loadParsers([code.language]);
  try {
    languages.check(code);
    return null;
  } catch (error) {
    if (error instanceof CodeError) return error;
    throw error;
  }
}

/** `import` and `export` are allowed in a project's file, where they have nothing to do. */
export async function scriptFileProblem(source: string): Promise<Problem | null> {
  return syntaxProblem({ language: 'javascript', source: withoutModuleSyntax(source), mode: 'script' });
}

export async function yamlProblem(text: string): Promise<Problem | null> {
  const { parseDocument } = await import('yaml');
  const [error] = parseDocument(text).errors;
  return error
    ? { message: error.message.replace(/ at line \d+.*/s, ''), line: error.linePos?.[0].line }
    : null;
}
