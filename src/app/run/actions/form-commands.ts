import type { Command } from '../../../engine/commands/command.ts';
import type { Runner } from '../runner.ts';

const reopeners = new WeakMap<Command, () => void>();

/**
 * Gives the command of a form or a dialog, like `tryCommand`. It can still be rolled back several moves after the form has gone,
 * so `reopen` is kept, which shows the form again as it was filled in.
 */
export function sendFromForm(runner: Runner, command: Command, reopen: () => void): string | null {
  reopeners.set(command, reopen);
  return runner.tryCommand(command);
}

export function reopenerOf(command: Command): (() => void) | undefined {
  return reopeners.get(command);
}
