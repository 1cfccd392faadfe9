import type { MethodTable } from '../../java/classes.ts';
import type { Settings } from '../settings.ts';
import type { Present } from '../values.ts';

/** What a built-in is applied to. */
export interface Subject<Value> {
  value: Value;
  settings: Settings;
}

/** The built-ins for one type of value. One without arguments is written with empty brackets. */
export interface Group {
  /** The value as they are handed it. Undefined if they are not for it. */
  take(value: Present, settings: Settings, source: string): unknown;
  builtIns: MethodTable;
}
