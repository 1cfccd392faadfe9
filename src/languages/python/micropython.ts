import { Machine } from '../sandbox/machine.ts';
import { meter } from '../sandbox/meter.ts';
import { readWasm } from '../sandbox/wasm-file.ts';

export type Native = (...args: number[]) => number;
export type Exports = Record<
  | '__wasm_call_ctors'
  | '_emscripten_stack_restore'
  | 'emscripten_stack_get_base'
  | 'emscripten_stack_get_current'
  | 'emscripten_stack_get_end'
  | 'emscripten_stack_init'
  | 'malloc'
  | 'mp_js_do_exec'
  | 'mp_js_init'
  | 'proxy_c_init'
  | 'setThrew',
  Native
> & { memory: WebAssembly.Memory; fuel: WebAssembly.Global; __indirect_function_table: WebAssembly.Table };

const PYTHON_STACK_WORDS = 8192;
/** The heap grows when it must. Every run starts by copying it, so it starts small. */
const FIRST_HEAP_SIZE = 384 * 1024;
const STANDARD_OUTPUT = 1;
const NO_SUCH_FILE = -44;
const EXCEPTION = -1;
const FUEL_PER_GUARDED_CALL = 8;
const FUEL_PER_LONG_JUMP = 600;
/** Thrown through the interpreter to stand for C's `longjmp`. */
const LONG_JUMP = Symbol('longjmp');

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export async function compileMicroPython(): Promise<WebAssembly.Module> {
  const { default: url } = import.meta.env.SSR
    ? await import('@micropython/micropython-webassembly-pyscript/micropython.wasm?url&inline')
    : await import('@micropython/micropython-webassembly-pyscript/micropython.wasm?url');
  return WebAssembly.compile(meter(await readWasm(url)));
}

/**
 * MicroPython with none of its stock loader, which would let a script reach the page. The prelude writes
 * each request to the standard error as a line, and reads the answer from the standard input.
 */
export class MicroPython extends Machine {
  readonly memory: WebAssembly.Memory;
  readonly fuel: WebAssembly.Global;
  protected readonly native: Exports;
  private readonly functions: Native[] = [];
  private isBooting = false;
  private request = '';
  private unread = new Uint8Array();

  constructor(
    module: WebAssembly.Module,
    private readonly preludes: readonly string[],
  ) {
    super();
    const imports: Record<string, WebAssembly.ModuleImports> = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module)) {
      (imports[group] ??= {})[name] = this.importNamed(name);
    }
    this.native = new WebAssembly.Instance(module, imports).exports as Exports;
    this.memory = this.native.memory;
    this.fuel = this.native.fuel;
    this.native.emscripten_stack_init();
  }

  boot(): { stackStart: number; stackEnd: number } {
    const { native } = this;
    native.__wasm_call_ctors();
    native.mp_js_init(PYTHON_STACK_WORDS, FIRST_HEAP_SIZE);
    native.proxy_c_init();
    this.isBooting = true;
    // Garbage is collected only between these calls.
    for (const source of [...this.preludes, '']) this.execute(`${source}\nimport gc\ngc.collect()`);
    this.isBooting = false;
    return { stackStart: native.emscripten_stack_get_end(), stackEnd: native.emscripten_stack_get_base() };
  }

  resetStack(pointer: number): void {
    this.native._emscripten_stack_restore(pointer);
  }

  work(): void {
    this.request = '';
    this.unread = new Uint8Array();
    this.execute('work()');
  }

  protected answerAtBoot(request: string): string {
    return this.host.answer(request);
  }

  private execute(source: string): void {
    const bytes = encoder.encode(source);
    const text = this.native.malloc(bytes.length + 1);
    const result = this.native.malloc(12);
    this.bytesAt(text, bytes.length).set(bytes);
    this.native.mp_js_do_exec(text, bytes.length, result);
    const [kind, length = 0, message = 0] = new Int32Array(this.memory.buffer, result, 3);
    if (kind === EXCEPTION) throw new Error(decoder.decode(this.bytesAt(message, Math.min(length, 500))));
  }

  private bytesAt(pointer: number, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, pointer, length);
  }

  private importNamed(name: string): (...args: number[]) => number | void {
    if (name.startsWith('invoke_')) return (index = 0, ...args) => this.guardedCall(index, args);
    if (name.startsWith('__syscall')) return () => NO_SUCH_FILE;
    switch (name) {
      case 'mp_js_time_ms':
      case 'mp_js_ticks_ms':
        return () => this.outside((host) => host.now, FUEL_PER_GUARDED_CALL);
      case 'mp_js_random_u32':
        return () => Math.floor(this.outside((host) => host.random()) * 2 ** 32);
      case 'emscripten_resize_heap':
        return (size = 0) => {
          this.growTo(size >>> 0);
          return 1;
        };
      case '_emscripten_throw_longjmp':
        return () => {
          this.outside(() => {}, FUEL_PER_LONG_JUMP);
          throw LONG_JUMP;
        };
      case 'fd_write':
        return (file, ...rest) => this.transfer(rest, (bytes) => this.write(file, bytes));
      case 'fd_read':
        return (_file, ...rest) => this.transfer(rest, (bytes) => this.read(bytes));
      case 'proxy_js_free_obj':
        return () => {};
      default:
        return () => {
          throw new Error(`it asked for ${name}`);
        };
    }
  }

  /** Emscripten's way to make a call that may end in a `longjmp`. */
  private guardedCall(index: number, args: number[]): number {
    const { native } = this;
    const stack = native.emscripten_stack_get_current();
    this.fuel.value -= FUEL_PER_GUARDED_CALL;
    try {
      return (this.functions[index] ??= native.__indirect_function_table.get(index) as Native)(...args);
    } catch (error) {
      if (error !== LONG_JUMP) throw error;
      native._emscripten_stack_restore(stack);
      native.setThrew(1, 0);
      return 0;
    }
  }

  /** Goes through the buffers of a WASI read or write. */
  private transfer(
    [buffers = 0, count = 0, result = 0]: number[],
    move: (bytes: Uint8Array) => number,
  ): number {
    const view = new DataView(this.memory.buffer);
    let moved = 0;
    for (let at = buffers; at < buffers + count * 8; at += 8) {
      moved += move(this.bytesAt(view.getUint32(at, true), view.getUint32(at + 4, true)));
    }
    view.setUint32(result, moved, true);
    return 0;
  }

  private write(file: number | undefined, bytes: Uint8Array): number {
    const text = decoder.decode(bytes);
    this.outside((host) => {
      if (file === STANDARD_OUTPUT) return host.write(text);
      this.request += text;
      if (!text.endsWith('\n')) return;
      const answer = encoder.encode(
        this.isBooting ? this.answerAtBoot(this.request) : host.answer(this.request),
      );
      this.request = '';
      const length = encoder.encode(String(answer.length).padStart(10));
      this.unread = new Uint8Array(length.length + answer.length);
      this.unread.set(length);
      this.unread.set(answer, length.length);
    }, bytes.length / 4);
    return bytes.length;
  }

  private read(into: Uint8Array): number {
    const part = this.unread.subarray(0, into.length);
    into.set(part);
    this.unread = this.unread.subarray(part.length);
    return part.length;
  }
}
