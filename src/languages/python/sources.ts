import { entryOf } from '../values.ts';
import { rewrittenLines } from './rewriting/statements.ts';

const FILES = import.meta.glob<string>('./{prelude,library}/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PRELUDE_NAMES =
  'host natives faults dicts sets sequences numbers conversions text formatting templates functions modules values jobs';

/** In the order in which they run. They share their globals. */
const PRELUDES = PRELUDE_NAMES.split(' ').map((name) => FILES[`./prelude/${name}.py`] ?? '');

const rewritten = new Map<string, string>();

/** Undefined if the library has no such module. */
export function moduleSource(name: string): string | undefined {
  const source = entryOf(FILES, `./library/${name}.py`);
  if (source !== undefined && !rewritten.has(name))
    rewritten.set(name, rewrittenLines(source, true).join(''));
  return rewritten.get(name);
}

/** Code that loads a module with no help from the host. Those that it imports must come first. */
function preloading(name: string): string {
  return `load_module("${name}", ${JSON.stringify(moduleSource(name))})`;
}

/** MicroPython keeps a name, and any text up to this length, in its pools. */
const MAX_POOLED_TEXT = 10;

/** Code that does nothing but mention each name and short text in the sources, in order. See prelude/names.py. */
function mentionOfNames(sources: string[]): string {
  const code = sources.join('\n').replace(/""".*"""|^ *#.*/gm, '');
  const texts = (code.match(/"[^"\n]*"/g) ?? []).filter((text) => /^"[ -[\]-~]{1,10}"$/.test(text));
  const names = new Set([
    ...(code.match(/\b[A-Za-z_]\w*/g) ?? []),
    ...texts.map((text) => text.slice(1, -1)),
  ]);
  const mentions = [...names].sort().map((name) => (name.length > MAX_POOLED_TEXT ? name : `"${name}"`));
  return `if 0:\n ${mentions.join('\n ')}`;
}

/** What a machine runs to boot with these modules of the library. */
export function bootSources(modules: string[]): string[] {
  const names = FILES['./prelude/names.py'] ?? '';
  const mention = mentionOfNames([names, ...PRELUDES, ...modules.map((name) => moduleSource(name) ?? '')]);
  return [`${mention}\n${names}`, ...PRELUDES, ...modules.map(preloading)];
}
