import { fuelLeft, spend, tooDeep } from '../budget.ts';
import { Machine, Sandbox } from '../sandbox/machine.ts';
import { meter } from '../sandbox/meter.ts';
import { readWasm } from '../sandbox/wasm-file.ts';

type Native = (...args: number[]) => number;

/** The build's names are minified. These are those of @jitl/quickjs-wasmfile-release-sync 0.32. */
const EXPORTS = {
  construct: 'u',
  malloc: 'v',
  setMaxStackSize: 'D',
  undefinedValue: 'E',
  falseValue: 'G',
  trueValue: 'H',
  newRuntime: 'K',
  free: 'M',
  newContext: 'N',
  freeValue: 'P',
  freeString: 'S',
  copyValue: 'T',
  newString: '_',
  getString: '$',
  runJobs: 'ga',
  getProperty: 'ha',
  setProperty: 'ja',
  call: 'ma',
  resolveException: 'na',
  evaluate: 'pa',
  globalObject: 'ua',
  newFunction: 'Da',
  argument: 'Ea',
  restoreStack: 'Ma',
  stackPointer: 'Oa',
};
const IMPORTS = { memory: 'a', resizeHeap: 'k', localTime: 'm', now: 'p', callHost: 's' };
/** The environment, time zone set-up, and the release of a host function. */
const IGNORED_IMPORTS = ['e', 'f', 'n', 't'];

const INITIAL_PAGES = 256;
const MAX_PAGES = 32_768;
const STACK_SIZE = 5 * 2 ** 20;
const MAX_SCRIPT_STACK = 128 * 1024;
const OFFSET_FIELD_OF_TM = 36;
const COMPILE_ONLY = 1 << 5;
/** A value is 8 bytes, of which the upper 4 are 0 for a number that is kept as an integer. */
const TAG_OF_VALUE = 4;

/** What a prelude may be given, as globals. */
type HostFunction = '$ask' | '$evaluate' | '$parse' | '$isFloat';

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export interface Setup {
  /** They must define `$start` and `$finish`. */
  preludes: string[];
  hostFunctions: HostFunction[];
  /** Calls those two by evaluating source. That is slower, and stored runs have counted its fuel. */
  evaluatesCalls?: boolean;
}

/** The same for every machine of a sandbox, since all start from one image. */
interface Shared extends Setup {
  runtime: number;
  context: number;
}

/** QuickJS with none of its stock loader, so that its clock, zone and memory are the sandbox's. */
class QuickJs extends Machine {
  readonly memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MAX_PAGES });
  readonly fuel: WebAssembly.Global;
  private readonly native: Record<keyof typeof EXPORTS, Native>;

  constructor(
    module: WebAssembly.Module,
    private readonly shared: Shared,
  ) {
    super();
    const { exports } = new WebAssembly.Instance(module, { a: this.importsFor(module) });
    const natives = Object.entries(EXPORTS).map(([name, minified]) => [name, exports[minified]]);
    this.native = Object.fromEntries(natives) as typeof this.native;
    this.fuel = exports.fuel as WebAssembly.Global;
  }

  boot(): { stackStart: number; stackEnd: number } {
    const { native, shared } = this;
    const stackEnd = native.stackPointer();
    native.construct();
    shared.runtime = native.newRuntime();
    native.setMaxStackSize(shared.runtime, MAX_SCRIPT_STACK);
    const context = (shared.context = native.newContext(shared.runtime, 0));
    shared.hostFunctions.forEach((name, index) => {
      const created = native.newFunction(context, this.copyIn(name).pointer, 0, 0, index + 1);
      native.setProperty(context, native.globalObject(context), this.newString(name), created);
    });
    for (const prelude of shared.preludes) this.runOwn(prelude);
    return { stackStart: stackEnd - STACK_SIZE, stackEnd };
  }

  resetStack(pointer: number): void {
    this.native.restoreStack(pointer);
  }

  work(): void {
    this.enter('$start');
    this.native.runJobs(this.shared.runtime, -1, this.native.malloc(4));
    this.enter('$finish');
  }

  private enter(name: string): void {
    if (this.shared.evaluatesCalls) this.runOwn(`${name}()`);
    else this.throwIfFailed(this.callGlobal(name, ''));
  }

  /** While the host answers a request, it may make one of its own. */
  private readonly callBack = (request: string): string => {
    const { native, shared } = this;
    this.fuel.value = fuelLeft();
    const result = this.callGlobal('$callBack', request);
    // The prelude catches what the script throws, so it fails only for want of stack.
    if (native.resolveException(shared.context, result)) throw tooDeep();
    const reply = this.stringAt(result);
    native.freeValue(shared.context, result);
    spend(fuelLeft() - this.fuelLeft);
    return reply;
  };

  private callGlobal(name: string, argument: string): number {
    const { native } = this;
    const { context } = this.shared;
    const [global, key, text] = [
      native.globalObject(context),
      this.newString(name),
      this.newString(argument),
    ];
    const callee = native.getProperty(context, global, key);
    const args = native.malloc(4);
    new DataView(this.memory.buffer).setInt32(args, text, true);
    const result = native.call(context, callee, native.undefinedValue(), 1, args);
    for (const value of [global, key, text, callee]) native.freeValue(context, value);
    native.free(args);
    return result;
  }

  private runOwn(source: string): void {
    this.throwIfFailed(this.evaluate(source, 'prelude', 0));
  }

  private throwIfFailed(result: number): void {
    const exception = this.native.resolveException(this.shared.context, result);
    if (exception) throw new Error(this.stringAt(exception));
  }

  private importsFor(module: WebAssembly.Module): WebAssembly.ModuleImports {
    const refuse = (): never => {
      throw new Error('it gave up');
    };
    return {
      ...Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, refuse])),
      ...Object.fromEntries(IGNORED_IMPORTS.map((name) => [name, () => 0])),
      [IMPORTS.memory]: this.memory,
      [IMPORTS.now]: () => this.host.now,
      [IMPORTS.resizeHeap]: (size: number) => {
        this.growTo(size >>> 0);
        return 1;
      },
      [IMPORTS.localTime]: (seconds: bigint, fields: number) => {
        const offset = this.outside((host) => host.offsetAt(Number(seconds) * 1000));
        new DataView(this.memory.buffer).setInt32(fields + OFFSET_FIELD_OF_TM, offset / 1000, true);
      },
      [IMPORTS.callHost]: (_context: number, _self: number, _count: number, args: number, id: number) =>
        this.callHost(this.shared.hostFunctions[id - 1], args),
    };
  }

  private callHost(name: HostFunction | undefined, args: number): number {
    if (name === '$isFloat') {
      const tag = new DataView(this.memory.buffer).getInt32(args + TAG_OF_VALUE, true);
      return this.native.copyValue(
        this.shared.context,
        tag === 0 ? this.native.falseValue() : this.native.trueValue(),
      );
    }
    const argument = (index: number): string => this.stringAt(this.native.argument(args, index));
    const first = argument(0);
    if (name === '$ask') return this.newString(this.outside((host) => host.answer(first, this.callBack)));
    return this.evaluate(first, argument(1), name === '$parse' ? COMPILE_ONLY : 0);
  }

  private evaluate(source: string, fileName: string, flags: number): number {
    const { pointer, length } = this.copyIn(source);
    return this.native.evaluate(
      this.shared.context,
      pointer,
      length,
      this.copyIn(fileName).pointer,
      0,
      flags,
    );
  }

  private copyIn(text: string): { pointer: number; length: number } {
    const bytes = encoder.encode(`${text}\0`);
    const pointer = this.native.malloc(bytes.length);
    new Uint8Array(this.memory.buffer).set(bytes, pointer);
    return { pointer, length: bytes.length - 1 };
  }

  private newString(text: string): number {
    const { pointer } = this.copyIn(text);
    const value = this.native.newString(this.shared.context, pointer);
    this.native.free(pointer);
    return value;
  }

  private stringAt(value: number): string {
    const pointer = this.native.getString(this.shared.context, value);
    const bytes = new Uint8Array(this.memory.buffer, pointer);
    const text = decoder.decode(bytes.subarray(0, bytes.indexOf(0)));
    this.native.freeString(this.shared.context, pointer);
    return text;
  }
}

export async function loadQuickJs(setup: Setup): Promise<Sandbox> {
  const { default: url } = import.meta.env.SSR
    ? await import('@jitl/quickjs-wasmfile-release-sync/wasm?url&inline')
    : await import('@jitl/quickjs-wasmfile-release-sync/wasm?url');
  const module = await WebAssembly.compile(meter(await readWasm(url)));
  const shared = { ...setup, runtime: 0, context: 0 };
  return new Sandbox(() => new QuickJs(module, shared));
}
