import { askJvm, loadOnJavaValues } from '../jvm/index.js';
import { attempt } from '../verdict.js';

export { randomJuel as randomSnippet } from '../jvm/random.js';

export const askReal = (snippets) => askJvm('juel', snippets);

export async function loadOurs(interpreter) {
  const run = await loadOnJavaValues(interpreter, 'juel');
  return (snippet) => attempt(() => run(snippet));
}
