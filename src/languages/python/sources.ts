import { entryOf } from '../values.ts';
import { rewrittenLines } from './rewriting/statements.ts';

const FILES = import.meta.glob<string>('./{prelude,library}/*.py', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PRELUDE_NAMES = 'host natives faults containers numbers text formatting functions modules values jobs';

/** In the order in which they run. They share their globals. */
export const PRELUDES = PRELUDE_NAMES.split(' ').map((name) => FILES[`./prelude/${name}.py`] ?? '');

const rewritten = new Map<string, string>();

/** Undefined if the library has no such module. */
export function moduleSource(name: string): string | undefined {
  const source = entryOf(FILES, `./library/${name}.py`);
  if (source !== undefined && !rewritten.has(name))
    rewritten.set(name, rewrittenLines(source, true).join(''));
  return rewritten.get(name);
}

/** Code that loads a module with no help from the host. Those that it imports must come first. */
export function preloading(name: string): string {
  return `load_module("${name}", ${JSON.stringify(moduleSource(name))})`;
}
