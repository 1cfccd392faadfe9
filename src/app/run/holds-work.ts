import type { Run } from '../../runs/run.ts';

/** Whether there is more to a run than its state shows: steps ahead of it, or an old future. */
export function hasFuture({ isRewound, futures }: Run): boolean {
  return isRewound || futures.length > 0;
}

/** Whether the user has done anything in a run, such as starting an instance or creating a property. */
export function holdsWork(run: Run): boolean {
  const { instances, serviceData, buffer } = run.state;
  return instances.size > 0 || serviceData.size > 0 || buffer.length > 0 || hasFuture(run);
}
