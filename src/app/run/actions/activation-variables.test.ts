import { expect, it } from 'vitest';
import { blanksFor, nestPaths } from './activation-variables.ts';

it('gives each parameter a blank of its type, and gathers the rows into objects', () => {
  const rows = blanksFor([{ name: 'toolCall.city' }, { name: 'toolCall.days', type: 'integer' }]);
  expect(nestPaths({ ...rows, urgent: true })).toEqual({ toolCall: { city: '', days: 0 }, urgent: true });
});
