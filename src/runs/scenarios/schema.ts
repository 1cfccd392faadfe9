import type { Schema } from '@cfworker/json-schema';
import { DIALECTS } from '../../model/dialects.ts';
import { DEFAULT_CLOCK, SCENARIO_VERSION } from './scenario.ts';

type Keys = Record<string, Schema>;

const text = (description?: string): Schema => ({ type: 'string', description });
const textOrNull = (description?: string): Schema => ({ type: ['string', 'null'], description });
const texts = (description?: string): Schema => ({ type: 'array', items: text(), description });
const flag = (description: string): Schema => ({ type: 'boolean', description });
const count = (description?: string, minimum = 0): Schema => ({ type: 'integer', minimum, description });
const values = (description: string): Schema => ({ type: 'object', description });

function record(properties: Keys, required: string[] = [], description?: string): Schema {
  return {
    type: 'object',
    description,
    properties,
    additionalProperties: false,
    ...(required[0] && { required }),
  };
}

function byId(entry: Schema, description: string): Schema {
  return { type: 'object', description, additionalProperties: entry };
}

function oneOrMore(entry: Schema): Schema {
  return { ...entry, type: ['object', 'array'], items: entry };
}

const variables = values('Variables by name.');
const index = count('Which of several on the element, counted from the oldest as 0.');
const instance = count(
  'The number of an instance, from 1 in order of start. The current one if left out.',
  1,
);
const user = text('Who does it.');
const moves = count('Lets the engine make only so many moves before the next step.');

const refused = flag('The step must fail, and change nothing.');
const transactions = flag(
  'A fault rolls back to the last wait or asynchronous continuation, and jobs are retried.',
);

const decisions: Schema = {
  enum: ['standard', 'ask', 'random'],
  description: 'What a gateway does when none of its flows has a condition.',
};

const mocks = byId(
  record({
    variables: values('Sets these variables.'),
    result: { description: 'Goes to the result variable.' },
    error: text('Throws a BPMN error with this code.'),
    fault: text('A technical fault with this message, which may begin with the class of a Java exception.'),
    times: count('The fault happens only the first so many times.', 1),
    script: text('JavaScript that sees the variables and `execution`.'),
    wait: flag('Waits for a "complete" or "fail" step.'),
  }),
  'By element id, what a task does in place of its implementation.',
);

const taskChanges = record({
  name: text(),
  description: text(),
  candidateUsers: texts(),
  candidateGroups: texts(),
  priority: { type: 'number' },
  dueDate: textOrNull('An ISO 8601 date.'),
  followUpDate: textOrNull('An ISO 8601 date.'),
});

const settings = {
  decisions,
  mocks,
  timerDelay: textOrNull('Every timer fires after this ISO 8601 duration. Null follows the model.'),
  stopsAtManualTasks: flag('Manual tasks wait to be completed.'),
  transactions,
};

const expectedIncident = record(
  { element: text('The id of the element at fault.'), message: text('A part of its message.') },
  ['element'],
);

const taskDate = textOrNull('An ISO 8601 date, or a duration from when the task was created.');
const expectedTask = record({
  name: text(),
  candidateUsers: texts('Exactly these, in any order.'),
  candidateGroups: texts('Exactly these, in any order.'),
  priority: { type: 'number' },
  dueDate: taskDate,
  followUpDate: taskDate,
  owner: textOrNull(),
});

const addresses = texts('Exactly these addresses, in any order.');
const expectedMail = record({
  element: text('The id of the element that sent it.'),
  from: text(),
  to: addresses,
  cc: addresses,
  bcc: addresses,
  subject: text('A part of the subject.'),
  text: text('A part of the plain text.'),
  html: text('A part of the HTML.'),
});

const someVariables = oneOrMore({ type: 'object' });

const expectations: Keys = {
  status: {
    enum: ['active', 'completed', 'failed', 'incident', 'cancelled'],
    description: 'The state of the current instance.',
  },
  tasks: texts('Exactly these user tasks are open, in any order.'),
  taskCount: count('So many user tasks are open.'),
  waiting: texts('Each of these elements holds a waiting token or subscription.'),
  assignees: byId({ type: 'array', items: textOrNull() }, 'By element id, the assignees of its open tasks.'),
  passed: byId(count(), 'By element id, how many times it has completed.'),
  order: texts('These elements have completed in this order, with any others between.'),
  variables: values('Variables of the current instance. Null also matches unset.'),
  instances: count('So many instances have not ended.'),
  result: { description: 'What the latest "decide" gave.' },
  incidents: { type: 'array', items: expectedIncident, description: 'Exactly these incidents are open.' },
  taskDetails: byId(oneOrMore(expectedTask), 'By element id, what a user task that is open there is like.'),
  locals: byId(someVariables, 'By element id, the variables of a scope that is open there.'),
  called: byId(someVariables, 'By the id of a call activity, the variables of an instance that it called.'),
  calls: byId(someVariables, 'By element id, fields of the request of a call that it made.'),
  callCounts: byId(count(), 'By element id, how many calls it has made.'),
  mail: { type: 'array', items: expectedMail, description: 'Each of these was sent. Empty if none was.' },
  mailCount: count('So many mails were sent.'),
};

/** The first key is the verb. */
function action(keys: Keys, ...required: string[]): Schema {
  return record({ ...keys, moves, refused }, required);
}

/** By verb. */
export const STEP_SCHEMAS: Keys = {
  start: action({
    start: text('Starts an instance of the process with this id.'),
    at: text('The element to start at.'),
    variables,
    businessKey: text(),
    user,
  }),
  complete: action({
    complete: text('Completes the task that waits at this element.'),
    variables,
    user,
    index,
  }),
  fail: action({
    fail: text('Throws a BPMN error from the task that waits at this element, or fails its job.'),
    errorCode: text(),
    errorMessage: text(),
    retries: count('Makes it a technical failure that leaves so many retries. 0 is an incident.'),
    variables,
    index,
  }),
  assign: action(
    {
      assign: text('Assigns the user task at this element.'),
      user: textOrNull('Null unassigns.'),
      variables,
      index,
    },
    'user',
  ),
  update: action(
    { update: text('Changes the user task at this element.'), task: taskChanges, index },
    'task',
  ),
  comment: action(
    { comment: text('Comments on the user task at this element.'), user, text: text(), index },
    'user',
    'text',
  ),
  message: action({
    message: text('Delivers the message of this name.'),
    correlationKey: { type: ['string', 'number'] },
    timeToLive: text('Publishes it as in Camunda 8, and buffers it for this ISO 8601 duration.'),
    messageId: text('While it is buffered, another message with this id is turned away.'),
    variables,
  }),
  signal: action({ signal: text('Broadcasts the signal of this name.'), variables }),
  trigger: action({
    trigger: text('Fires the event with this id, without moving the clock.'),
    variables,
    index,
  }),
  choose: action(
    { choose: text('Answers the gateway with this id.'), flows: texts('Flow ids.'), index },
    'flows',
  ),
  set: action({
    set: values('Sets these variables.'),
    remove: texts('Names of variables to delete.'),
    instance,
    scope: text('Sets them as the token on this element sees them.'),
    index,
    local: flag('Sets them in that very scope.'),
  }),
  advance: action({ advance: text('Moves the clock by an ISO 8601 duration, such as PT1H.') }),
  retry: action({
    retry: text('Retries the incident at this element.'),
    variables,
    source: text('Replaces the expression or script at fault.'),
    index,
  }),
  skip: action({ skip: text('Moves past the incident at this element.'), index }),
  configure: action({ configure: record(settings, [], 'Changes how the run goes on.') }),
  addToken: action({ addToken: text('Puts a new token on this element.'), instance }),
  moveToken: action(
    { moveToken: text('Moves the token on this element.'), to: text('An element id.'), index },
    'to',
  ),
  cancelToken: action({ cancelToken: text('Cancels the token on this element.'), index }),
  cancelInstance: action({ cancelInstance: count('Cancels the instance with this number.', 1) }),
  decide: record({ decide: text('Evaluates the DMN decision with this id.'), variables, refused }),
  expect: record({ expect: record(expectations, [], 'Compares, and changes nothing.') }),
};

const step: Schema = {
  type: 'object',
  anyOf: Object.entries(STEP_SCHEMAS).map(([verb, schema]) => ({
    ...schema,
    required: [verb, ...(schema.required ?? [])],
  })),
};

/** With any steps, which `parseScenario` checks one at a time so that it can say what each should be. */
export const OUTLINE_SCHEMA = record(
  {
    $schema: text(),
    scenario: { const: SCENARIO_VERSION, description: 'The version of the format.' },
    name: text(),
    source: text('Where the expected values come from.'),
    files: texts('The files to deploy, relative to the scenario.'),
    clock: { ...text('Where virtual time starts.'), default: DEFAULT_CLOCK },
    timeZone: { ...text('Such as Europe/Berlin.'), default: 'UTC' },
    seed: { type: 'integer', description: 'Seeds all randomness.', default: 1 },
    dialect: { enum: [...DIALECTS], description: 'Whose rules apply. Detected for each file if left out.' },
    decisions,
    transactions,
    mocks,
    steps: { type: 'array', items: { type: 'object' } },
  },
  ['files', 'steps'],
);

/** The JSON Schema of `*.scenario.json`. Its test keeps `public/scenario.schema.json` the same. */
export const SCENARIO_SCHEMA: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Rehearsal scenario',
  ...OUTLINE_SCHEMA,
  description: 'A run written down, with what is expected of it.',
  properties: { ...OUTLINE_SCHEMA.properties, steps: { type: 'array', items: step } },
};
