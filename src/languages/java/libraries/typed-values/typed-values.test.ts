import { expect, test } from 'vitest';
import { groovy as scriptTask } from '../../../../engine/testing/elements.ts';
import { bpmn, expectScenario, path } from '../../../../runs/testing/rehearse.ts';
import { interpreter } from '../../../testing/try-code.ts';

const groovy = await interpreter('groovy');
const IMPORTS = 'import org.camunda.bpm.engine.variable.Variables; import org.camunda.bpm.engine.delegate.*;';

/** Runs each script in a task of its own, then waits for a user, and then runs the last. */
function play(scripts, expected, last = 'null') {
  const tasks = scripts.map((script, index) => scriptTask(`s${index}`, IMPORTS + script));
  const ids = scripts.map((_script, index) => `s${index}`);
  const model = bpmn(
    `${tasks.join('')}<userTask id="hold"/>${scriptTask('last', last)}${path(`${ids.join(' ')} hold last`)}`,
  );
  const steps = [{ start: 'p' }, { complete: 'hold' }, { expect: expected }];
  return expectScenario(model, steps, { dialect: 'camunda7' });
}

test.each([
  ["Variables.stringValue('a')", 'a', 'string'],
  ['Variables.integerValue(2)', 2, 'integer'],
  ['Variables.longValue(2L)', 2, 'long'],
  ['Variables.doubleValue(2d)', 2, 'double'],
  ['Variables.untypedValue(true)', true, 'boolean'],
  ['Variables.untypedNullValue()', null, 'null'],
  ["Variables.byteArrayValue('a'.bytes)", [97], 'bytes'],
  ["Variables.objectValue([1]).serializationDataFormat('application/json')", [1], 'object'],
  ['1.50', 1.5, 'object'],
])('%s is kept as the value in it', (source, kept, type) => {
  const reading = "execution.getVariableTyped('kept').type.name";
  expect(groovy.run(`${IMPORTS} execution.setVariable('kept', ${source}); ${reading}`)).toMatchObject({
    value: type,
    variables: { kept },
  });
  expect(groovy.value(IMPORTS + source)).toEqual(kept);
});

test('a variable that is not there has no typed value', () =>
  expect(groovy.value("[execution.getVariableTyped('a'), execution.getVariableLocalTyped('a')]")).toEqual([
    null,
    null,
  ]));

test('a transient value lasts until the next wait', () =>
  play(
    [
      "execution.setVariable('pin', Variables.stringValue('1234', true))",
      "execution.setVariable('seen', [pin, execution.getVariableTyped('pin').isTransient()])",
    ],
    { variables: { seen: ['1234', true], isLeft: false } },
    "execution.setVariable('isLeft', execution.hasVariable('pin'))",
  ));

test('a transient value cannot take the place of a lasting one', () =>
  play(
    [
      `execution.setVariable('pin', 1)
       try { execution.setVariable('pin', Variables.integerValue(2, true)) }
       catch (e) { execution.setVariable('fault', e.class.simpleName) }`,
    ],
    { variables: { pin: 1, fault: 'ProcessEngineException' } },
  ));

test('a file keeps its name and type, and gives a new stream at each read', () =>
  play(
    [
      "execution.setVariable('note', Variables.fileValue('a.txt').file('é'.bytes).mimeType('text/plain').create())",
      `def file = execution.getVariableTyped('note')
       def texts = [execution.getVariable('note').text, execution.getVariable('note').text, file.value.text]
       execution.setVariable('seen', [file.filename, file.mimeType] + texts)`,
    ],
    { variables: { seen: ['a.txt', 'text/plain', 'é', 'é', 'é'] } },
  ));

test('a VariableMap sets its values', () =>
  expect(
    groovy.run(
      `${IMPORTS} execution.setVariables(Variables.putValue('a', 1).putValue('b', Variables.stringValue('x')))`,
    ).variables,
  ).toEqual({ a: 1, b: 'x' }));

test.each([
  "Variables.stringValue('a', true)",
  "execution.setVariable('a', [1]); execution.getVariableTyped('a').valueSerialized",
  "execution.setVariable('a', Variables.serializedObjectValue('rO0=').objectTypeName('a.B').create())",
])('%s is refused', (source) => expect(groovy.fault(IMPORTS + source).kind).toBe('unsupported'));

test("an execution and a task have the engine's interfaces", () => {
  const source = `${IMPORTS} import org.camunda.bpm.engine.delegate.VariableScope
    def kind(DelegateExecution given) { 'execution' }
    def kind(DelegateTask given) { 'task' }
    [execution, task].collect { [it instanceof DelegateExecution, it instanceof VariableScope, kind(it)] }`;
  expect(groovy.value(source, {}, { task: { id: '4' } })).toEqual([
    [true, true, 'execution'],
    [false, true, 'task'],
  ]);
});
