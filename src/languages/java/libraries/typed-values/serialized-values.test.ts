import { expect, test } from 'vitest';
import { interpreter } from '../../../testing/try-code.ts';

const groovy = await interpreter('groovy');
const IMPORTS =
  'import org.camunda.bpm.engine.variable.Variables; import org.camunda.spin.plugin.variable.SpinValues;';
const serialized = (json, type) =>
  `Variables.serializedObjectValue('${json}').serializationDataFormat('application/json').objectTypeName('${type}')`;

test.each([
  ['SpinValues.jsonValue(\'{"a":1}\').create()', '[it.type.name, it.valueSerialized]', ['json', '{"a":1}']],
  ['SpinValues.jsonValue(S(\'{"a":1}\'))', "it.value.prop('a').numberValue()", 1],
  [
    'SpinValues.xmlValue(\'<a b="c"/>\').create()',
    "[it.type.name, it.value.attr('b').value()]",
    ['xml', 'c'],
  ],
  ['Variables.dateValue(new Date(5000))', '[it.type.name, it.value.time]', ['date', 5000]],
  [
    serialized('["a"]', 'java.util.ArrayList<java.lang.String>'),
    '[it.type.name, it.value]',
    ['object', ['a']],
  ],
  [serialized('{"z":1,"a":2}', 'java.util.HashMap'), 'it.value.keySet().join()', 'az'],
  [serialized('{"city":"Oslo"}', 'shop.Address'), 'it.value.getCity()', 'Oslo'],
])('%s is read back from its variable', (value, reading, expected) => {
  const source = `execution.setVariable('kept', ${value}); def it = execution.getVariableTyped('kept'); ${reading}`;
  expect(groovy.value(IMPORTS + source)).toEqual(expected);
});

test('JSON is not read as a class whose items Jackson would convert', () =>
  expect(groovy.fault(IMPORTS + serialized('[1]', 'java.util.ArrayList<java.lang.Long>')).kind).toBe(
    'unsupported',
  ));
