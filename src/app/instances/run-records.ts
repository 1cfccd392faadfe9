import type { Deployment } from '../../engine/runtime.ts';
import { deployStored } from '../../runs/deploy.ts';
import type { RunRecord } from '../../storage/records.ts';
import type { Session } from '../run/session.ts';
import type { Workbench } from '../workbench.ts';

export function recordOf({ id, projectId, version, files, dialect, run, driver }: Session): RunRecord {
  return { id, projectId, version, files, dialect, playback: driver.playback, history: run.toHistory() };
}

export function deployRecord(
  { options }: Workbench,
  record: Pick<RunRecord, 'files' | 'dialect' | 'history'>,
): Promise<Deployment> {
  return deployStored(record, options.taskTypes);
}
