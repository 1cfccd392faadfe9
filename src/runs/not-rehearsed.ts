import type { Deployment } from '../engine/runtime.ts';

/** A setting that a run does not follow, as `rehearsal run --json` prints it. */
export interface UnrehearsedSetting {
  element: string;
  what: string;
}

export function notRehearsedIn({ model }: Deployment): UnrehearsedSetting[] {
  return model.notRehearsed.map(({ elementId, what }) => ({ element: elementId, what }));
}
