// The last line of a snippet is an expression, and the answer is its repr.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { VARIABLES } from '../corpus.js';
import { attempt } from '../verdict.js';

export { randomSnippet } from '../python/random-snippets.js';

/** This would hide the module. */
const { json: jsonText, ...others } = VARIABLES;
const variables = { ...others, jsonText };

export function askReal(snippets) {
  const { error, stdout, stderr, status } = spawnSync(
    'python3',
    [join(import.meta.dirname, '../python/oracle.py')],
    {
      input: JSON.stringify({ variables, snippets }),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    },
  );
  if (status !== 0) console.log(`Cannot run python3: ${error?.message ?? stderr.slice(0, 2000)}`);
  const answers = status === 0 ? JSON.parse(stdout) : [];
  return snippets.map((_snippet, index) => answers[index] ?? undefined);
}

const describe = ({ kind, message }) =>
  `throws ${kind === 'unknownVariable' ? 'NameError' : /^\w*/.exec(message)[0]}`;

export async function loadOurs(interpreter) {
  const { value } = await interpreter('python');
  return ({ source, zone: timeZone }) =>
    attempt(() => value(source.replace(/.*$/, 'repr(($&))'), variables, { timeZone }), describe);
}
