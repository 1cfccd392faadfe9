import type { Native } from './micropython.ts';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { type: 1, import: 2, export: 7 };
const FUNCTION_TYPE = 0x60;
const I32 = 0x7f;
/** The name "f", and its length. */
const NAME = [1, 0x66];
const FIRST_FUNCTION = [0, 0];

const modules = new Map<string, WebAssembly.Module>();
const section = (id: number, entry: number[]): number[] => [id, entry.length + 1, 1, ...entry];
const integers = (count: number): number[] => [count, ...Array<number>(count).fill(I32)];

/** A table takes only WebAssembly's functions, so this one goes through a module that exports its import. */
export function nativeFunction(parameters: number, hasResult: boolean, work: Native): Native {
  const type = [FUNCTION_TYPE, ...integers(parameters), ...integers(Number(hasResult))];
  const bytes = [
    ...HEADER,
    ...section(SECTION.type, type),
    ...section(SECTION.import, [...NAME, ...NAME, ...FIRST_FUNCTION]),
    ...section(SECTION.export, [...NAME, ...FIRST_FUNCTION]),
  ];
  const module = modules.get(type.join()) ?? new WebAssembly.Module(new Uint8Array(bytes));
  modules.set(type.join(), module);
  return new WebAssembly.Instance(module, { f: { f: work } }).exports.f as Native;
}
