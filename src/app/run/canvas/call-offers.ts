import { CornerDownRight, CornerLeftUp } from 'lucide-preact';
import { captionOf } from '../../../model/navigate.ts';
import { enterInstance } from '../../debugger/moves.ts';
import type { RunAction } from '../../slots.ts';
import type { Workbench } from '../../workbench.ts';
import { standingEventsOf } from '../standing-events.ts';
import type { Offer } from './offer.ts';

/** What a called process waits for is out of sight while it is in another file, so its call activity leads there. */
export function calledOffers(workbench: Workbench): Offer[] {
  const { runner, library } = workbench;
  const file = library.document.value?.name;
  const offers = new Map<string, Offer>();
  for (const instance of runner.state?.instances.values() ?? []) {
    const { caller, process, status } = instance;
    if (status !== 'active' || !caller || caller.node.file !== file || process.file === file) continue;
    const key = `${caller.node.key} called`;
    const label = `Go to ${captionOf(process)}`;
    const actions = (): RunAction[] => [
      { label, icon: CornerDownRight, tone: 'primary', run: () => enterInstance(workbench, instance) },
    ];
    const offer = offers.get(key) ?? { key, node: caller.node, actions, count: 0 };
    offers.set(key, { ...offer, count: offer.count + 1 });
  }
  return [...offers.values()];
}

/** Once the chosen instance has ended, the place where it did so leads back to a caller in another file. */
export function callerOffers(workbench: Workbench): Offer[] {
  const { instance, watched } = workbench.runner;
  const caller = watched?.run.state.instances.get(instance?.calledFrom ?? 0);
  if (!watched || !instance || !caller || instance.status === 'active') return [];
  const { deployment } = watched.run;
  const events = standingEventsOf(watched.run);
  const last = events.findLast((event) => event.instance === instance.id && event.type === 'enter');
  const node = last && deployment.model.nodes.get(last.node);
  if (!node || node.file !== workbench.library.document.value?.name || node.file === caller.process.file)
    return [];
  const label = `Back to ${captionOf(caller.process)}`;
  const actions = (): RunAction[] => [
    { label, icon: CornerLeftUp, tone: 'primary', run: () => enterInstance(workbench, caller) },
  ];
  return [{ key: `${node.key} caller`, node, actions, count: 1 }];
}
