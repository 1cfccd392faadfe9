import type { Decisions } from '../engine/runtime.ts';
import type { Languages } from '../languages/languages.ts';
import type { Dialect } from '../model/dialects.ts';
import type { Model } from '../model/graph.ts';
import type { ProjectFile } from '../model/project-files.ts';
import { missingDecision } from './faults.ts';

const NO_DECISIONS: Decisions = {
  notRehearsed: [],
  has: () => false,
  evaluate(decisionId) {
    throw missingDecision(decisionId);
  },
};

/** Throws an `UnreadableError` for a broken file. */
export async function loadDecisions(
  files: readonly ProjectFile[],
  languages: Languages,
  model: Model,
  dialect: Dialect | undefined,
): Promise<Decisions> {
  if (files.length === 0) return NO_DECISIONS;
  const { deployDecisions } = await import('./deploy.ts');
  return deployDecisions(files, languages, dialect ? [dialect] : [...model.dialects.values()], model.edition);
}
