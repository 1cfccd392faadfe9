import { floatText } from './encoding.ts';
import { MicroPython, type Native } from './micropython.ts';
import { nativeFunction } from './native-function.ts';

// How MicroPython lays out its objects, in bytes from their start, and how it writes some values.
const TYPE = { indexOfCall: 10, slots: 20 };
const SLICE_STEP = 12;
const BYTES = { length: 8, data: 12 };
const FLOAT_VALUE = 8;
const LONG_DIGITS = 8;
const LIST_LENGTH = 8;
const DICT_SIZE = 4;
const ITERATED_DICT = 8;
const NOTHING = 0;
const READ = 4;
const NONE = 6;
/** An int with more 16-bit digits than this may not fit a float. */
const EXACT_LONG_DIGITS = 3;
const TRUE_DIVISIONS = [19, 32];
const FUEL_PER_HOOK = 2;
const FUEL_PER_FLOAT_TEXT = 30;

const smallInt = (number: number): number => (number << 1) | 1;
const encoder = new TextEncoder();

/** Puts a function of the prelude before a C function of a built-in type. See prelude/natives.py. */
interface Hook {
  kind: keyof typeof SHAPES;
  /** The C function's place in the table. */
  index: number;
  handler: number;
  /** The operators, ways of printing or types that it is for. */
  cases: number[];
}

/** What the prelude asks for as it boots. All numbers but `index` and `cases` are addresses. */
export interface Hooks {
  list: Hook[];
  /** The answer of a handler that leaves the work to the C function. */
  notImplemented: number;
  /** A byte that the prelude sets to get past the next constructor's or iterator's hook. */
  bypass: number;
}

/** How many parameters each kind of C function has, and whether it gives a result. */
const SHAPES = {
  new: [4, true],
  print: [3, false],
  printFloat: [3, false],
  operator: [3, true],
  operands: [3, true],
  reflection: [3, true],
  wideInt: [3, true],
  subscript: [3, true],
  assignment: [3, true],
  keyed: [2, true],
  iterate: [2, true],
  startDict: [2, true],
  stepDict: [1, true],
} as const;

/** MicroPython with built-in types that the prelude corrects, wherever they are used. */
export class HookedMicroPython extends MicroPython {
  private view = new Int32Array();
  /** By the address of its iterator, the size that a dict had at the start. */
  private readonly dictSizes = new Map<number, number>();

  /** The table is no part of the memory, so machines that start from one image share `hooks`. */
  constructor(
    module: WebAssembly.Module,
    preludes: readonly string[],
    private readonly hooks: Hooks,
  ) {
    super(module, preludes);
    for (const hook of hooks.list) this.install(hook);
  }

  override work(): void {
    this.dictSizes.clear();
    super.work();
  }

  /** The prelude's only request while it boots is for its hooks. */
  protected override answerAtBoot(request: string): string {
    Object.assign(this.hooks, (JSON.parse(request) as [string, Hooks])[1]);
    for (const hook of this.hooks.list) this.install(hook);
    return '{}';
  }

  private install(hook: Hook): void {
    const [parameters, hasResult] = SHAPES[hook.kind];
    const replacement = this.replacementFor(hook, this.functionAt(hook.index));
    this.native.__indirect_function_table.set(hook.index, nativeFunction(parameters, hasResult, replacement));
  }

  private replacementFor({ kind, handler, cases }: Hook, stock: Native): Native {
    const ask = (...args: number[]): number | undefined => this.call(handler, args);
    switch (kind) {
      case 'new':
        return (type, count, keywords, args) => {
          if (this.isBypassed() || (keywords === 0 && this.isPlainCall(count, args, cases)))
            return stock(type, count, keywords, args);
          const given = Array.from({ length: count + 2 * keywords }, (_, at) => this.word(args + 4 * at));
          return this.call(handler, [type, ...given], keywords) ?? stock(type, count, keywords, args);
        };
      case 'print':
        return (printer, object, way) => {
          const bytes = cases.includes(way) ? ask(object, smallInt(way)) : undefined;
          if (bytes === undefined) return stock(printer, object, way);
          return this.print(printer, this.word(bytes + BYTES.data), this.word(bytes + BYTES.length));
        };
      case 'printFloat':
        return (printer, object) => this.printFloat(printer, object);
      case 'operator':
        return (operator, left, right) =>
          (cases.includes(operator) ? ask(smallInt(operator), left, right) : undefined) ??
          stock(operator, left, right);
      case 'operands':
        return (operator, left, right) => {
          const isWanted = cases.includes(this.typeOf(left)) || cases.includes(this.typeOf(right));
          const result = isWanted ? ask(smallInt(operator), left, right) : undefined;
          return result === NONE ? NOTHING : (result ?? stock(operator, left, right));
        };
      case 'reflection':
        return (operator, left, right) =>
          stock(operator, left, right) ||
          ((cases.includes(operator) ? ask(smallInt(operator), left, right) : undefined) ?? NOTHING);
      case 'wideInt':
        return (operator, left, right) =>
          (this.losesDigits(operator, left, right, cases)
            ? ask(smallInt(operator), left, right)
            : undefined) ?? stock(operator, left, right);
      case 'subscript':
        return (object, index, value) => {
          const isPlain =
            !cases.includes(this.typeOf(index)) || (value === READ && this.isPlainSlice(index, cases));
          if (isPlain) return stock(object, index, value);
          const change = value === READ ? [] : value === NOTHING ? [NONE] : [NONE, value];
          return ask(object, index, ...change) ?? stock(object, index, value);
        };
      case 'assignment':
        return (list, index, value) =>
          (value !== READ && this.isOutside(list, index) ? ask() : undefined) ?? stock(list, index, value);
      case 'keyed':
        return (count, args) => {
          const key = this.word(args + 4);
          return (
            (cases.includes(this.typeOf(key)) ? ask(this.word(args), key) : undefined) ?? stock(count, args)
          );
        };
      case 'iterate':
        return (object, room) => (this.isBypassed() ? undefined : ask(object)) ?? stock(object, room);
      case 'startDict':
        return (object, room) => {
          const iterator = stock(object, room);
          this.dictSizes.set(iterator, this.sizeOfIterated(iterator));
          return iterator;
        };
      case 'stepDict':
        return (iterator) =>
          (this.dictSizes.get(iterator) === this.sizeOfIterated(iterator) ? undefined : ask()) ??
          stock(iterator);
    }
  }

  private word(address: number): number {
    if (this.view.length === 0) this.view = new Int32Array(this.memory.buffer);
    return this.view[address >>> 2] ?? 0;
  }

  private functionAt(index: number): Native {
    return this.native.__indirect_function_table.get(index) as Native;
  }

  /** Nothing for a value that is held in its word, such as a small int. */
  private typeOf(object: number): number {
    return object & 3 ? NOTHING : this.word(object);
  }

  /** The C function is right for up to `most` arguments, and for a lone small int or float if `float` is given. */
  private isPlainCall(count: number, args: number, [most = -1, float]: number[]): boolean {
    const first = this.word(args);
    return (
      count <= most ||
      (count === 1 && float !== undefined && ((first & 1) === 1 || this.typeOf(first) === float))
    );
  }

  /** The hook of a sequence is for slices alone. */
  private isPlainSlice(index: number, cases: number[]): boolean {
    return cases.length === 1 && this.word(index + SLICE_STEP) === NONE;
  }

  private isOutside(list: number, index: number): boolean {
    const [place, length] = [index >> 1, this.word(list + LIST_LENGTH)];
    return (index & 1) === 1 && (place >= length || place < -length);
  }

  private sizeOfIterated(iterator: number): number {
    return this.word(this.word(iterator + ITERATED_DICT) + DICT_SIZE) >>> 3;
  }

  private losesDigits(operator: number, left: number, right: number, [int, float]: number[]): boolean {
    const isWide = (object: number): boolean =>
      this.typeOf(object) === int && this.word(object + LONG_DIGITS) > EXACT_LONG_DIGITS;
    if (!isWide(left) && !isWide(right)) return false;
    return TRUE_DIVISIONS.includes(operator) || this.typeOf(left) === float || this.typeOf(right) === float;
  }

  private isBypassed(): boolean {
    if (this.word(this.hooks.bypass) === 0) return false;
    this.view[this.hooks.bypass >>> 2] = 0;
    return true;
  }

  /** Lends room on the C stack. An exception of Python's gives it back too, where it is caught. */
  private withRoom(size: number, use: (address: number) => number): number {
    const top = this.native.emscripten_stack_get_current();
    const address = (top - size) & ~15;
    this.resetStack(address);
    const result = use(address);
    this.resetStack(top);
    return result;
  }

  /** Undefined if the handler leaves the work to the C function. */
  private call(handler: number, args: number[], keywords = 0): number | undefined {
    this.fuel.value -= FUEL_PER_HOOK * args.length;
    const type = this.word(handler);
    const slot = new DataView(this.memory.buffer).getUint8(type + TYPE.indexOfCall) - 1;
    const result = this.withRoom(4 * args.length, (address) => {
      this.view.set(args, address >>> 2);
      return this.functionAt(this.word(type + TYPE.slots + 4 * slot))(
        handler,
        args.length - 2 * keywords,
        keywords,
        address,
      );
    });
    return result === this.hooks.notImplemented ? undefined : result;
  }

  private print(printer: number, text: number, length: number): number {
    return this.functionAt(this.word(printer + 4))(this.word(printer), text, length);
  }

  private printFloat(printer: number, object: number): number {
    this.fuel.value -= FUEL_PER_FLOAT_TEXT;
    const bytes = encoder.encode(
      floatText(new DataView(this.memory.buffer).getFloat64(object + FLOAT_VALUE, true)),
    );
    return this.withRoom(bytes.length, (address) => {
      new Uint8Array(this.memory.buffer).set(bytes, address);
      return this.print(printer, address, bytes.length);
    });
  }
}
