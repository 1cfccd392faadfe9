import { CodeError } from '../../errors.ts';
import type { ScriptFile } from '../../language.ts';
import type { Check } from '../../sandbox/guest-language.ts';
import type { Manner } from '../bridge/parcels.ts';
import { withoutModuleSyntax } from './modules.ts';
import { hasLaterSyntax, rewritten, type Extent } from './rewriting.ts';

/** What the prelude needs to run a script. */
export interface Script {
  source: string;
  manner: Manner;
  isFunction: boolean;
  usesJavaMaps?: boolean;
  changesInPlace?: boolean;
}

/** Only a script that treats a map as Java's or Spin's gets those methods. */
const JAVA_MAP_USE =
  /\.(get|getOrDefault|containsKey|keySet|entrySet|put|prop|hasProp|fieldNames|jsonPath|get(First|Single)?Entry(Map)?)\(|JSON\.parse\(/;
/** In Java's engines these change the variable itself. `prop` does so only when it is given a value. */
const JAVA_CHANGE = /\.(?:(?:add|addAll|remove|clear|put|append)\(|prop\([^,()]*,)/;
/** The ways by which a script with plain variables comes by Java's objects. */
const JAVA_USE =
  /\b(?:(?:javax?|Java|Packages|org|com)\s*\.|(?:S|XML)\()|\.(?:(?:plus|minus|with)\w*|to(?:Local)?Date|toInstant|prop|path|jsonPath|multiply|setScale)\(/;

const readerOf = (name: string): string => `typeof ${name} === 'undefined' ? undefined : ${name}`;
const plainExtentOf = (source: string): Extent => (JAVA_USE.test(source) ? 'sums' : 'calls');

/**
 * Lets a script `return` and `await`. Its first line stays the first, so that errors name the right one.
 * A `var` starts as the variable of its name, and the prelude is handed a way to read it afterwards.
 */
function functionFor(source: string, check: Check): (body: string) => string {
  const declarations = source.match(/\bvar\s[^;]*/g)?.join(' ') ?? '';
  const candidates = new Set(declarations.match(/(?<=(?:\bvar\s|,)\s{0,40})[\p{L}_$][\p{L}\p{N}_$]*/gu));
  const names = [...candidates].filter((name) => !check(`var ${name}`));
  const starts = names.map((name) => `${name} = globalThis.${name}`);
  const readers = names.map((name) => `${name}: () => ${name}`);
  const head = `(async function (${['$expose', ...starts].join(', ')}) { $expose({ ${readers.join(', ')} });`;
  return (body) => `${head} { ${body}\n} })`;
}

interface Form {
  body: string;
  asFunction?: (body: string) => string;
}

/** Nashorn's `for each` parses only once it is rewritten. All other faults are found in the code as it is written. */
function formOf(source: string, check: Check): Form {
  const standard = (text: string): string => (/\bfor\s+each\b/.test(text) ? rewritten(text, 'calls') : text);
  const object = `(${source}\n)`;
  if (/^\s*\{/.test(source) && !check(standard(object))) return { body: object };
  let error = check(standard(source));
  if (!error) return { body: source };
  if (/\b(return|await)\b/.test(source)) {
    const asFunction = functionFor(source, check);
    error = check(asFunction(standard(source)));
    if (!error) return { body: source, asFunction };
  }
  const lastLine = source.split('\n').length;
  if ((error.line ?? 1) > lastLine) throw new CodeError('syntax', 'A bracket is not closed', lastLine);
  throw new CodeError('syntax', error.message, error.line ?? 1);
}

/** The script with plain variables, as a Java engine runs it, and as one that is known to have GraalJS does. Throws a `CodeError` if it does not parse. */
export function prepare(source: string, check: Check): { plain: Script; onJava: Script; onGraal: Script } {
  const { body, asFunction } = formOf(source, check);
  const isFunction = asFunction !== undefined;
  const runnable = (extent: Extent): string => {
    const changed = rewritten(body, extent);
    const whole = asFunction?.(changed) ?? changed;
    const error = changed === body ? undefined : check(whole);
    if (!error) return whole;
    throw new CodeError(
      'unsupported',
      'Rehearsal cannot read this JavaScript. Write it in another way',
      error.line,
    );
  };
  const onGraal: Script = { source: runnable('sums'), manner: 'graal', isFunction };
  const needsGraal = isFunction || hasLaterSyntax(body);
  return {
    plain: {
      source: runnable(plainExtentOf(source)),
      manner: 'plain',
      isFunction,
      usesJavaMaps: JAVA_MAP_USE.test(source),
      changesInPlace: JAVA_CHANGE.test(source),
    },
    onJava: needsGraal ? onGraal : { source: runnable('nashorn'), manner: 'nashorn', isFunction },
    onGraal,
  };
}

/** A Java engine's script may hand Java's numbers to any function. */
export function prepareFile({ source }: ScriptFile, names: string[], isForJava: boolean): string {
  const body = rewritten(withoutModuleSyntax(source), isForJava ? 'sums' : plainExtentOf(source));
  const members = names.map((name) => `${name}: ${readerOf(name)}`);
  return `(function () { const module = { exports: {} }; ${body}\n;return { ${members.join(', ')} }; })()`;
}
