import { countElements, toBpmn, type ElementCount, type ModelDescription } from '../../builder/index.ts';
import { BUILDER_SOURCE } from '../../builder/sandbox-source.ts';
import { CodeError, messageOf } from '../../languages/errors.ts';
import { withoutModuleSyntax } from '../../languages/javascript/source/modules.ts';
import { Languages } from '../../languages/languages.ts';
import type { ImportOptions } from '../../model/import/index.ts';
import type { Problem } from '../code/code-editor.tsx';
import { trialContext } from '../code/trying/trial-context.ts';

export interface Built {
  xml: string;
  count: ElementCount;
}

/** A file of its own, so that the lines of the user's code count from 1. It remembers the latest model. */
const BUILDER_FILE = `const builder = (() => { let latest = null; ${BUILDER_SOURCE.replaceAll('\n', '\n ')}
  return { describe: (...args) => (latest = describeModel(...args)), json: () => JSON.stringify(latest) };
 })();
function describeModel(...args) { return builder.describe(...args); }
function latestModelAsJson() { return builder.json(); }`;

async function describe(text: string): Promise<ModelDescription> {
  const languages = new Languages([{ name: 'the builder', language: 'javascript', source: BUILDER_FILE }]);
  await languages.load(['javascript']);
  const compile = (source: string) =>
    languages.compile({ language: 'javascript', source, mode: 'script', isRehearsalsOwn: true });
  const source = withoutModuleSyntax(text);
  // By itself first, so that an open bracket is not blamed on the line that is added.
  compile(source);
  const json = compile(`${source}\n;latestModelAsJson()`)(trialContext({}, 'UTC'));
  if (typeof json !== 'string' || !json.startsWith('{'))
    throw new Error("Call describeModel('Name', (model) => { … }) to describe a process.");
  return JSON.parse(json) as ModelDescription;
}

/** A mistake that shows only in the finished model has no line, but names something that the code does. */
function lineNaming(message: string, source: string): number | undefined {
  const name = /"([^"]+)"/.exec(message)?.[1];
  const index = source
    .split('\n')
    .findLastIndex((line) => [`'${name}'`, `"${name}"`].some((quoted) => line.includes(quoted)));
  return index < 0 ? undefined : index + 1;
}

/** Runs a builder document in the sandbox, and lays out the last model that it describes. */
export async function build(source: string, options: ImportOptions = {}): Promise<Built | Problem> {
  try {
    const model = await describe(source);
    return { xml: await toBpmn(model, options), count: countElements(model) };
  } catch (error) {
    const message = messageOf(error);
    return {
      message,
      line: (error instanceof CodeError ? error.line : undefined) ?? lineNaming(message, source),
    };
  }
}
