import { VARIABLES } from '../corpus.js';
import { askJvm } from '../jvm/index.js';
import { attempt } from '../verdict.js';

export { randomTemplate as randomSnippet } from '../jvm/random-templates.js';

export const askReal = (snippets) => askJvm('freemarker', snippets);

/** A template cannot make Spin's nodes, so those that name one are given it. */
const NODES = { jsonNode: 'JSON(json)', xmlNode: 'XML(xml)' };
const SHOWN = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export async function loadOurs(interpreter) {
  const [freemarker, groovy] = await Promise.all([interpreter('freemarker'), interpreter('groovy')]);
  return ({ source, zone: timeZone }) =>
    attempt(() => {
      const variables = { ...VARIABLES };
      for (const [name, making] of Object.entries(NODES))
        if (source.includes(name)) variables[name] = groovy.value(making, VARIABLES, { keepsTypes: true });
      const text = freemarker.value(source, variables, { timeZone, rules: { runsOnJava: true } });
      return `"${text.replace(/[\n\r\t]/g, (sign) => SHOWN[sign])}"`;
    });
}
