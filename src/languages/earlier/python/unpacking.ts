import { rewriteBrackets } from './brackets.ts';

/** An open bracket, and the first and last token of each item directly inside it. */
interface Bracket {
  start: number;
  items: { first: number; last: number }[];
  awaitsItem: boolean;
}

/** How the line goes on after a place, past any spaces. */
function tokenAfter(tokens: string[], place: number): string {
  let next = place + 1;
  while (/^[ \t#\\]/.test(tokens[next] ?? '')) next += 1;
  return (tokens[next] ?? '') + (tokens[next + 1] ?? '');
}

function rewrite(tokens: string[], { start, items }: Bracket, end: number): void {
  const has = (star: string): boolean => items.some(({ first }) => tokens[first] === star);
  if (tokens[start] === '{' && has('**')) {
    for (const { first, last } of items) {
      const isUnpacked = tokens[first] === '**';
      tokens[first] = isUnpacked ? '' : `{${tokens[first]}`;
      if (!isUnpacked) tokens[last] += '}';
    }
    tokens[start] = '(_merged_(';
    tokens[end] = '))';
  } else if (tokens[start] === '[' && has('*') && !/^(=(?!=)|in\b)/.test(tokenAfter(tokens, end))) {
    tokens[start] = '(_listed_(';
    tokens[end] = '))';
  }
}

function meet(tokens: string[], index: number, inner: Bracket | undefined): void {
  if (!inner) return;
  if (inner.awaitsItem) inner.items.push({ first: index, last: index });
  inner.awaitsItem = tokens[index] === ',';
  const item = inner.items.at(-1);
  if (item && !inner.awaitsItem) item.last = index;
}

/** MicroPython unpacks only in calls, so `{**a, k: v}` and `[*a, b]` become calls. Every line stays where it was. */
export function withUnpackingAsCalls(source: string): string {
  const open = (start: number): Bracket => ({ start, items: [], awaitsItem: true });
  return rewriteBrackets(source, { open, meet, close: rewrite });
}
