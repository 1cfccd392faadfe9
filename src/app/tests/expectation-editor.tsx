import { useState } from 'preact/hooks';
import type { Status } from '../../engine/queries.ts';
import { entryOf } from '../../languages/values.ts';
import type { Model } from '../../model/graph.ts';
import type { Expectation } from '../../runs/scenarios/scenario.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { Select } from '../ui/select.tsx';
import { CountField } from './count-field.tsx';
import { CountRows } from './count-rows.tsx';
import { DetailSections, type PartEditor } from './detail-sections.tsx';
import { ElementRows } from './element-rows.tsx';
import { VariablesForm } from './variables-form.tsx';
import { without } from './without.ts';

const STATUSES: readonly [Status | '', string][] = [
  ['', 'Not checked'],
  ['active', 'Active'],
  ['completed', 'Completed'],
  ['failed', 'Failed'],
  ['incident', 'Incident'],
  ['cancelled', 'Cancelled'],
];

/** An empty list of these says that there are none, and a result can be anything. Other empty parts say nothing. */
const TELLING_WHEN_EMPTY = ['tasks', 'incidents', 'mail', 'result'];

function isChecked([key, part]: [string, unknown]): boolean {
  if (TELLING_WHEN_EMPTY.includes(key) || typeof part !== 'object') return part !== undefined;
  return Object.keys(part ?? {}).length > 0;
}

interface ExpectationEditorProps {
  expectation: Expectation;
  model: Model;
  /** Null while a variable or a date is written wrongly. */
  onEdit: (expectation: Expectation | null) => void;
}

export function ExpectationEditor({ expectation: initial, model, onEdit }: ExpectationEditorProps) {
  const [expectation, setExpectation] = useState(initial);
  const [miswritten, setMiswritten] = useState<string[]>([]);
  const { status = '', instances, tasks, passed = {}, assignees = {} } = expectation;
  const nodes = [...model.nodes.values()].filter(({ parent }) => parent);
  const userTasks = nodes.filter(({ assignment }) => assignment);
  const change = (changes: Expectation, wrongKeys = miswritten): void => {
    const changed = { ...expectation, ...changes };
    setExpectation(changed);
    setMiswritten(wrongKeys);
    onEdit(wrongKeys.length > 0 ? null : Object.fromEntries(Object.entries(changed).filter(isChecked)));
  };
  const editPart: PartEditor = (key, part) => {
    const others = miswritten.filter((other) => other !== key);
    if (part === null) change({}, [...others, key]);
    else change({ [key]: part }, others);
  };
  const listOf = (key: 'tasks' | 'waiting' | 'order', title: string, among = nodes) => {
    const ids = expectation[key] ?? [];
    const onRemove = (_: string, index: number): void => change({ [key]: ids.toSpliced(index, 1) });
    return (
      <ElementRows
        title={title}
        ids={ids}
        nodes={among}
        onAdd={(id) => change({ [key]: [...ids, id] })}
        onRemove={onRemove}
      />
    );
  };
  return (
    <div class="rh-stack rh-expectation">
      <div class="rh-row">
        <Select<Status | ''>
          label="Status of the instance"
          value={status}
          choices={STATUSES}
          onChoose={(chosen) => change({ status: chosen || undefined })}
        />
        <label class="rh-field">
          <span>Running instances</span>
          <CountField
            label="Running instances"
            count={instances}
            placeholder="Any"
            onEdit={(count) => change({ instances: count })}
          />
        </label>
      </div>
      <h3 class="rh-heading">Variables</h3>
      <VariablesForm
        entry={initial.variables ?? {}}
        onEdit={(variables) => editPart('variables', variables)}
      />
      <Checkbox
        label="Check which user tasks are open"
        isChecked={tasks !== undefined}
        onToggle={(isOn) => change({ tasks: isOn ? (initial.tasks ?? []) : undefined })}
      />
      {tasks && listOf('tasks', tasks.length > 0 ? 'Open tasks' : 'Open tasks: none', userTasks)}
      <CountRows
        title="Times passed"
        noun="Passes"
        counts={passed}
        nodes={nodes}
        onEdit={(counts) => change({ passed: counts })}
      />
      {listOf('waiting', 'Waiting at')}
      {listOf('order', 'Passed in this order')}
      <ElementRows
        title="Assignees"
        ids={Object.keys(assignees)}
        nodes={userTasks}
        onAdd={(id) => change({ assignees: { ...assignees, [id]: entryOf(assignees, id) ?? [null] } })}
        onRemove={(id) => change({ assignees: without(assignees, id) })}
      >
        {(id, caption) => (
          <input
            key={id}
            class="rh-input"
            aria-label={`Assignees of ${caption}, with commas between`}
            placeholder="Nobody"
            defaultValue={assignees[id]?.join(', ')}
            onInput={({ currentTarget: { value } }) =>
              change({
                assignees: { ...assignees, [id]: value.split(',').map((user) => user.trim() || null) },
              })
            }
          />
        )}
      </ElementRows>
      <DetailSections expectation={expectation} nodes={nodes} onEdit={editPart} />
    </div>
  );
}
