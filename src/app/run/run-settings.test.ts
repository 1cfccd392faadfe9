import { expect, it } from 'vitest';
import { runSettingsOf } from './run-settings.ts';

const read = (stored) => runSettingsOf({ setting: () => stored });

it('keeps sound settings', () => {
  const settings = {
    dialect: 'spiff',
    timeZone: 'Asia/Tokyo',
    decisions: 'random',
    timerDelay: 500,
    stopsAtManualTasks: true,
    stopsAtBoundaries: true,
    transactions: true,
  };
  expect(read(settings)).toEqual(settings);
});

it.each([
  null,
  'fast',
  { dialect: 'camunda9', timeZone: 1, decisions: 'never', timerDelay: '1s', stopsAtManualTasks: 'no' },
  { timerDelay: -1, mocks: { a: {} } },
])('falls back on the defaults for %j', (stored) => {
  expect(read(stored)).toEqual(read({}));
});
