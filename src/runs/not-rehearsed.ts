import type { Deployment } from '../engine/runtime.ts';

/** A setting that a run does not follow, as `rehearsal run --json` prints it. */
export interface UnrehearsedSetting {
  element: string;
  what: string;
}

export function notRehearsedIn({ model, decisions }: Deployment): UnrehearsedSetting[] {
  return [...model.notRehearsed, ...decisions.notRehearsed].map(({ elementId, what }) => ({
    element: elementId,
    what,
  }));
}
