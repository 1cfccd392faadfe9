import { spend } from '../budget.ts';
import type { HostValue } from '../host-object.ts';
import type { Session } from '../sandbox/session.ts';
import { toText, type Value } from '../values.ts';
import { lacksAttribute } from './attributes.ts';
import { digestOf } from './digests.ts';
import { explain } from './exceptions.ts';
import { readJsonForPython } from './json-reader.ts';
import { matchAsCPython } from './pattern-corrections.ts';
import { rewrittenLines } from './rewriting/statements.ts';
import { moduleSource } from './sources.ts';
import { unicodeMethod } from './unicode.ts';
import { isZone, zoneFacts } from './zones.ts';

const FUEL_PER_REWRITTEN_CHARACTER = 100;

/** What the prelude and the library ask of their host. */
export function perform(verb: unknown, operands: Value[], { context }: Session): HostValue | undefined {
  const [first = '', second = '', third = ''] = operands.map(toText);
  switch (verb) {
    case 'module':
      return moduleSource(first) ?? null;
    case 'rewrite':
      spend(first.length * FUEL_PER_REWRITTEN_CHARACTER);
      return rewrittenLines(first).join('');
    case 'explain':
      return explain(first, second, third);
    case 'lacks':
      return lacksAttribute(first, second);
    case 'unicode':
      return unicodeMethod(first, second);
    case 'digest':
      return digestOf(first, second);
    case 'readJson':
      return readJsonForPython(first);
    case 'match':
      return matchAsCPython(operands);
    case 'isZone':
      return isZone(first);
    case 'zone':
      return zoneFacts(first || context.timeZone, Number(second), third === 'true');
    case 'variable':
      return context.get(first, true);
    default:
      return undefined;
  }
}
