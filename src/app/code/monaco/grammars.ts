import { languages } from 'monaco-editor/editor/editor.api';
import type { LanguageName } from '../../../languages/language.ts';
import { RESERVED } from '../../../languages/vocabulary.ts';

type Rule = languages.IMonarchLanguageRule;

const EXPRESSION: Rule[] = [
  [/"(?:[^"\\]|\\.)*"?/, 'string'],
  [/'(?:[^'\\]|\\.)*'?/, 'string'],
  [/\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/, 'number'],
  [/[A-Za-z_]\w*(?=\()/, { cases: { '@keywords': 'keyword', '@default': 'predefined' } }],
  [/\.[A-Za-z_]\w*\b(?!\()/, 'identifier'],
  [/[A-Za-z_]\w*/, { cases: { '@keywords': 'keyword', '@default': 'identifier' } }],
];

/** What follows `${`. */
const EMBEDDED: Rule[] = [
  [/\}/, 'delimiter.expression', '@pop'],
  [/\{/, 'delimiter.expression', '@push'],
  ...EXPRESSION,
];

const COMMENTS: Rule[] = [
  [/\/\/.*/, 'comment'],
  [/\/\*/, 'comment', '@comment'],
];

const COMMENT_STATE: Rule[] = [
  [/\*\//, 'comment', '@pop'],
  [/./, 'comment'],
];

const longText = (quotes: RegExp): Rule[] => [
  [quotes, 'string', '@pop'],
  [/\\.|./, 'string'],
];

/** The languages that Monaco does not bring. */
const TOKENIZERS = {
  juel: {
    root: [
      [/\\./, 'string'],
      [/[$#]\{/, 'delimiter.expression', '@expression'],
      [/./, 'string'],
    ],
    expression: EMBEDDED,
  },
  bare: { root: EXPRESSION },
  feel: { root: [...COMMENTS, [/`[^`]*`/, 'identifier'], ...EXPRESSION], comment: COMMENT_STATE },
  freemarker: {
    root: [
      [/<#--/, 'comment', '@templateComment'],
      [/<\/?[#@][\w.]*/, 'keyword', '@tag'],
      [/\$\{/, 'delimiter.expression', '@expression'],
      [/./, 'string'],
    ],
    templateComment: [
      [/-->/, 'comment', '@pop'],
      [/./, 'comment'],
    ],
    tag: [[/\/?>/, 'keyword', '@pop'], [/\(/, 'delimiter', '@parentheses'], ...EXPRESSION],
    parentheses: [[/\)/, 'delimiter', '@pop'], [/\(/, 'delimiter', '@push'], ...EXPRESSION],
    expression: EMBEDDED,
  },
  groovy: {
    root: [
      ...COMMENTS,
      [/"""/, 'string', '@doubleQuoted'],
      [/'''/, 'string', '@singleQuoted'],
      ...EXPRESSION,
    ],
    comment: COMMENT_STATE,
    doubleQuoted: longText(/"""/),
    singleQuoted: longText(/'''/),
  },
} satisfies Partial<Record<LanguageName, Record<string, Rule[]>>>;

const BRACKETS: languages.CharacterPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

export function registerGrammars(): void {
  for (const [id, tokenizer] of Object.entries(TOKENIZERS)) {
    languages.register({ id });
    languages.setMonarchTokensProvider(id, { keywords: [...RESERVED[id as LanguageName]], tokenizer });
    languages.setLanguageConfiguration(id, {
      brackets: BRACKETS,
      autoClosingPairs: [...BRACKETS, ['"', '"'] as const].map(([open, close]) => ({ open, close })),
      comments: 'comment' in tokenizer ? { lineComment: '//', blockComment: ['/*', '*/'] } : {},
    });
  }
}
