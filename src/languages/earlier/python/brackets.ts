/** A text may lack its closing quote, so that the search for it is made only once. */
const TOKEN = /#.*|("""|'''|"|')(?:\\[^]|[^\\])*?(?:\1|\\?$)|[\p{L}\p{N}_]+|:=|\*\*|[^]/gu;
const IS_FILLER = /^[\s#\\]/;

/** What a rewriter notes of each bracket, and does with it. Numbers are places among the tokens. */
interface Rewriter<Bracket> {
  open(start: number): Bracket;
  /** Meets each token that is no space or comment, with the bracket that it stands directly inside. */
  meet(tokens: string[], index: number, inner: Bracket | undefined): void;
  close(tokens: string[], bracket: Bracket, end: number): void;
}

/** Lets a rewriter change the tokens of Python source in place, innermost brackets first. */
export function rewriteBrackets<Bracket>(source: string, rewriter: Rewriter<Bracket>): string {
  const tokens: string[] = source.match(TOKEN) ?? [];
  const open: Bracket[] = [];
  tokens.forEach((token, index) => {
    if (IS_FILLER.test(token)) return;
    const closed = /^[)\]}]$/.test(token) ? open.pop() : undefined;
    if (closed) rewriter.close(tokens, closed, index);
    rewriter.meet(tokens, index, open.at(-1));
    if (/^[([{]$/.test(token)) open.push(rewriter.open(index));
  });
  return tokens.join('');
}
