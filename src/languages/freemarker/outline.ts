// A rough reading of a template, finished or not, for guessing its variables without the interpreter.
const TEXT = String.raw`"[^"]{0,500}"|'[^']{0,500}'`;
const PARTS = new RegExp(
  String.raw`<#--[^]*?(?:-->|$)|\$\{((?:${TEXT}|[^}])*)|<([#@])([\w.]+)((?:${TEXT}|\([^()]{0,500}\)|->|[^>])*)`,
  'g',
);
const POSTFIXES = new RegExp(
  String.raw`(${TEXT})|\?(\?|\w+)(\(?)|(?<=[\w)\]])!(?!=)|(?<![\w)\].])\.\w+`,
  'g',
);

/** Built-ins and defaults become calls of methods, and special variables go. */
function asCalls(expression: string): string {
  return expression.replace(POSTFIXES, (sign, text?: string, name?: string, bracket?: string) => {
    if (text !== undefined) return text;
    if (name === undefined) return sign === '!' ? '.orElse(), ' : '()';
    return `.${name === '?' ? 'exists' : name}${bracket || '()'}`;
  });
}

const namesIn = (text: string): string[] => text.replace(/"[^"]*"|'[^']*'/g, '').match(/\w+/g) ?? [];
const declared = (names: string[]): string[] => names.map((name) => `def ${name}`);
const ASSIGNED = /\b\w+(?=\s*(?:[-+*/%]?=(?!=)|\+\+|--))/g;

function linesOfTag(mark: string, name: string, rest: string): string[] {
  if (mark === '@' || name === 'setting') {
    const [args = '', loopNames = ''] = rest.split(';');
    return [args.replace(/\b\w+\s*=(?!=)/g, ';'), ...declared(namesIn(loopNames))];
  }
  if (name === 'macro' || name === 'function') return declared(namesIn(rest));
  if (/^(assign|local|global)$/.test(name))
    return [...declared(rest.match(ASSIGNED) ?? namesIn(rest)), rest.replace(/\b\w+\s*=(?!=)/g, ';')];
  if (name !== 'list' && name !== 'items') return [/^(else)?if$/i.test(name) ? `if ${rest}` : rest];
  const [listed = '', loopNames = ''] = rest.split(/\bas\b/);
  const names = namesIn(loopNames);
  const line = names.length === 2 ? `${listed.trim()}.keys()` : `in ${listed}`;
  return [...declared(names.flatMap((one) => [one, `${one}_index`, `${one}_has_next`])), line];
}

/** Its expressions and the names that it declares, as lines of a script such as the other languages have. */
export function outlineOf(template: string): string[] {
  return [...template.matchAll(PARTS)]
    .flatMap(([, interpolated, mark, name = '', rest = '']) =>
      mark ? linesOfTag(mark, name, rest.replace(/\/$/, '')) : (interpolated ?? []),
    )
    .map(asCalls);
}
