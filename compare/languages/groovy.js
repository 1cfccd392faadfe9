import { askJvm, loadOnJavaValues } from '../jvm/index.js';
import { attempt, FAILS } from '../verdict.js';

export { randomGroovy as randomSnippet } from '../jvm/random.js';

export const askReal = (snippets) => askJvm('groovy', snippets);

const describe = ({ exception }) =>
  exception ? `throws ${exception.className.replace(/.*[.$]/, '')}` : FAILS;

export async function loadOurs(interpreter) {
  const run = await loadOnJavaValues(interpreter, 'groovy');
  return (snippet) => attempt(() => run(snippet), describe);
}
