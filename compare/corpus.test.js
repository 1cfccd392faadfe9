import { describe, expect, test } from 'vitest';
import { interpreter } from '../src/languages/testing/try-code.ts';
import { snippetsOf, topicsOf } from './corpus.js';
import { LANGUAGES } from './languages.js';
import { verdictOf } from './verdict.js';

describe.each(Object.keys(LANGUAGES))('%s gives the recorded answers of the real one', (name) => {
  test.each(topicsOf(name))('%s', async (topic) => {
    const askOurs = await LANGUAGES[name].loadOurs(interpreter);
    const snippets = snippetsOf(topic);
    const wrong = snippets
      .map((snippet) => ({ snippet, ours: askOurs(snippet) }))
      .filter(({ snippet: { answer, isRefused, differs }, ours }) => {
        const expected = differs ? 'differs' : isRefused ? 'refused' : 'agrees';
        return answer === undefined || verdictOf(answer, ours) !== expected;
      });
    expect(snippets).not.toEqual([]);
    expect(wrong).toEqual([]);
  });
});
