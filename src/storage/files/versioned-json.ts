import { messageOf } from '../../languages/errors.ts';
import { isRecord, type Variables } from '../../languages/values.ts';
import { UnreadableError } from '../../model/unreadable-error.ts';
import { MAX_JSON_DEPTH } from './limits.ts';

function checkDepth(json: unknown): void {
  let level = [json];
  for (let depth = 0; level.length > 0; depth += 1) {
    if (depth > MAX_JSON_DEPTH) throw new UnreadableError(`It is nested more than ${MAX_JSON_DEPTH} deep.`);
    level = level.flatMap((value) => (typeof value === 'object' && value ? Object.values(value) : []));
  }
}

export function parseJson(text: string, what: string): unknown {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new UnreadableError(`${what} is damaged or cut short: ${messageOf(error)}.`);
  }
  checkDepth(json);
  return json;
}

/** Reads an object of a format that has a `version`, and refuses one that is newer than `known`. */
export function parseVersioned(text: string, what: string, known: number): Variables {
  const json = parseJson(text, what);
  if (!isRecord(json)) throw new UnreadableError(`${what} must be a JSON object.`);
  const { version = 1 } = json;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new UnreadableError(`${what} has no valid "version".`);
  }
  if (version > known) {
    throw new UnreadableError(
      `${what} was written by a newer Rehearsal (format ${version}; this one reads up to ${known}). Nothing was changed.`,
    );
  }
  return json;
}
