import { computed } from '@preact/signals';
import { lazy } from '../ui/lazy.tsx';
import type { Workbench } from '../workbench.ts';
import { receivingTriggers } from './receiving-triggers.ts';

const load = () => import('./messages-panel.tsx');

export function install({ slots, runner }: Workbench): void {
  const PublishButton = lazy(async () => (await load()).PublishButton);
  const takesMessages = computed(() => receivingTriggers(runner.session.value).length > 0);
  slots.runBar.add(11, () => (takesMessages.value ? <PublishButton isIconOnly /> : null));
  slots.runDrawer.add(25, {
    id: 'messages',
    label: 'Messages',
    count() {
      const now = runner.watched?.driver.now ?? 0;
      return runner.state?.buffer.filter(({ expiresAt }) => expiresAt > now).length ?? 0;
    },
    isShown: () => takesMessages.value,
    Component: lazy(async () => (await load()).MessagesPanel),
  });
}
