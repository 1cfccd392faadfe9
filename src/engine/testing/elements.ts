/** Shorthand for the elements that the engine's tests are made of. */
export const element = (tag, id, attributes = '', body = '') =>
  `<${tag} id="${id}" ${attributes}>${body}</${tag}>`;

export const timer = (tag, value) => `<timerEventDefinition><${tag}>${value}</${tag}></timerEventDefinition>`;
export const after = (duration) => timer('timeDuration', duration);
export const message = (name) => `<messageEventDefinition messageRef="${name}"/>`;
export const signal = (name) => `<signalEventDefinition signalRef="${name}"/>`;
export const error = (code = '', attributes = '') =>
  `<errorEventDefinition errorRef="${code}" ${attributes}/>`;
export const escalation = (code = '') => `<escalationEventDefinition escalationRef="${code}"/>`;
export const condition = (source) =>
  `<conditionalEventDefinition><condition>${source}</condition></conditionalEventDefinition>`;
export const compensate = (attributes = '') => `<compensateEventDefinition ${attributes}/>`;
export const extensions = (body) => `<extensionElements>${body}</extensionElements>`;

export const start = (id, definition = '', attributes = '') =>
  element('startEvent', id, attributes, definition);
export const end = (id, definition = '') => element('endEvent', id, '', definition);
export const catching = (id, definition = '', attributes = '') =>
  element('intermediateCatchEvent', id, attributes, definition);
export const throwing = (id, definition = '') => element('intermediateThrowEvent', id, '', definition);
export const boundary = (id, host, definition, interrupts = true) =>
  element('boundaryEvent', id, `attachedToRef="${host}" cancelActivity="${interrupts}"`, definition);
export const subProcess = (id, body) => element('subProcess', id, '', body);
export const eventSubProcess = (id, body) => element('subProcess', id, 'triggeredByEvent="true"', body);
export const multiInstance = (attributes, body = '') =>
  `<multiInstanceLoopCharacteristics ${attributes}>${body}</multiInstanceLoopCharacteristics>`;
export const times = (count, isSequential = false) =>
  multiInstance(`isSequential="${isSequential}"`, `<loopCardinality>${count}</loopCardinality>`);

/** A service task that runs one JUEL expression. */
export const doing = (id, expression, body = '') =>
  element('serviceTask', id, `camunda:expression="\${${expression}}"`, body);

/** Gives an activity the compensation handler `undo_<id>`. */
export const undoable = (id, handlerTag = 'task') =>
  boundary(`on_${id}`, id, compensate()) +
  element(handlerTag, `undo_${id}`, 'isForCompensation="true"') +
  `<association id="to_undo_${id}" sourceRef="on_${id}" targetRef="undo_${id}"/>`;

/** A Groovy script, as a task and as a listener. */
export const groovy = (id, source, attributes = '', body = '') =>
  element(
    'scriptTask',
    id,
    `scriptFormat="groovy" ${attributes}`,
    `${body}<script><![CDATA[${source}]]></script>`,
  );
export const scriptListener = (prefix, event, source, kind = 'executionListener') =>
  `<${prefix}:${kind} event="${event}"><${prefix}:script scriptFormat="groovy"><![CDATA[${source}]]></${prefix}:script></${prefix}:${kind}>`;

/** Groovy that adds a word to the text in the variable `log`. */
export const logging = (word) =>
  `execution.setVariable('log', (execution.getVariable('log') ?: '') + "${word} ")`;

/** A Camunda 8 job. */
export const job = (id, settings = '', attributes = '') =>
  element('serviceTask', id, '', extensions(`<zeebe:taskDefinition type="${id}" ${attributes}/>${settings}`));
