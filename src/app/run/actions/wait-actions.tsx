import {
  Check,
  FastForward,
  ListChecks,
  Mail,
  Radio,
  RotateCw,
  Split,
  TriangleAlert,
  Zap,
} from 'lucide-preact';
import type { Command } from '../../../engine/commands/command.ts';
import { takesOneFlow } from '../../../engine/flows.ts';
import type { Wait } from '../../../engine/state.ts';
import type { Variables } from '../../../languages/values.ts';
import { captionOf } from '../../../model/navigate.ts';
import type { RunAction } from '../../slots.ts';
import type { Workbench } from '../../workbench.ts';
import { awaitsNextTry } from '../job-timers.ts';
import { activationActions } from './activation-actions.tsx';
import { answerOf, ChoiceDialog } from './choice-dialog.tsx';
import { failAction } from './fail-dialog.tsx';
import { showIncident } from './incident-dialog.tsx';
import { withVariables } from './with-variables.tsx';

/** What setting off an event by hand is called, where there is a better word than "Trigger". */
const TRIGGER_WORDS: Partial<Record<Wait['kind'], string>> = {
  escalation: 'Escalate',
  cancel: 'Cancel',
};

function choiceActions(workbench: Workbench, wait: Wait): RunAction[] {
  const answers = wait.node.outgoing.map((flow): RunAction => ({
    label: answerOf(flow),
    icon: Split,
    tone: 'primary',
    run: () => void workbench.runner.dispatch({ type: 'choose', wait: wait.id, flows: [flow.key] }),
  }));
  if (takesOneFlow(wait.node) || answers.length < 2) return answers;
  const chooseSeveral = (): void =>
    workbench.showDialog((close) => <ChoiceDialog wait={wait} onClose={close} />);
  return [...answers, { label: 'Several…', icon: ListChecks, run: chooseSeveral }];
}

/** Moves the clock to a timer, firing any that are due before it. */
export function skipTo({ runner }: Workbench, dueAt: number): void {
  runner.dispatch({ type: 'advance', to: Math.max(dueAt, runner.session.peek()?.driver.now ?? dueAt) });
}

/** Runs a failed job ahead of its next try, and leaves the clock where it is. */
export function tryAgainAction({ runner }: Workbench, { id, node }: Wait): RunAction {
  return {
    label: `Try again now: ${captionOf(node)}`,
    text: 'Try again now',
    icon: RotateCw,
    run: () => void runner.dispatch({ type: 'trigger', wait: id }),
  };
}

export function builtInWaitActions(workbench: Workbench, wait: Wait): RunAction[] {
  const { id, node, kind, name, timer, position } = wait;
  const caption = captionOf(node);
  const tone = position === 'inline' || position === 'race' ? 'primary' : undefined;
  const trigger = (variables: Variables): Command => ({ type: 'trigger', wait: id, variables });
  const complete = (variables: Variables): Command => ({ type: 'complete', wait: id, variables });
  if (position === 'adHoc') return activationActions(workbench, wait);
  if (timer && awaitsNextTry(wait)) return [{ ...tryAgainAction(workbench, wait), dueAt: timer.dueAt }];
  if (timer) {
    return [
      {
        label: `Skip to ${caption}`,
        text: 'Skip',
        icon: FastForward,
        dueAt: timer.dueAt,
        run: () => skipTo(workbench, timer.dueAt),
      },
    ];
  }
  switch (kind) {
    case 'task':
      return withVariables(workbench, wait, { text: 'Complete', icon: Check, tone }, complete);
    case 'job': {
      // The job of an ad-hoc sub-process is to choose, so completing it says that nothing more is to run.
      const text = node.adHoc ? 'Finish choosing' : 'Complete';
      return [
        ...withVariables(workbench, wait, { text, icon: Check, tone }, complete),
        failAction(workbench, wait),
      ];
    }
    case 'error':
      return withVariables(workbench, wait, { text: 'Throw error', icon: Zap, tone }, trigger);
    case 'choice':
      return choiceActions(workbench, wait);
    case 'message':
      return withVariables(workbench, wait, { text: 'Send', icon: Mail, tone }, trigger);
    case 'signal':
      return withVariables(workbench, wait, { text: 'Signal', icon: Radio, tone }, (variables) =>
        name === null ? trigger(variables) : { type: 'signal', name, variables },
      );
    default: {
      const text = TRIGGER_WORDS[kind] ?? 'Trigger';
      return [
        {
          label: `${text}: ${caption}`,
          text,
          icon: Zap,
          tone,
          run: () => void workbench.runner.dispatch(trigger({})),
        },
      ];
    }
  }
}

export function waitActionsFor(workbench: Workbench, wait: Wait): RunAction[] {
  if (wait.incident) {
    const label = `Incident at ${captionOf(wait.node)}`;
    return [
      {
        label,
        text: 'Incident',
        icon: TriangleAlert,
        tone: 'danger',
        run: () => showIncident(workbench, wait),
      },
    ];
  }
  const provided = workbench.slots.waitActions.items.map((provide) => provide(wait)).find(Boolean);
  return provided ?? builtInWaitActions(workbench, wait);
}
