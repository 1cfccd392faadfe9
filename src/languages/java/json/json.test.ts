// What the corpus cannot hold: variables, dialects, limits, and what the libraries' later versions do.
import { describe, expect, test } from 'vitest';
import { interpreter } from '../../testing/try-code.ts';

const groovy = await interpreter('groovy');
const juel = await interpreter('juel');

const CAMUNDA = { rules: { runsOnJava: true } };
const FLOWABLE = { rules: { runsOnJava: true, indexesFromEnd: true, namesMayBePaths: true } };
const MAPPER = 'new com.fasterxml.jackson.databind.ObjectMapper()';
const TEXT = '{"id":98765432109876543,"9":2.0,"lines":[{"cost":1.5},{"cost":4}],"note":null}';

const typed = (source, variables = {}) => groovy.value(source, variables, { keepsTypes: true });

describe('a node in a variable', () => {
  test.each([
    [`S('${TEXT}')`, 'JacksonJsonNode'],
    [`${MAPPER}.readTree('${TEXT}')`, 'ObjectNode'],
    [`com.google.gson.JsonParser.parseString('${TEXT}')`, 'JsonObject'],
  ])('keeps its class, digits and order: %s', (source, name) => {
    const node = typed(source);
    expect(groovy.value('[node.getClass().simpleName, "$node"]', { node })).toEqual([name, TEXT]);
  });

  test('is plain JSON to all else', () => {
    expect(groovy.value(`S('{"a":[1,2.0],"2":null}')`)).toEqual({ a: [1, 2], 2: null });
  });

  test('is set by a change in place', () => {
    const node = typed(`S('{"lines":[]}')`);
    const { variables } = juel.run('${node.prop("lines").append("a")}', { node }, { keepsTypes: true });
    expect(variables.node).toMatchObject({ $type: 'java', value: { lines: ['a'] } });
  });

  test('stays a node when Flowable sets a part of it', () => {
    const node = typed(`${MAPPER}.readTree('${TEXT}')`);
    const source = "execution.setVariable('${node.added}', 1); execution.getVariable('node').toString()";
    expect(groovy.value(source, { node }, FLOWABLE)).toBe(TEXT.replace(/}$/, ',"added":1}'));
  });

  test('is refused if it does not hold what its class needs', () => {
    const node = { $type: 'java', class: 'org.json.JSONObject', value: 5 };
    expect(groovy.fault('node.length()', { node }).kind).toBe('unsupported');
  });
});

describe("Flowable's JUEL looks into Jackson's nodes", () => {
  const node = typed(`${MAPPER}.readTree('${TEXT}')`);

  test.each([
    ['${node.lines[0].cost + node.lines[-1].cost}', 5.5],
    ['id ${node.id}', 'id 98765432109876543'],
    ['is ${node.lines[1]}', 'is {"cost":4}'],
    ["${node['9']}", 2],
    ['${node[9]}', null],
    ["${node.lines['0']}", null],
    ['${node.note == null && node.gone.deeper == null}', true],
    ['${node.lines.get(1).get("cost").asInt()}', 4],
    ['${node.lines.size()}', 2],
    ['${node.size}', null],
  ])('%s', (source, expected) => expect(juel.value(source, { node }, FLOWABLE)).toEqual(expected));
});

describe('plain JSON stands in for a node', () => {
  const buyer = { name: 'Lin', age: 41, tags: ['a'], since: { $type: 'date', iso: '2020-02-03' } };

  test.each([
    ['${buyer.prop("name").stringValue()}', CAMUNDA, 'Lin'],
    ['${buyer.prop("since").stringValue()}', CAMUNDA, '2020-02-03'],
    ['${buyer.tags.elements()[0].value()}', CAMUNDA, 'a'],
    ['${S(buyer).jsonPath("$.age").numberValue()}', CAMUNDA, 41],
    ['${buyer.get("name").asText()}', FLOWABLE, 'Lin'],
    ['${buyer.get("since").asText()}', FLOWABLE, '2020-02-03'],
    ['${buyer.get("age").asInt() > 40 && !buyer.get("age").isNull()}', FLOWABLE, true],
    ['${buyer.path("gone").asText("none")}', FLOWABLE, 'none'],
    ['${buyer.fieldNames().next()}', FLOWABLE, 'name'],
  ])('%s', (source, options, expected) => expect(juel.value(source, { buyer }, options)).toEqual(expected));

  test('changes the variable itself', () => {
    const source = "buyer.prop('age', 42); S(buyer).deleteProp('since'); buyer.withArray('tags').add('b')";
    expect(groovy.run(source, { buyer }).variables.buyer).toEqual({ name: 'Lin', age: 42, tags: ['a', 'b'] });
  });

  test('takes a chain of put in JUEL, and refuses it in Groovy', () => {
    const source = 'buyer.put("a", 1).put("b", 2)';
    expect(juel.run(`\${${source}}`, { buyer: {} }, FLOWABLE).variables).toEqual({ buyer: { a: 1, b: 2 } });
    expect(groovy.fault(source, { buyer }).kind).toBe('unsupported');
  });

  test('can be declared to be one', () => {
    const source = `import com.fasterxml.jackson.databind.JsonNode
      JsonNode whole = buyer; JsonNode name = buyer.get('name'); [whole.get('name').toString(), name.asText()]`;
    expect(groovy.value(source, { buyer })).toEqual(['"Lin"', 'Lin']);
  });

  test('fails on a missing key, and has the text of a null or refuses it', () => {
    const source = 'buyer.get("note").asText()';
    const withNull = { buyer: { note: null } };
    expect(juel.fault(`\${${source}}`, { buyer }).exception.className).toBe('java.lang.NullPointerException');
    expect(groovy.fault(source, { buyer }).exception.className).toBe('java.lang.NullPointerException');
    expect(juel.value(`\${${source}}`, withNull)).toBe('null');
    expect(groovy.fault(source, withNull).kind).toBe('unsupported');
  });
});

describe('mapping', () => {
  test('gives a map with getters for a class of the application', () => {
    const source = `S('[{"name":"Lin"}]').mapTo('java.util.ArrayList<com.example.Buyer>')[0].getName()`;
    expect(groovy.value(source)).toBe('Lin');
  });

  test("finds a project's class by its name", async () => {
    const source = "package shop\nclass Buyer { String name; String greet() { 'Hi ' + name } }";
    const project = await interpreter('groovy', [{ name: 'Buyer.groovy', language: 'groovy', source }]);
    expect(project.value(`S('{"name":"Lin"}').mapTo('shop.Buyer').greet()`)).toBe('Hi Lin');
  });

  test("keeps a decimal's zeros in a node, as Jackson does from 2.15 on", () => {
    expect(groovy.value(`${MAPPER}.createObjectNode().put('a', 19.90).toString()`)).toBe('{"a":19.90}');
  });
});

test.each([
  "S('[' * 100000)",
  "def node = S('{}'); node.prop('self', node); node.toString()",
  "def node = S('[1]'); 60.times { node = S('[]').append(node).append(node) }; node.toString()",
  "def node = S('[1]'); 60.times { node = S('[]').append(node).append(node) }; node.unwrap().findValues('a')",
  "S('[' * 90 + ']' * 90).jsonPath('$' + '..[0:]' * 20).element()",
  "S('[' + '1,' * 5000 + '1]').jsonPath('$[?(@ nin $[?(@ in $[*])])]').element()",
  "def node = S('[' + '{},' * 2000 + '1]'); while (true) node.jsonPath('$[?(@.a.b)]').element()",
  "def text = '[' + '1.5,' * 2000 + '1]'; while (true) new groovy.json.JsonSlurper().parseText(text)",
  "def text = '\\u0001' * 100000; while (true) groovy.json.JsonOutput.toJson(text)",
  "def list = S('[]'); while (true) list.insertAt(0, 1)",
])('stops %s', (source) => expect(groovy.fault(source).kind).toBe('limit'));
