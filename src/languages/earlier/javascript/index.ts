import { CodeError } from '../../errors.ts';
import { loadQuickJs } from '../../javascript/quickjs.ts';
import type { Code, ScriptFile } from '../../language.ts';
import type { Check, Guest } from '../../sandbox/guest-language.ts';
import { performEarlier } from '../requests.ts';
import nashorn from './nashorn.js?raw';
import prelude from './prelude.js?raw';

const readerOf = (name: string): string => `typeof ${name} === 'undefined' ? undefined : ${name}`;

/**
 * Lets a script `return` and `await`. Its first line stays the first, so that errors name the right one.
 * A `var` starts as the variable of its name, and the prelude is handed a way to read it afterwards.
 */
function asFunction(source: string, check: Check): string {
  const declarations = source.match(/\bvar\s[^;]*/g)?.join(' ') ?? '';
  const candidates = new Set(declarations.match(/(?<=(?:\bvar\s|,)\s{0,40})[\p{L}_$][\p{L}\p{N}_$]*/gu));
  const names = [...candidates].filter((name) => !check(`var ${name}`));
  const starts = names.map((name) => `${name} = globalThis.${name}`);
  const readers = names.map((name) => `${name}: () => ${name}`);
  const head = `(async function (${['$expose', ...starts].join(', ')}) { $expose({ ${readers.join(', ')} });`;
  return `${head} { ${source}\n} })`;
}

function runnable(source: string, check: Check): object {
  const isObject = /^\s*\{/.test(source) && !check(`(${source}\n)`);
  if (isObject) return { source: `(${source}\n)` };
  let error = check(source);
  if (!error) return { source };
  if (/\b(return|await)\b/.test(source)) {
    const wrapped = asFunction(source, check);
    error = check(wrapped);
    if (!error) return { source: wrapped, isFunction: true };
  }
  const lastLine = source.split('\n').length;
  if ((error.line ?? 1) > lastLine) throw new CodeError('syntax', 'A bracket is not closed', lastLine);
  throw new CodeError('syntax', error.message, error.line ?? 1);
}

/** Only a script that treats a map as Java's or Spin's gets those methods, since they can be taken for entries. */
const JAVA_MAP_USE =
  /\.(get|getOrDefault|containsKey|keySet|put|prop|hasProp|fieldNames|jsonPath|get(First|Single)?Entry(Map)?)\(|JSON\.parse\(/;
/** In Java's engines these change the variable itself. `prop` does so only when it is given a value. */
const JAVA_CHANGE = /\.(?:(?:add|addAll|remove|clear|put|append)\(|prop\([^,()]*,)/;
const FOR_EACH = /\bfor +each *\(((?:var |let |const )? *[\w$]+) +in\b/g;

function prepare(code: Code, check: Check): object {
  const standard = code.source.replace(FOR_EACH, 'for ($1 of');
  // Nashorn's loop is a syntax error, so in a script that parses those words are only text.
  const source = standard !== code.source && check(code.source) ? standard : code.source;
  return {
    ...runnable(source, check),
    usesJavaMaps: JAVA_MAP_USE.test(source),
    changesInPlace: JAVA_CHANGE.test(source),
  };
}

/** All files share one set of names, so `import` and `export` have nothing to do. */
function withoutModuleSyntax(source: string): string {
  const keepLines = (text: string): string => text.replace(/[^\n]/g, '');
  return source
    .replace(/^(?:import|export)\s*\{[^{}]*\}(?:\s*from\s*['"][^'"\n]*['"])?/gm, keepLines)
    .replace(/^([ \t]*)export\s+(?:default\s+)?/gm, '$1');
}

function prepareFile({ source }: ScriptFile, names: string[]): string {
  const body = withoutModuleSyntax(source);
  const members = names.map((name) => `${name}: ${readerOf(name)}`);
  return `(function () { const module = { exports: {} }; ${body}\n;return { ${members.join(', ')} }; })()`;
}

export async function loadJavaScript(): Promise<Guest> {
  return {
    name: 'javascript',
    sandbox: await loadQuickJs({
      preludes: [nashorn, prelude],
      hostFunctions: ['$ask', '$evaluate', '$parse'],
      evaluatesCalls: true,
    }),
    encode: (value) => value,
    perform: performEarlier,
    fuelPerCharacter: 40,
    reflection: /\b(globalThis|this|eval|Function)\b/,
    prepare,
    prepareFile,
  };
}
