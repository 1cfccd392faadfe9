import { asList, isContext, reserveItems, type FeelContext, type FeelValue } from '../values.ts';
import type { Functions } from './signatures.ts';

export function valueAt(context: FeelContext, keys: FeelValue[]): FeelValue {
  const step = (value: FeelValue, key: FeelValue): FeelValue =>
    isContext(value) && typeof key === 'string' ? (value.get(key) ?? null) : null;
  return keys.length === 0 ? null : keys.reduce(step, context);
}

function put(context: FeelValue, [key, ...deeper]: FeelValue[], value: FeelValue): FeelValue {
  if (!isContext(context) || typeof key !== 'string') return null;
  reserveItems(context.size + deeper.length);
  if (deeper.length === 0) return new Map(context).set(key, value);
  const inner = put(context.get(key) ?? new Map(), deeper, value);
  return inner === null ? null : new Map(context).set(key, inner);
}

function fromEntries(entries: FeelContext[]): FeelValue {
  const context = new Map<string, FeelValue>();
  for (const entry of entries) {
    const [key, value] = [entry.get('key'), entry.get('value')];
    if (typeof key !== 'string' || value === undefined || context.has(key)) return null;
    context.set(key, value);
  }
  return context;
}

function entriesOf(context: FeelContext): FeelValue {
  reserveItems(context.size * 4);
  return [...context].map(([key, value]) => new Map<string, FeelValue>().set('key', key).set('value', value));
}

function merge(contexts: FeelContext[]): FeelValue {
  reserveItems(contexts.reduce((count, { size }) => count + size, 0));
  return new Map(contexts.flatMap((context) => [...context]));
}

const putAt = (context: FeelContext, keys: FeelValue, value: FeelValue): FeelValue =>
  put(context, asList(keys), value);

export const CONTEXT_FUNCTIONS: Functions = {
  'get value(m|context: context, key|keys: list)': valueAt,
  'get entries(m|context: context)': entriesOf,
  'context(entries: contexts)': fromEntries,
  'context put(context: context, key: string, value)': putAt,
  'context put(context: context, keys: list, value)': putAt,
  'context merge(...contexts: contexts)': merge,
  'put(context: context, key: string, value)': putAt,
  'put all(...contexts: contexts)': merge,
};
