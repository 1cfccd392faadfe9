import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const files = readdirSync(join(import.meta.dirname, 'languages')).filter((file) => file.endsWith('.js'));

/**
 * By name. Each has:
 * - `askReal(snippets)`: an answer for each, or undefined where what it needs is not installed
 * - `loadOurs(interpreter)`: a function from a snippet to what `attempt` gives
 * - `randomSnippet`, if it can make them: an arbitrary of fast-check
 */
export const LANGUAGES = Object.fromEntries(
  await Promise.all(
    files.map(async (file) => [file.slice(0, -3), await import(`./languages/${file.slice(0, -3)}.js`)]),
  ),
);
