import type { Dialect } from '../src/model/dialects.ts';
import type { Injector } from './moddle/types.ts';

/** A kind of task that the embedding page brings. */
export interface TaskTypeLook {
  type: string;
  label: string;
  /** The `d` of an SVG path in a 24 by 24 box, drawn as a stroke. */
  icon?: string;
}

/** The `rehearsal` option of a modeler. The modules need none of it. */
export interface ModuleSettings {
  /** Without it, the modeler's descriptors and the file's namespaces decide. */
  dialect?: Dialect;
  taskTypes?: readonly TaskTypeLook[];
  /** The zone in which a timer's firings are told. Without it, the browser's. */
  timeZone?: () => string;
  /** The engine whose rules a timer's firings follow, if that is not the file's own. */
  runsAs?: () => Dialect | null;
  /** Keeps the name that comments are signed with. */
  author?: { get(): string; set(name: string): void };
}

export function settingsOf(injector: Injector): ModuleSettings {
  return injector.get<{ rehearsal?: ModuleSettings }>('config').rehearsal ?? {};
}
