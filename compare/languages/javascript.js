import { askJvm, loadOnJavaValues } from '../jvm/index.js';
import { attempt, FAILS } from '../verdict.js';

export const askReal = (snippets) => askJvm('javascript', snippets);

const describe = ({ exception }) =>
  exception ? `throws ${exception.className.replace(/.*[.$]/, '')}` : FAILS;

export async function loadOurs(interpreter) {
  const run = await loadOnJavaValues(interpreter, 'javascript');
  return (snippet) => attempt(() => run(snippet), describe);
}
