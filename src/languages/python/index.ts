import type { Guest } from '../sandbox/guest-language.ts';
import { Sandbox } from '../sandbox/machine.ts';
import type { Session } from '../sandbox/session.ts';
import { encode } from './encoding.ts';
import { HookedMicroPython, type Hooks } from './hooks.ts';
import { compileMicroPython } from './micropython.ts';
import { prepare, prepareFile } from './preparing.ts';
import { perform } from './requests.ts';
import { bootSources } from './sources.ts';

/** These take long to compile, so a job that may need one starts from an image that has them. */
const EVERYDAY_MODULES = [
  ['math', 'random', 'json', 're', '_deque', '_namedtuple', 'collections', '_ordering'],
  ['_decimal_context', '_decimal_arithmetic', '_decimal_text', 'decimal'],
  [
    '_calendar',
    '_timedelta',
    '_timezone',
    '_strftime',
    '_strptime',
    '_isoformat',
    '_date',
    'datetime',
    'time',
  ],
].flat();
const NEEDS_MODULES = /\bimport\b|_implied_|"(iso|decimal|zone|names)":/;

export async function loadPython(): Promise<Guest> {
  const module = await compileMicroPython();
  const boot = (modules: string[]): Sandbox => {
    const sources = bootSources(modules);
    const hooks: Hooks = { list: [], notImplemented: 0, bypass: 0 };
    return new Sandbox(() => new HookedMicroPython(module, sources, hooks));
  };
  const bare = boot([]);
  let withModules: Sandbox | undefined;
  const sandboxFor = ({ job }: Session): Sandbox =>
    job.startsWith('{"kind":"check"') || !NEEDS_MODULES.test(job)
      ? bare
      : (withModules ??= boot(EVERYDAY_MODULES));
  return {
    name: 'python',
    sandbox: { run: (session) => sandboxFor(session).run(session) },
    keepsTypes: true,
    encode,
    perform,
    fuelPerCharacter: 300,
    reflection: /\b(vars|globals|locals|dir|eval|exec)\s*\(/,
    prepare,
    prepareFile,
  };
}
