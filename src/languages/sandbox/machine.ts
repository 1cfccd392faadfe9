import { fuelLeft, metered, outOfFuel, spend, tooDeep } from '../budget.ts';
import { BpmnError, CodeError, messageOf } from '../errors.ts';

const MEGABYTE = 2 ** 20;
const PAGE = 65_536;
const MAX_MEMORY = 64 * MEGABYTE;
/** Memory cannot shrink, so a machine that has grown past this is dropped after its run. */
const MAX_IDLE_MEMORY = 32 * MEGABYTE;
const FUEL_PER_RUN = 10_000;

/** Makes a request of the prelude, in the middle of answering one. */
export type CallBack = (request: string) => string;

/** All that an interpreter can reach of the world outside it. */
export interface Host {
  now: number;
  /** In milliseconds ahead of UTC. */
  offsetAt(time: number): number;
  random(): number;
  write(text: string): void;
  /** Answers a request of the interpreter's prelude. Both are JSON. */
  answer(request: string, callBack?: CallBack): string;
}

const HOST_AT_BOOT: Host = { now: 0, offsetAt: () => 0, random: () => 0, write() {}, answer: () => '{}' };

export function outOfMemory(line?: number): CodeError {
  return new CodeError('limit', `The code needs more than ${MAX_MEMORY / MEGABYTE} MB of memory`, line);
}

/** One instance of a metered interpreter. */
export abstract class Machine {
  abstract readonly memory: WebAssembly.Memory;
  abstract readonly fuel: WebAssembly.Global;
  host = HOST_AT_BOOT;

  /** Starts the interpreter and runs its prelude. Gives the part of memory that is only stack. */
  abstract boot(): { stackStart: number; stackEnd: number };
  abstract resetStack(pointer: number): void;
  /** Has the prelude fetch its job from the host and do it. */
  abstract work(): void;

  get fuelLeft(): number {
    return this.fuel.value as number;
  }

  growTo(size: number): void {
    if (size > MAX_MEMORY) throw outOfMemory();
    const missing = size - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE));
  }

  /** The host's work draws on the same fuel as the interpreter's. */
  protected outside<Result>(work: (host: Host) => Result, cost = 0): Result {
    if (this.host === HOST_AT_BOOT) return work(this.host);
    spend(fuelLeft() - this.fuelLeft + cost);
    const result = work(this.host);
    this.fuel.value = fuelLeft();
    return result;
  }
}

interface Image {
  data: Uint8Array;
  stackEnd: number;
  heap: Uint8Array;
}

function imageAfterBoot(machine: Machine): Image {
  const { stackStart, stackEnd } = machine.boot();
  const words = new Uint32Array(machine.memory.buffer);
  let used = words.length;
  while (words[used - 1] === 0) used -= 1;
  const bytes = new Uint8Array(machine.memory.buffer);
  return { data: bytes.slice(0, stackStart), stackEnd, heap: bytes.slice(stackEnd, used * 4 + 1024) };
}

function faultOf(error: unknown, machine: Machine): Error {
  if (error instanceof CodeError || error instanceof BpmnError) return error;
  if (machine.fuelLeft < 0) return outOfFuel();
  if (/call stack|too much recursion/i.test(messageOf(error))) return tooDeep();
  return new CodeError('limit', `The code overran its interpreter (${messageOf(error)})`);
}

/**
 * Boots an interpreter once and starts every run from a copy of its memory as it was then. So no run
 * sees anything of an earlier one, nothing needs freeing, and a run can be cut off at any point.
 */
export class Sandbox {
  private readonly idle: Machine[];
  private readonly image: Image;

  constructor(private readonly createMachine: () => Machine) {
    const first = createMachine();
    this.image = imageAfterBoot(first);
    this.idle = [first];
  }

  /** A run may start another through its host, which then gets a machine of its own. */
  run(host: Host): void {
    metered(() => {
      spend(FUEL_PER_RUN);
      const machine = this.idle.pop() ?? this.createMachine();
      try {
        this.restore(machine);
        machine.host = host;
        machine.work();
        spend(fuelLeft() - machine.fuelLeft);
      } catch (error) {
        throw faultOf(error, machine);
      } finally {
        machine.host = HOST_AT_BOOT;
        if (machine.memory.buffer.byteLength <= MAX_IDLE_MEMORY) this.idle.push(machine);
      }
    });
  }

  private restore(machine: Machine): void {
    const { data, stackEnd, heap } = this.image;
    machine.growTo(stackEnd + heap.length + PAGE);
    const memory = new Uint8Array(machine.memory.buffer);
    memory.set(data);
    memory.set(heap, stackEnd);
    machine.fuel.value = fuelLeft();
    machine.resetStack(stackEnd);
  }
}
