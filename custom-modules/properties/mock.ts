import { guessType, parseTyped, textOf } from '../../src/app/ui/typed-text.ts';
import type { Value } from '../../src/languages/values.ts';
import { checkMock, type Mock } from '../../src/model/mock.ts';
import { eventDefinitionOf } from '../moddle/extension-elements.ts';
import { jsonTextOf, writeJsonExtension } from '../moddle/json-extensions.ts';
import { ALWAYS_MOCKABLE, MOCKABLE_IF_IMPLEMENTED } from '../moddle/rehearsal.ts';
import type { BusinessObject, DiagramElement } from '../moddle/types.ts';
import { vendorAttribute, vendorExtensions } from '../vendor/read.ts';
import { asTyped } from './as-typed.tsx';
import { codeEntry, selectEntry, textEntry } from './entries.ts';
import { activityEntries } from './mock-activities.ts';
import { isAny, type PanelEntry, type PanelGroup, type Subject } from './panel.ts';
import { variablesEntry } from './variables-entry.tsx';

const KINDS = {
  '': 'Run the task itself',
  values: 'Return these values',
  error: 'Throw a BPMN error',
  fault: 'Fail with a technical fault',
  wait: 'Wait for me',
  script: 'Run JavaScript',
};
const UNREADABLE = 'A mock that cannot be read';
const IMPLEMENTING_ATTRIBUTES = ['class', 'delegateExpression', 'expression', 'type'];
const IMPLEMENTING_EXTENSIONS = ['taskDefinition', 'connector'];

function isImplemented(holder: BusinessObject): boolean {
  return (
    IMPLEMENTING_ATTRIBUTES.some((name) => vendorAttribute(holder, name) !== undefined) ||
    IMPLEMENTING_EXTENSIONS.some((tag) => vendorExtensions(holder, tag).length > 0)
  );
}

function isMockable({ element, object }: Subject): boolean {
  if (!isAny(object, MOCKABLE_IF_IMPLEMENTED)) return isAny(object, ALWAYS_MOCKABLE);
  const message = eventDefinitionOf(object, 'bpmn:MessageEventDefinition');
  // A mock that has outlived the implementation can still be taken away.
  const hasMock = jsonTextOf(element, 'mock') !== undefined;
  return hasMock || isImplemented(object) || (message !== undefined && isImplemented(message));
}

function mockOf(element: DiagramElement): Mock | undefined {
  const text = jsonTextOf(element, 'mock');
  try {
    return text === undefined ? undefined : checkMock(JSON.parse(text.trim() || '{}'), 'mock');
  } catch {
    return undefined;
  }
}

function kindOf(mock: Mock): keyof typeof KINDS {
  if (mock.fault !== undefined) return 'fault';
  if (mock.error !== undefined) return 'error';
  if (mock.wait) return 'wait';
  return mock.script === undefined ? 'values' : 'script';
}

/** The codes that the task's boundary events catch. */
function caughtCodes({ attachers = [] }: DiagramElement): string[] {
  return attachers.flatMap(({ businessObject }) => {
    const definition = eventDefinitionOf(businessObject, 'bpmn:ErrorEventDefinition');
    return definition?.get<BusinessObject | undefined>('errorRef')?.get('errorCode') || [];
  });
}

function valueIn(text: string): Value {
  const parsed = parseTyped(text, guessType(text));
  return 'value' in parsed ? parsed.value : text;
}

function checkTimes(text: string | undefined): string | undefined {
  return !text || /^[1-9]\d{0,8}$/.test(text) ? undefined : 'Write a whole number from 1 up.';
}

function faultEntries(
  subject: Subject,
  { fault, times }: Mock,
  change: (changes: Mock) => void,
): PanelEntry[] {
  return [
    textEntry(subject, {
      id: 'mockFault',
      label: 'Fault',
      description: 'Its message. It may begin with the class of a Java exception.',
      value: fault,
      write: (text = '') => change({ fault: text }),
    }),
    textEntry(subject, {
      id: 'mockTimes',
      label: 'Times that it fails',
      description: times ? 'After that it does what is set below.' : 'Left empty, it always fails.',
      value: times?.toString(),
      validate: checkTimes,
      write: (text) => change({ times: text === undefined ? undefined : Number(text) }),
    }),
  ];
}

function detailEntries(subject: Subject, mock: Mock, change: (changes: Mock) => void): PanelEntry[] {
  const kind = kindOf(mock);
  if (kind === 'fault') {
    const afterwards = mock.times ? detailEntries(subject, { ...mock, fault: undefined }, change) : [];
    return [...faultEntries(subject, mock, change), ...afterwards];
  }
  const caught = caughtCodes(subject.element);
  const error = textEntry(subject, {
    id: 'mockError',
    label: 'Error code',
    description:
      caught.length > 0
        ? `Its boundary events catch ${caught.join(', ')}.`
        : 'Catch it with an error boundary event.',
    value: mock.error,
    write: (code = '') => change({ error: code }),
  });
  const script = codeEntry(subject, {
    id: 'mockScript',
    label: 'JavaScript',
    description: 'It sees the variables and execution.',
    value: mock.script,
    write: (source = '') => change({ script: source }),
  });
  const variables = variablesEntry(subject, {
    id: 'mockVariables',
    description: 'The variables that it sets.',
    variables: mock.variables ?? {},
    write: (next) => change({ variables: Object.keys(next).length > 0 ? next : undefined }),
  });
  const result = textEntry(subject, {
    id: 'mockResult',
    label: 'Result',
    description: 'Goes to the result variable of the task, if it has one.',
    value: mock.result === undefined ? undefined : textOf(mock.result),
    write: (text) => change({ result: text === undefined ? undefined : valueIn(text) }),
  });
  if (kind === 'values' && subject.object.$instanceOf('bpmn:AdHocSubProcess'))
    return [...activityEntries(subject.object, mock, change), variables];
  if (kind === 'values') return [variables, asTyped(result, (text) => textOf(valueIn(text)))];
  return [
    ...(kind === 'error' ? [error] : []),
    ...(kind === 'script' ? [script] : []),
    ...(mock.variables ? [variables] : []),
  ];
}

export function mockGroup(subject: Subject): PanelGroup[] {
  const { injector, element } = subject;
  if (!isMockable(subject)) return [];
  const mock = mockOf(element);
  const write = (next: Mock | undefined): void => writeJsonExtension(injector, element, 'mock', next);
  const beginnings: Record<string, Mock> = {
    values: { variables: mock?.variables },
    error: { error: caughtCodes(element)[0] ?? 'FAILED' },
    fault: { fault: 'The service is not available', variables: mock?.variables },
    wait: { wait: true },
    script: { script: '' },
  };
  const isUnreadable = !mock && jsonTextOf(element, 'mock') !== undefined;
  const kind = selectEntry(
    subject,
    {
      id: 'mockKind',
      label: 'In a rehearsal',
      description: mock ? undefined : 'A mock stands in for its work here. Your engine ignores it.',
      value: isUnreadable ? UNREADABLE : mock && kindOf(mock),
      write: (chosen = '') => write(beginnings[chosen]),
    },
    KINDS,
  );
  const details = mock
    ? detailEntries(subject, mock, (changes) => write({ ...mockOf(element), ...changes }))
    : [];
  return [{ id: 'mock', label: 'Mock', entries: [kind, ...details] }];
}
