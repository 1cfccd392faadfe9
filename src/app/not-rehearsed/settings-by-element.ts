import type { NotRehearsed } from '../../model/graph.ts';

/** By element id, the settings in one file that a run does not follow. */
export function settingsByElement(
  { notRehearsed }: { notRehearsed: readonly NotRehearsed[] },
  fileName: string,
): Map<string, string[]> {
  const settings = new Map<string, string[]>();
  for (const { file, elementId, what } of notRehearsed) {
    if (file === fileName) settings.set(elementId, [...(settings.get(elementId) ?? []), what]);
  }
  return settings;
}

export function describeSettings(settings: readonly string[], place = ''): string {
  return `Not rehearsed${place}: ${settings.join(', ')}. The server may give another result.`;
}
