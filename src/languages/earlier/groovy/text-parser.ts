import type { Scanner } from '../../scanner.ts';
import { literal, type Expression, type Step } from './syntax.ts';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '\n': '' };
const DOTTED_NAME = /\$[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)*/uy;

function unescaped(escape: string): string {
  const sign = escape.slice(1);
  return sign.length > 2 ? String.fromCharCode(parseInt(sign.slice(1), 16)) : (ESCAPES[sign] ?? sign);
}

function dottedName(text: string): Expression {
  const [name = '', ...members] = text.slice(1).split('.');
  const steps = members.map((member): Step => ({ kind: 'member', name: literal(member), access: '.' }));
  return { kind: 'path', start: { kind: 'name', name }, steps };
}

/** Any of Groovy's kinds of string, if one comes next. `embedded` parses what is inside `${}`. */
export function parseText(scanner: Scanner, embedded: () => Expression): Expression | undefined {
  const quote = scanner.take(/'''|"""|['"/]/y);
  if (!quote) return undefined;
  const closing = new RegExp(quote, 'y');
  const character = quote.length === 1 && quote !== '/' ? /[^\n]/y : /[^]/y;
  const isTemplate = !quote.startsWith("'");
  const parts: Expression[] = [];
  let text = '';
  while (!scanner.takeHere(closing)) {
    const name = isTemplate ? scanner.takeHere(DOTTED_NAME) : undefined;
    if (name || (isTemplate && scanner.takeHere(/\$\{/y))) {
      parts.push(literal(text), name ? dottedName(name) : embedded());
      text = '';
      continue;
    }
    const escape = scanner.takeHere(quote === '/' ? /\\\//y : /\\(u[\da-fA-F]{4}|[^])/y);
    text += escape ? unescaped(escape) : (scanner.takeHere(character) ?? scanner.fail('a closing quote'));
  }
  return parts.length > 0 ? { kind: 'template', parts: [...parts, literal(text)] } : literal(text);
}
