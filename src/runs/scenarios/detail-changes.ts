import { liveTokens, openTasks } from '../../engine/queries.ts';
import type { UserTask } from '../../engine/state.ts';
import { DEFAULT_PRIORITY } from '../../engine/tasks.ts';
import { localVariables } from '../../engine/variables.ts';
import { toPlain, type Variables } from '../../languages/values.ts';
import { byElement, type ByElement } from './by-element.ts';
import { changedVariables, unlessEmpty, withoutUnset } from './expectations.ts';
import type { Ledger, SentMail } from './ledger.ts';
import { TASK_DATES, type Expectation, type ExpectedMail, type ExpectedTask } from './scenario.ts';
import type { DateWriter } from './task-dates.ts';

/** Of more than this at one element and one step, the first are enough to read and to keep up. */
const MAX_ENTRIES = 10;

interface Scope {
  element: string;
  variables: Variables;
}

/** A run at one point, as far as is needed to tell later what is new. */
export interface Details {
  tasks: Map<number, { element: string; label: string; task: UserTask }>;
  /** By token and element, since a token goes from one element to the next. */
  locals: Map<string, Scope>;
  /** By instance. One that had ended by the point before is left out, as it cannot change. */
  called: Map<number, Scope & { hasEnded: boolean }>;
  calledCount: number;
  callCount: number;
  mailCount: number;
}

function calledSince(before: Details | null, ledger: Ledger): Details['called'] {
  const running = [...(before?.called ?? [])].filter(([, { hasEnded }]) => !hasEnded);
  const watched = [
    ...running.map(([instance, { element }]) => ({ instance, element })),
    ...ledger.called.all.slice(before?.calledCount),
  ];
  return new Map(
    watched.map(({ instance, element }) => {
      const hasEnded = ledger.run.state.instances.get(instance)?.status !== 'active';
      return [instance, { element, variables: ledger.variablesOf(instance), hasEnded }];
    }),
  );
}

export function detailsOf(ledger: Ledger, before: Details | null): Details {
  const { state } = ledger.run;
  const tasks = openTasks(state).map(
    ({ wait: { node }, task }) =>
      [task.id, { element: node.id, label: node.name, task: { ...task } }] as const,
  );
  // The wrapper of a loop holds only the engine's own counters.
  const locals = liveTokens(state)
    .filter(({ role, variables }) => role !== 'loop' && variables?.size)
    .map((token) => {
      const scope = { element: token.node.id, variables: localVariables(token) };
      return [`${token.id} ${scope.element}`, scope] as const;
    });
  return {
    tasks: new Map(tasks),
    locals: new Map(locals),
    called: calledSince(before, ledger),
    calledCount: ledger.called.all.length,
    callCount: ledger.calls.all.length,
    mailCount: ledger.mail.length,
  };
}

const plain = (variables: Variables): Variables => toPlain(variables) as Variables;

function gathered<Entry extends object>(placed: (readonly [string, Entry])[]): ByElement<Entry> | undefined {
  const counts = new Map<string, number>();
  const kept = placed.filter(([element, entry]) => {
    if (!unlessEmpty(entry)) return false;
    const count = (counts.get(element) ?? 0) + 1;
    counts.set(element, count);
    return count <= MAX_ENTRIES;
  });
  return unlessEmpty(byElement(kept));
}

function changedScopes<Key>(
  before: ReadonlyMap<Key, Scope>,
  now: ReadonlyMap<Key, Scope>,
): ByElement<Variables> | undefined {
  return gathered(
    [...now].map(([key, { element, variables }]) => [
      element,
      plain(changedVariables(variables, before.get(key)?.variables ?? {})),
    ]),
  );
}

/** A name that is only the element's label is no news, and recording it would fail the test when that is reworded. */
function fieldsOf(task: Partial<UserTask>, label: string): Variables {
  const { candidateUsers = [], candidateGroups = [], priority = DEFAULT_PRIORITY, owner = null } = task;
  const { name = label, dueDate = null, followUpDate = null } = task;
  return { name, candidateUsers, candidateGroups, priority, dueDate, followUpDate, owner };
}

function changedTasks(
  before: Details,
  now: Details,
  writeDate: DateWriter,
): ByElement<ExpectedTask> | undefined {
  return gathered(
    [...now.tasks].map(([id, { element, label, task }]) => {
      const earlier = before.tasks.get(id)?.task ?? {};
      const changes = changedVariables(fieldsOf(task, label), fieldsOf(earlier, label));
      for (const part of TASK_DATES) {
        const date = changes[part];
        if (typeof date === 'number') changes[part] = writeDate(date, task);
      }
      return [element, changes];
    }),
  );
}

/** The markup is left out where there is plain text to go by. */
function expectedMailOf({ html, ...mail }: SentMail): ExpectedMail {
  const parts = Object.entries(mail.text ? mail : { ...mail, html });
  return Object.fromEntries(parts.filter(([, part]) => part.length > 0));
}

/** Only where `passed` does not already say it, as after a retry. */
function unusualCallCounts(
  { calls, passes }: Ledger,
  elements: string[],
): Record<string, number> | undefined {
  const unusual = [...new Set(elements)].filter((id) => calls.at(id).length !== passes.at(id).length);
  return unlessEmpty(Object.fromEntries(unusual.map((id) => [id, calls.at(id).length])));
}

/** What to expect of the tasks, scopes, called instances, calls and mail that are new or have changed. */
export function changesSince(
  before: Details,
  now: Details,
  ledger: Ledger,
  writeDate: DateWriter,
): Expectation {
  const calls = ledger.calls.all.slice(before.callCount);
  const mail = ledger.mail.slice(before.mailCount, before.mailCount + MAX_ENTRIES);
  return withoutUnset({
    taskDetails: changedTasks(before, now, writeDate),
    locals: changedScopes(before.locals, now.locals),
    called: changedScopes(before.called, now.called),
    calls: gathered(calls.map(({ element, request }) => [element, plain(request)])),
    callCounts: unusualCallCounts(
      ledger,
      calls.map(({ element }) => element),
    ),
    mail: unlessEmpty(mail.map(expectedMailOf)),
    mailCount: mail.length > 0 ? now.mailCount : undefined,
  });
}
