import { CornerLeftUp } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { statusOf } from '../../../engine/queries.ts';
import type { Token } from '../../../engine/state.ts';
import { localVariables } from '../../../engine/variables.ts';
import { describeValue, type Variables } from '../../../languages/values.ts';
import { LastStep, LastWrites } from '../../debugger/changes.tsx';
import { Console } from '../../debugger/console.tsx';
import { enterInstance } from '../../debugger/moves.ts';
import { scopesUnder, ScopeTree } from '../../debugger/scope-tree.tsx';
import { describeToken } from '../../debugger/token-actions.tsx';
import { Button } from '../../ui/button.tsx';
import { Empty } from '../../ui/empty.tsx';
import { changedIn, draftsOf, removedIn, variablesOf, type VariableDraft } from '../../ui/variable-drafts.ts';
import { VariablesEditor } from '../../ui/variables-editor.tsx';
import { useWorkbench } from '../../workbench.ts';
import { InstanceSummary } from './instance-badge.tsx';

interface Edit {
  /** The variables as they were when the edit began. Only what differs from them is written. */
  original: Variables;
  drafts: VariableDraft[];
}

/** The variables of one scope. They follow the run until the user begins to change them. */
function ScopeEditor({ scope }: { scope: Token }) {
  const { runner } = useWorkbench();
  const [edit, setEdit] = useState<Edit | null>(null);
  const live = runner.state ? localVariables(scope, true) : {};
  const edited = edit && variablesOf(edit.drafts);
  const apply = (event: Event): void => {
    event.preventDefault();
    if (!edit || !edited) return;
    const remove = removedIn(edited, edit.original);
    const variables = changedIn(edited, edit.original);
    if (runner.dispatch({ type: 'set', token: scope.id, variables, remove, local: true })) setEdit(null);
  };
  return (
    <form class="rh-stack" onSubmit={apply}>
      <VariablesEditor
        drafts={edit?.drafts ?? draftsOf(live)}
        onEdit={(drafts) => setEdit({ original: edit?.original ?? live, drafts })}
      />
      {edit && (
        <div class="rh-row">
          <Button label="Apply" tone="primary" type="submit" disabled={!edited} />
          <Button label="Discard" onClick={() => setEdit(null)} />
        </div>
      )}
    </form>
  );
}

function FinalValues({ variables }: { variables: Variables }) {
  const entries = Object.entries(variables);
  if (entries.length === 0) return <p class="rh-hint">It ended with no variables.</p>;
  return (
    <dl class="rh-values">
      {entries.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd class="rh-code">{describeValue(value, 500)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The inspector: an instance's scopes, the variables of one of them, how they came about, and a console. */
export function VariablesPanel() {
  const workbench = useWorkbench();
  const { instance, watched: session } = workbench.runner;
  const [chosenId, setChosenId] = useState(0);
  if (!instance || !session) return <Empty>Start an instance to see and change its variables.</Empty>;
  const isActive = instance.status === 'active';
  const rows = isActive ? scopesUnder(instance.root) : [];
  const scope = rows.find(({ token }) => token.id === chosenId)?.token ?? instance.root;
  const caller = session.run.state.instances.get(instance.calledFrom ?? 0);
  return (
    <div class="rh-stack rh-padded">
      <div class="rh-row">
        {caller && (
          <Button
            label={`Back to the caller, ${describeToken(caller.root)}`}
            icon={CornerLeftUp}
            isIconOnly
            onClick={() => enterInstance(workbench, caller)}
          />
        )}
        <InstanceSummary instance={instance} status={statusOf(instance)} />
      </div>
      {isActive ? (
        <>
          <ScopeTree rows={rows} chosen={scope} onChoose={({ id }) => setChosenId(id)} />
          <ScopeEditor key={`${session.id} ${scope.id}`} scope={scope} />
          {scope.parent && <p class="rh-hint">It also sees the variables of the scopes round it.</p>}
        </>
      ) : (
        <FinalValues variables={localVariables(instance.root, true)} />
      )}
      <Console run={session.run} scope={scope} />
      <LastWrites scope={scope} />
      <LastStep />
    </div>
  );
}
