import { outlineOf } from './freemarker/outline.ts';
import type { Code, LanguageName } from './language.ts';

export interface Token {
  kind: 'name' | 'number' | 'text' | 'sign';
  /** Of a text, without its quotes. */
  text: string;
}

const MAX_LENGTH = 200_000;
const MAX_NESTING = 3;
const SLASH_COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const NEVER = '(?!)';
const COMMENTS: Record<LanguageName, string> = {
  juel: NEVER,
  bare: NEVER,
  freemarker: NEVER,
  feel: SLASH_COMMENT,
  javascript: SLASH_COMMENT,
  groovy: SLASH_COMMENT,
  python: '#.*',
};
const TEXT = String.raw`(?<prefix>[fFrRbB]{0,2})(?<quote>"""|'''|["'\x60])(?<body>(?:\\[^]|[^\\])*?)(?:\k<quote>|$)`;
const REGULAR_EXPRESSION = String.raw`(?<=[(,=~] ?)/(?:\\.|[^/\\\n]){1,200}/\w*`;
const NAME_OR_NUMBER = String.raw`(?<name>[\p{L}_$][\p{L}\p{N}_$]*)|(?<number>\d+(?:\.\d+)?)\w*`;
const SIGN = String.raw`(?<sign>[=!]==?|[<>+*/-]=|<>|=>|->|&&|\|\||\?\.|\.\.+|\n|\S)`;
const END: Token = { kind: 'sign', text: ';' };

/** The code inside a text that has expressions in it. */
function embeddedIn(body: string, pattern: RegExp): string[] {
  return [...body.matchAll(pattern)].map(([, braced, plain]) => braced ?? plain ?? '');
}

function embeddedPattern(language: LanguageName, prefix: string, quote: string): RegExp | undefined {
  if (language === 'python' && /f/i.test(prefix)) return /(?<!\{)\{([^{}:!]*)/g;
  if (language === 'javascript' && quote === '`') return /\$\{([^{}]*)/g;
  return language === 'groovy' && quote.startsWith('"')
    ? /(?<!\\)\$(?:\{([^{}]*)|([a-zA-Z_][\w.]*))/g
    : undefined;
}

function scan(source: string, language: LanguageName, depth: number): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(
    [COMMENTS[language], TEXT, REGULAR_EXPRESSION, NAME_OR_NUMBER, SIGN].join('|'),
    'gu',
  );
  for (const { groups = {} } of source.matchAll(pattern)) {
    const { prefix = '', quote, body = '', name, number, sign } = groups;
    if (name) tokens.push({ kind: 'name', text: name });
    else if (number) tokens.push({ kind: 'number', text: number });
    else if (sign) tokens.push({ kind: 'sign', text: sign });
    else if (quote) {
      tokens.push({ kind: 'text', text: body.replace(/\\(['"\\])/g, '$1') });
      const embedded = depth < MAX_NESTING ? embeddedPattern(language, prefix, quote) : undefined;
      const inner = embedded ? embeddedIn(body, embedded) : [];
      for (const token of inner.flatMap((part) => [END, ...scan(part, language, depth + 1), END]))
        tokens.push(token);
    }
  }
  return tokens;
}

/** A rough reading that fits every language, and takes any text, finished or not. */
export function tokensOf({ language, source }: Pick<Code, 'language' | 'source'>): Token[] {
  const start = source.slice(0, MAX_LENGTH);
  if (language === 'freemarker') return outlineOf(start).flatMap((line) => [...scan(line, language, 0), END]);
  if (language !== 'juel') return scan(start, language, 0);
  const expressions = embeddedIn(start, /(?<!\\)[$#]\{((?:'[^']*'|"[^"]*"|[^}'"])*)/g);
  return expressions.flatMap((expression) => [...scan(expression, language, 0), END]);
}
