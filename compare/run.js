// Runs the corpus and seeded random expressions on Rehearsal and on the real interpreters, and lists the differences.
// npm run compare -- [groovy | groovy/numbers ...] [--random N] [--seed N] [--refusals] [--record]
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { loadSource } from '../bench/load-source.js';
import { record, snippetsOf, topicsOf } from './corpus.js';
import { LANGUAGES } from './languages.js';
import { verdictOf } from './verdict.js';

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    random: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    refusals: { type: 'boolean' },
    record: { type: 'boolean' },
  },
});

function groupsOf(name, { randomSnippet }) {
  const groups = topicsOf(name).map((topic) => ({ topic, snippets: snippetsOf(topic), isInCorpus: true }));
  if (randomSnippet) {
    const sources = fc.sample(randomSnippet, { seed: Number(options.seed), numRuns: Number(options.random) });
    const snippets = [...new Set(sources)].map((source) => ({ source, zone: 'UTC', needs: '' }));
    groups.push({ topic: `${name}/random`, snippets });
  }
  return groups.filter(({ topic }) => wanted.length === 0 || wanted.includes(name) || wanted.includes(topic));
}

function report(topic, { source, answer }, ours, verdict) {
  if (verdict === 'agrees' || (verdict === 'refused' && !options.refusals)) return;
  const why = ours.why ? ` (${ours.why})` : '';
  console.log(
    `${verdict} in ${topic}: ${source}\n  real: ${answer}\n  ours: ${ours.refusal ?? ours.answer}${why}`,
  );
}

async function compare(language, groups, interpreter) {
  const answers = language.askReal(groups.flatMap(({ snippets }) => snippets));
  const askOurs = await language.loadOurs(interpreter);
  const counts = { agrees: 0, refused: 0, known: 0, differs: 0, 'not asked': 0 };
  for (const { topic, snippets, isInCorpus } of groups) {
    for (const snippet of snippets) {
      const answer = answers.shift();
      if (answer === undefined) {
        counts['not asked'] += 1;
        continue;
      }
      const ours = askOurs(snippet);
      const found = verdictOf(answer, ours);
      const verdict = found === 'differs' && snippet.differs ? 'known' : found;
      counts[verdict] += 1;
      Object.assign(snippet, { answer, isRefused: verdict === 'refused' });
      report(topic, snippet, ours, verdict);
    }
    if (options.record && isInCorpus) record(topic, snippets);
  }
  return counts;
}

const { interpreter } = await loadSource('src/languages/testing/try-code.ts');
const rows = {};
for (const [name, language] of Object.entries(LANGUAGES)) {
  const groups = groupsOf(name, language);
  if (groups.length > 0) rows[name] = await compare(language, groups, interpreter);
}
console.table(rows);
const counts = Object.values(rows);
if (counts.some((row) => row['not asked'] > 0))
  console.log(
    'Some snippets need what is not installed: see "Comparing with the real ones" in docs/languages.md.',
  );
if (!counts.some(({ agrees }) => agrees > 0) || counts.some(({ differs }) => differs > 0))
  process.exitCode = 1;
