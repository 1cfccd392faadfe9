// The interfaces by which scripts name the engine's objects.
import type { ClassDefinition } from '../classes.ts';
import { VARIABLE_SCOPE } from '../host-bean.ts';

const CAMUNDA = 'org.camunda.bpm.engine';
const FLOWABLE = 'org.flowable.engine';
const ACTIVITI = 'org.activiti.engine';
const ENGINES = [CAMUNDA, FLOWABLE, ACTIVITI];

const EXECUTIONS = ENGINES.map((engine) => `${engine}.delegate.DelegateExecution`);
const TASKS = [CAMUNDA, 'org.flowable.task.service', ACTIVITI].map((root) => `${root}.delegate.DelegateTask`);

// Objects that Rehearsal does not tell apart have these too, so they are not defined, and nothing is denied to be one.
const SCOPES = [CAMUNDA, 'org.flowable.variable.api', ACTIVITI].map(
  (root) => `${root}.delegate.VariableScope`,
);
const EXECUTION_ENTITIES = ENGINES.map((engine) => `${engine}.impl.persistence.entity.ExecutionEntity`);
const TASK_ENTITIES = [CAMUNDA, 'org.flowable.task.service', ACTIVITI].map(
  (root) => `${root}.impl.persistence.entity.TaskEntity`,
);

const eventNames = (...events: string[]): ClassDefinition['fields'] =>
  Object.fromEntries(events.map((event) => [`EVENTNAME_${event.toUpperCase()}`, () => event]));

export const ENGINE_INTERFACES: ClassDefinition[] = [
  ...[...EXECUTIONS, ...TASKS].map((name) => ({ name })),
  { name: `${VARIABLE_SCOPE}$execution`, isAlso: [...EXECUTIONS, ...SCOPES, ...EXECUTION_ENTITIES] },
  { name: `${VARIABLE_SCOPE}$task`, isAlso: [...TASKS, ...SCOPES, ...TASK_ENTITIES] },
  ...ENGINES.flatMap((engine) => [
    { name: `${engine}.delegate.ExecutionListener`, fields: eventNames('start', 'end', 'take') },
    {
      name: `${engine}.delegate.TaskListener`,
      fields: eventNames('create', 'assignment', 'complete', 'delete', 'update', 'timeout'),
    },
  ]),
];
