import { Fragment, type ComponentChildren, type ComponentType } from 'preact';
import { useState } from 'preact/hooks';
import type { FlowNode } from '../../model/graph.ts';
import { byElement, entriesOf } from '../../runs/scenarios/by-element.ts';
import type { Expectation, ExpectedMail, KEYS_BY_ELEMENT } from '../../runs/scenarios/scenario.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import { CountField } from './count-field.tsx';
import { CountRows } from './count-rows.tsx';
import { ANYWHERE } from './element-rows.tsx';
import { EntryRows, type EntryFormProps, type PlacedEntry } from './entry-rows.tsx';
import { INCIDENT_FIELDS, MAIL_FIELDS, TASK_FIELDS } from './part-fields.ts';
import { PartsForm } from './parts-form.tsx';
import { VariablesForm } from './variables-form.tsx';

/** Undefined takes a part out of the expectation. Null says that it is written wrongly for now. */
export type PartEditor = <Key extends keyof Expectation>(key: Key, part: Expectation[Key] | null) => void;

interface SectionProps {
  expectation: Expectation;
  nodes: readonly FlowNode[];
  onEdit: PartEditor;
}

const TaskForm = (props: EntryFormProps) => <PartsForm fields={TASK_FIELDS} {...props} />;
const MailForm = (props: EntryFormProps) => <PartsForm fields={MAIL_FIELDS} {...props} />;
const IncidentForm = (props: EntryFormProps) => <PartsForm fields={INCIDENT_FIELDS} {...props} />;

function IncidentSection({ expectation: { incidents }, nodes, onEdit }: SectionProps) {
  const edit = (entries: PlacedEntry[] | null): void =>
    onEdit('incidents', entries && entries.map(([element, entry]) => ({ element, ...entry })));
  return (
    <>
      <Checkbox
        label="Check which incidents are open"
        isChecked={incidents !== undefined}
        onToggle={(isOn) => onEdit('incidents', isOn ? [] : undefined)}
      />
      {incidents && (
        <EntryRows
          title={incidents.length > 0 ? 'Open incidents' : 'Open incidents: none'}
          initial={incidents.map(({ element, ...entry }) => [element, entry])}
          nodes={nodes}
          Form={IncidentForm}
          onEdit={edit}
        />
      )}
    </>
  );
}

function MailSection({ expectation: { mail, mailCount }, nodes, onEdit }: SectionProps) {
  const listed = (mail ?? []).map(({ element = ANYWHERE, ...entry }): PlacedEntry => [element, entry]);
  const edit = (entries: PlacedEntry[] | null): void => {
    if (!entries) return onEdit('mail', null);
    const mails = entries.flatMap(([element, entry]): ExpectedMail[] => {
      if (!entry) return [];
      return [element === ANYWHERE ? entry : { element, ...entry }];
    });
    onEdit('mail', entries.length > 0 ? mails : undefined);
  };
  return (
    <>
      <EntryRows
        title="Mail sent"
        initial={mail?.length === 0 ? [[ANYWHERE, null]] : listed}
        nodes={nodes}
        anywhere="From any element"
        Form={MailForm}
        onEdit={edit}
      />
      <label class="rh-row rh-mail-count">
        <span class="rh-grow">Mails sent in all</span>
        <CountField
          label="Mails sent in all"
          count={mailCount}
          placeholder="Any"
          onEdit={(count) => onEdit('mailCount', count)}
        />
      </label>
    </>
  );
}

function CallCountSection({ expectation: { callCounts = {} }, nodes, onEdit }: SectionProps) {
  return (
    <CountRows
      title="Number of calls"
      noun="Calls"
      counts={callCounts}
      nodes={nodes}
      onEdit={(counts) => onEdit('callCounts', counts)}
    />
  );
}

interface Section {
  keys: (keyof Expectation)[];
  draw: (props: SectionProps) => ComponentChildren;
}

function sectionByElement(
  key: (typeof KEYS_BY_ELEMENT)[number],
  title: string,
  Form: ComponentType<EntryFormProps>,
  isOffered: (node: FlowNode) => unknown = () => true,
): Section {
  const draw = ({ expectation, nodes, onEdit }: SectionProps) => {
    const initial = Object.entries(expectation[key] ?? {}).flatMap(([element, given]): PlacedEntry[] => {
      const entries = entriesOf(given);
      return entries.length > 0 ? entries.map((entry) => [element, entry]) : [[element, null]];
    });
    return (
      <EntryRows
        title={title}
        initial={initial}
        nodes={nodes.filter(isOffered)}
        Form={Form}
        onEdit={(entries) => onEdit(key, entries && byElement(entries))}
      />
    );
  };
  return { keys: [key], draw };
}

const SECTIONS: Section[] = [
  { keys: ['incidents'], draw: IncidentSection },
  sectionByElement('taskDetails', 'Task details', TaskForm, ({ assignment }) => assignment),
  sectionByElement('locals', 'Local variables', VariablesForm),
  sectionByElement('called', 'Variables of called instances', VariablesForm, ({ call }) => call),
  sectionByElement('calls', 'Requests of calls', VariablesForm),
  { keys: ['callCounts'], draw: CallCountSection },
  { keys: ['mail', 'mailCount'], draw: MailSection },
];

/** The sections that the expectation began without are folded away, and none moves while it is being edited. */
export function DetailSections(props: SectionProps) {
  const [used] = useState(() =>
    SECTIONS.filter(({ keys }) => keys.some((key) => props.expectation[key] !== undefined)),
  );
  const unused = SECTIONS.filter((section) => !used.includes(section));
  const drawn = ({ keys, draw }: Section) => <Fragment key={keys[0]}>{draw(props)}</Fragment>;
  return (
    <>
      {used.map(drawn)}
      {unused.length > 0 && (
        <details class="rh-more-checks">
          <summary class="rh-heading">More to check</summary>
          <div class="rh-stack">{unused.map(drawn)}</div>
        </details>
      )}
    </>
  );
}
