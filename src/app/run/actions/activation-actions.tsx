import { Play } from 'lucide-preact';
import type { Command } from '../../../engine/commands/command.ts';
import type { Wait } from '../../../engine/state.ts';
import { toText, type Variables } from '../../../languages/values.ts';
import { agentParametersOf } from '../../../model/ad-hoc-activities.ts';
import { captionOf } from '../../../model/navigate.ts';
import type { RunAction } from '../../slots.ts';
import type { Workbench } from '../../workbench.ts';
import { blanksFor, nestPaths } from './activation-variables.ts';
import { askForVariables, withVariables } from './with-variables.tsx';

function ParameterHelp({ parameters }: { parameters: Variables[] }) {
  return (
    <>
      <p class="rh-hint">You stand in for the AI agent, which would give these values.</p>
      {parameters.map(({ name = null, description }, index) =>
        description === undefined ? null : (
          <p key={index} class="rh-hint">
            <span class="rh-code">{toText(name)}</span>: {toText(description)}
          </p>
        ),
      )}
    </>
  );
}

/** The buttons on an activity that can be chosen in an ad-hoc sub-process. */
export function activationActions(workbench: Workbench, wait: Wait): RunAction[] {
  const { id, node } = wait;
  const face = { text: 'Run', icon: Play };
  const commandWith = (rows: Variables): Command => ({
    type: 'trigger',
    wait: id,
    variables: nestPaths(rows),
  });
  const plain = withVariables(workbench, wait, face, commandWith);
  // Only Camunda 8 gives an activation variables.
  if (!node.rules.adHocRunsWhatIsChosen) return plain.slice(0, 1);
  const parameters = agentParametersOf(node);
  if (parameters.length === 0) return plain;
  const title = `Run: ${captionOf(node)}`;
  const help = <ParameterHelp parameters={parameters} />;
  const ask = (): void =>
    askForVariables(workbench, { title, verb: 'Run', variables: blanksFor(parameters), help, commandWith });
  return [{ ...face, label: title, text: 'Run…', run: ask }];
}
