import { entryOf } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import type { Mock } from '../../model/mock.ts';
import { captionOf } from '../../model/navigate.ts';
import { callKindOf } from '../../services/requests.ts';
import { wholeNumber } from '../simulation/settings/quantities.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { Select } from '../ui/select.tsx';
import { TextField } from '../ui/text-field.tsx';
import { guessType, parseTyped, textOf, typeOf, type Parsed, type ValueType } from '../ui/typed-text.ts';
import { draftsOf, variablesOf, type VariableDraft } from '../ui/variable-drafts.ts';
import { VariablesEditor } from '../ui/variables-editor.tsx';
import { caughtCodes } from './caught-codes.ts';
import { isChosen, withChoice } from './chosen-activities.ts';

const BEHAVIORS = [
  ['values', 'Return these values'],
  ['error', 'Throw a BPMN error'],
  ['fault', 'Fail with a technical fault'],
  ['wait', 'Wait for me'],
] as const;

const TIMES = wholeNumber(1, 1_000_000);

const DESTINATIONS: Record<string, string> = {
  shell: 'Its output, or {"output": "…", "exitCode": 1}',
  http: 'The body of the response',
  camel: 'The answer, for camelBody',
  mule: 'The answer, for its result variable',
  drools: 'The facts that the rules give',
  operation: 'The answer, for its data outputs',
};

/** A mock as it is being typed. */
export interface MockDraft {
  behavior: (typeof BEHAVIORS)[number][0];
  /** Its type follows from the text once that is changed. */
  result: { text: string; type: ValueType | null };
  variables: VariableDraft[];
  errorCode: string;
  fault: string;
  /** Empty for always. */
  times: string;
}

function behaviorOf({ fault, error, wait }: Mock): MockDraft['behavior'] {
  if (fault !== undefined) return 'fault';
  if (error !== undefined) return 'error';
  return wait ? 'wait' : 'values';
}

export function draftOf(node: FlowNode, mock: Mock): MockDraft {
  const { result, variables = {}, error, fault = 'The service is not available', times } = mock;
  return {
    behavior: behaviorOf(mock),
    result: result === undefined ? { text: '', type: null } : { text: textOf(result), type: typeOf(result) },
    variables: draftsOf(variables),
    errorCode: error ?? caughtCodes(node)[0] ?? '',
    fault,
    times: times === undefined ? '' : String(times),
  };
}

function resultOf({ result: { text, type } }: MockDraft): Parsed {
  return parseTyped(text, type ?? guessType(text));
}

function valuesOf(draft: MockDraft): Mock | null {
  const variables = variablesOf(draft.variables);
  const result = resultOf(draft);
  if (!variables || 'problem' in result) return null;
  return {
    ...(Object.keys(variables).length > 0 && { variables }),
    ...(draft.result.text !== '' && { result: result.value }),
  };
}

function faultOf(draft: MockDraft): Mock | null {
  const fault = draft.fault.trim();
  if (!fault) return null;
  if (!draft.times.trim()) return { fault };
  const times = TIMES.read(draft.times);
  const values = valuesOf(draft);
  return values && 'value' in times ? { fault, times: times.value, ...values } : null;
}

/** Null while the draft has a problem. */
export function mockOf(draft: MockDraft): Mock | null {
  if (draft.behavior === 'wait') return { wait: true };
  if (draft.behavior === 'error') return draft.errorCode.trim() ? { error: draft.errorCode.trim() } : null;
  return draft.behavior === 'fault' ? faultOf(draft) : valuesOf(draft);
}

/** Undefined for a task whose result would go nowhere. */
export function resultLabelOf({ resultVariable, implementation }: FlowNode): string | undefined {
  if (resultVariable) return `The result, for the variable "${resultVariable}"`;
  if (implementation?.connector?.outputs) return 'The response, or {"response": "…", "statusCode": 404}';
  if (implementation?.connector) return 'The response, for its result variable or expression';
  return implementation ? entryOf(DESTINATIONS, callKindOf(implementation)) : undefined;
}

interface MockFieldsProps {
  node: FlowNode;
  draft: MockDraft;
  onEdit: (changes: Partial<MockDraft>) => void;
}

function ActivityFields({ node, draft, onEdit }: MockFieldsProps) {
  const parsed = resultOf(draft);
  const result = 'value' in parsed ? parsed.value : null;
  const choose = (id: string, isOn: boolean): void =>
    onEdit({ result: { text: textOf(withChoice(result, id, isOn)), type: 'json' } });
  return (
    <div class="rh-stack" role="group" aria-label="Activities to run">
      <h3 class="rh-heading">Activities to run</h3>
      {node.entries.map((activity) => (
        <Checkbox
          key={activity.id}
          label={captionOf(activity)}
          isChecked={isChosen(result, activity.id)}
          onToggle={(isOn) => choose(activity.id, isOn)}
        />
      ))}
    </div>
  );
}

function ValueFields({ node, draft, onEdit }: MockFieldsProps) {
  const label = node.adHoc ? undefined : resultLabelOf(node);
  const result = resultOf(draft);
  return (
    <>
      {node.adHoc && <ActivityFields node={node} draft={draft} onEdit={onEdit} />}
      {label && (
        <label class="rh-field">
          <span>{label}</span>
          <input
            class="rh-input"
            aria-invalid={'problem' in result}
            value={draft.result.text}
            onInput={(event) => onEdit({ result: { text: event.currentTarget.value, type: null } })}
          />
        </label>
      )}
      {'problem' in result && (
        <p class="rh-problem" role="alert">
          {result.problem}
        </p>
      )}
      <h3 class="rh-heading">Variables that it sets</h3>
      <VariablesEditor drafts={draft.variables} onEdit={(variables) => onEdit({ variables })} />
    </>
  );
}

function FaultFields({ node, draft, onEdit }: MockFieldsProps) {
  const times = draft.times.trim() ? TIMES.read(draft.times) : null;
  return (
    <>
      <TextField label="Fault" value={draft.fault} onEdit={(fault) => onEdit({ fault })} />
      <TextField
        label="Times that it fails"
        hint={times ? 'After that it returns the values below.' : 'Left empty, it always fails.'}
        problem={times && 'problem' in times ? times.problem : undefined}
        value={draft.times}
        onEdit={(text) => onEdit({ times: text })}
      />
      {times && <ValueFields node={node} draft={draft} onEdit={onEdit} />}
    </>
  );
}

export function MockFields({ node, draft, onEdit }: MockFieldsProps) {
  return (
    <>
      <Select
        label="In place of its work"
        value={draft.behavior}
        choices={BEHAVIORS}
        onChoose={(behavior) => onEdit({ behavior })}
      />
      {draft.behavior === 'values' && <ValueFields node={node} draft={draft} onEdit={onEdit} />}
      {draft.behavior === 'error' && (
        <TextField label="Error code" value={draft.errorCode} onEdit={(errorCode) => onEdit({ errorCode })} />
      )}
      {draft.behavior === 'fault' && <FaultFields node={node} draft={draft} onEdit={onEdit} />}
      {draft.behavior === 'wait' && (
        <p class="rh-hint">The token stops there, until you complete it with the button on it.</p>
      )}
    </>
  );
}
