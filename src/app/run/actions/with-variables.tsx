import { SlidersHorizontal } from 'lucide-preact';
import type { Command } from '../../../engine/commands/command.ts';
import type { Wait } from '../../../engine/state.ts';
import type { Variables } from '../../../languages/values.ts';
import { captionOf } from '../../../model/navigate.ts';
import type { ComponentChildren } from 'preact';
import type { RunAction } from '../../slots.ts';
import type { Workbench } from '../../workbench.ts';
import { sendFromForm } from './form-commands.ts';
import { VariablesDialog } from './variables-dialog.tsx';

type Face = Pick<RunAction, 'icon' | 'tone'> & { text: string };
type CommandWith = (variables: Variables) => Command;

interface Question {
  title: string;
  verb: string;
  variables?: Variables;
  /** Goes under the variables. */
  help?: ComponentChildren;
  commandWith: CommandWith;
}

export function askForVariables(workbench: Workbench, question: Question): void {
  const { commandWith, help, ...shown } = question;
  const send = (variables: Variables): string | null =>
    sendFromForm(workbench.runner, commandWith(variables), () =>
      askForVariables(workbench, { ...question, variables }),
    );
  workbench.showDialog((close) => (
    <VariablesDialog {...shown} onSubmit={send} onClose={close}>
      {help}
    </VariablesDialog>
  ));
}

/** An action, and beside it the same with a dialog for variables. */
export function withVariables(
  workbench: Workbench,
  { node }: Wait,
  face: Face,
  commandWith: CommandWith,
): RunAction[] {
  const label = `${face.text}: ${captionOf(node)}`;
  return [
    { ...face, label, run: () => void workbench.runner.dispatch(commandWith({})) },
    {
      label: `${face.text} with variables: ${captionOf(node)}`,
      icon: SlidersHorizontal,
      isIconOnly: true,
      run: () => askForVariables(workbench, { title: label, verb: face.text, commandWith }),
    },
  ];
}
