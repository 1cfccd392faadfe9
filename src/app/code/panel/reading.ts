import type { Code, LanguageName } from '../../../languages/language.ts';
import type { Expression } from '../../../model/graph.ts';
import { Reader, scriptLanguageNamed, type SourceFile } from '../../../model/read/reader.ts';
import type { Place, Written } from './places.ts';

/** What a run would make of some text. */
export interface Reading {
  /** Undefined for a language that Rehearsal does not have. */
  language: LanguageName | undefined;
  /** Null while there is nothing to run. */
  code: Code | null;
}

function expressionOf(
  kind: Place['kind'],
  { text, format }: Written,
  file: SourceFile,
): Expression | undefined {
  const reader = new Reader(file, '', { code: [], problems: [], notRehearsed: [] });
  if (!text.trim()) return undefined;
  if (kind === 'script' && scriptLanguageNamed(format) === 'freemarker')
    return reader.scriptIn(undefined, text, format);
  if (kind === 'script') return reader.script(text, format);
  if (kind === 'feel') return reader.code('feel', text.trim(), 'expression');
  if (kind === 'template') return reader.code('juel', text.trim(), 'expression');
  const attributes = new Map(format ? [['language', format]] : []);
  return reader.formal({ tag: '', localName: '', attributes, children: [], text });
}

function usualLanguage(kind: Place['kind'], { rules }: SourceFile): LanguageName {
  if (kind === 'feel') return 'feel';
  if (kind === 'script') return rules.scriptLanguage;
  return kind === 'template' || rules.expressionLanguage === 'bare' ? 'juel' : rules.expressionLanguage;
}

export function readWritten(kind: Place['kind'], written: Written, file: SourceFile): Reading {
  const expression = expressionOf(kind, written, file);
  if (expression?.kind === 'foreign') return { language: undefined, code: null };
  const named = scriptLanguageNamed(written.format);
  if (!expression) return { language: named ?? usualLanguage(kind, file), code: null };
  // A template is taken as it is written. Camunda works one that begins with `${` out as JUEL first.
  if (named === 'freemarker') {
    const first = expression.kind === 'computed' ? expression.source : expression;
    return { language: named, code: first.kind === 'code' ? first : null };
  }
  if (expression.kind !== 'code')
    return { language: 'bare', code: { language: 'bare', source: written.text, mode: 'expression' } };
  // The compiler drops empty lines at the top. Where they do no harm they are put back, so that lines count as on screen.
  const emptyLines = /^\s*/.exec(written.text)?.[0].replace(/[^\n]/g, '') ?? '';
  const { language, source, mode } = expression;
  return { language, code: { language, mode, source: language === 'juel' ? source : emptyLines + source } };
}
