// A file of the corpus has a snippet on each line, and under it the real interpreter's answer.
//
//   # a comment          @zone Europe/Berlin     @needs some.java.Class
//   a snippet            | its further lines
//   => the answer        ~> the answer, where Rehearsal refuses the snippet
//
// `@differs why` marks the snippets below it as differences that docs/languages.md owns up to.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, 'corpus');
const ANSWER = /^([=~])> ?(.*)/;

/** Every snippet sees these. */
export const VARIABLES = JSON.parse(readFileSync(join(FOLDER, 'variables.json'), 'utf8'));

/** Such as `groovy/numbers`. */
export function topicsOf(language) {
  return readdirSync(join(FOLDER, language)).map((file) => `${language}/${file.replace(/\.txt$/, '')}`);
}

const pathOf = (topic) => join(FOLDER, `${topic}.txt`);
const linesOf = (topic) => readFileSync(pathOf(topic), 'utf8').trimEnd().split('\n');

/** A setting holds from its line on. `end` is the index of a snippet's last line. */
export function snippetsOf(topic) {
  const snippets = [];
  const settings = { zone: 'UTC', needs: '', differs: '' };
  for (const [index, line] of linesOf(topic).entries()) {
    const last = snippets.at(-1);
    const [, setting, value] = /^@(zone|needs|differs) ?(.*)/.exec(line) ?? [];
    const [, mark, answer] = ANSWER.exec(line) ?? [];
    if (setting) settings[setting] = value;
    else if (mark) Object.assign(last, { answer, isRefused: mark === '~' });
    else if (/^\|( |$)/.test(line))
      Object.assign(last, { source: `${last.source}\n${line.slice(2)}`, end: index });
    else if (line && !line.startsWith('# ')) snippets.push({ ...settings, source: line, end: index });
  }
  return snippets;
}

export function record(topic, snippets) {
  const answerLines = new Map(
    snippets
      .filter(({ answer }) => answer !== undefined)
      .map(({ end, answer, isRefused }) => [end, `${isRefused ? '~' : '='}> ${answer}`]),
  );
  const lines = linesOf(topic).flatMap((line, index) => {
    if (ANSWER.test(line)) return [];
    return answerLines.has(index) ? [line, answerLines.get(index)] : [line];
  });
  writeFileSync(pathOf(topic), `${lines.join('\n')}\n`);
}
