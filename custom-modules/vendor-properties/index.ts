import type { ModuleDeclaration } from 'didi';
import { providing, type PanelGroup, type Subject } from '../properties/panel.ts';
import { dialectOf } from '../vendor/engine.ts';
import { withActivitiGroups } from './activiti.ts';
import { withSpiffGroups } from './spiff.ts';

/** With the vendors' own, so that what adds to their groups finds these too. */
const AS_A_VENDOR = 500;

function withVendorGroups(subject: Subject, groups: PanelGroup[]): PanelGroup[] {
  const dialect = dialectOf(subject.injector);
  if (dialect === 'activiti' || dialect === 'flowable') return withActivitiGroups(subject, groups);
  return dialect === 'spiff' ? withSpiffGroups(subject, groups) : groups;
}

/** Panel groups for Activiti, Flowable and SpiffWorkflow files, which write in the file's own namespace. */
export const vendorPropertiesModule: ModuleDeclaration = {
  __init__: [providing(withVendorGroups, AS_A_VENDOR)],
};
