import type { MethodTable } from '../classes.ts';
import { capitalized } from '../members.ts';

interface Switched {
  switches: Record<string, boolean>;
}

/** A getter and a setter for each of an object's `switches`. */
export function switchesOf(names: string[]): MethodTable {
  const table: MethodTable = {};
  for (const name of names) {
    const read = ({ switches }: Switched): boolean | undefined => switches[name];
    table[`is${capitalized(name)}()`] = read;
    table[`get${capitalized(name)}()`] = read;
    table[`set${capitalized(name)}(boolean)`] = ({ switches }: Switched, isOn: boolean) => {
      switches[name] = isOn;
    };
  }
  return table;
}
