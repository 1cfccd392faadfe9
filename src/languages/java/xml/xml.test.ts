// What the corpus cannot hold: variables, limits, and the classes of later versions of Groovy.
import { describe, expect, test } from 'vitest';
import { interpreter } from '../../testing/try-code.ts';

const [groovy, juel] = await Promise.all([interpreter('groovy'), interpreter('juel')]);
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const TICKET = '<ticket id="4"><seat>12</seat></ticket>';

const typed = (source, variables = {}) => groovy.value(source, variables, { keepsTypes: true });

describe('a Spin element in a variable', () => {
  const ticket = typed('XML(text)', { text: TICKET });
  const holding = (value) => ({ $type: 'java', class: ticket.class, value });

  test('is its text to other languages, and an element to the next script', () => {
    expect(ticket.value).toBe(`${DECLARATION}<ticket id="4">\n  <seat>12</seat>\n</ticket>\n`);
    expect(juel.value('${ticket.xPath("seat").number() + 1}', { ticket })).toBe(13);
  });

  test('is set by a change in place, and only then', () => {
    const changed = groovy.run("ticket.childElement('seat').textContent('14'); null", { ticket });
    expect(changed.variables.ticket).toContain('<seat>14</seat>');
    const given = { ticket: holding(TICKET) };
    expect(groovy.run('ticket.name()', given).variables.ticket).toBe(TICKET);
  });

  test.each([5, '<open>'])('is refused if it holds %s', (value) => {
    expect(juel.fault('${ticket.name()}', { ticket: holding(value) }).kind).toBe('unsupported');
  });
});

describe('a variable that holds XML as text', () => {
  const given = { ticket: TICKET };

  test("has Spin's methods, and stays text", () => {
    expect(juel.value("${ticket.attr('id').value()} ${ticket.length()}", given)).toBe('4 39');
    const source = 'org.camunda.spin.xml.SpinXmlElement root = ticket; root.childElements()*.name()';
    expect(groovy.value(source, given)).toEqual(['seat']);
  });

  test('cannot be changed in place', () => {
    const fault = groovy.fault("ticket.childElement('seat').attr('row', '2')", given);
    expect(fault.message).toContain('a way to change XML in a variable that holds text');
  });

  test('is not confused with other text', () => {
    expect(groovy.fault("'<a/>'.name()", given).message).toContain('name() of String');
    expect(groovy.fault('ticket.name()', { ticket: '<3' }).message).toContain('name() of String');
  });
});

describe('a Node in a variable', () => {
  test('keeps its names, values and children', () => {
    const text = '<s:a xmlns:s="urn:s" s:k="1"><b>x</b></s:a>';
    const node = typed("def a = new XmlParser().parseText(text); a.appendNode('n', 5); a", { text });
    const source = '[node.name().prefix, node.b.text(), node.n[0].value() + 1, node.b[0].parent() == node]';
    expect(groovy.value(source, { node })).toEqual(['s', 'x', 6, true]);
  });

  test('does not pass for a root if it had a parent', () => {
    const node = typed('new XmlParser().parseText(text).seat[0]', { text: TICKET });
    expect(groovy.fault('node.parent()', { node }).kind).toBe('unsupported');
  });
});

test('Groovy 3 and later have the readers in groovy.xml, and give null for a number that is not there', () => {
  const source = `import groovy.xml.XmlSlurper
    import groovy.xml.XmlParser
    import groovy.xml.slurpersupport.GPathResult
    GPathResult ticket = new XmlSlurper().parseText(text)
    [ticket.getClass().name, ticket.row.toInteger(), new XmlParser().parseText(text).seat[0].toInteger()]`;
  expect(groovy.value(source, { text: TICKET })).toEqual(['groovy.xml.slurpersupport.NodeChild', null, 12]);
});

test.each([
  '<!DOCTYPE a SYSTEM "none.dtd"><a/>',
  '<!DOCTYPE a [<!ENTITY e SYSTEM "none.txt">]><a>&e;</a>',
  '<!DOCTYPE a [<!ENTITY e "x"><!ENTITY f "&e;&e;">]><a>&f;</a>',
])('a DTD is refused even where the script allows it: %s', (text) => {
  const fault = groovy.fault('new XmlSlurper(false, true, true).parseText(text)', { text });
  expect(fault.message).toBe('Rehearsal does not have DTDs in XML');
});

describe('large XML', () => {
  const rows = (count) => `<rows>${'<row id="1"><cost>2</cost></row>\r\n'.repeat(count)}</rows>`;
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);

  test.each([
    "XML(text).xPath('sum(//row[@id = 1]/cost)').number()",
    'new XmlSlurper().parseText(text).row.sum { it.cost.toInteger() }',
    "new XmlParser().parseText(text).'**'.cost*.text()*.toInteger().sum()",
  ])('is read by %s', (source) => {
    expect(groovy.value(source, { text: rows(5000) })).toBe(10_000);
  });

  test('may be deep, and have a long text', () => {
    expect(groovy.value("XML(text).xPath('count(//a)').number()", { text: nested(500) })).toBe(500);
    const text = `<a>${'line\r\n'.repeat(300_000)}</a>`;
    expect(groovy.value('XML(text).textContent().size()', { text })).toBe(1_500_000);
  });

  test.each([
    ['XML(text)', nested(501)],
    ['new XmlSlurper().parseText(text)', nested(30_000)],
    ['while (true) XML(text)', rows(100)],
    ['while (true) new XmlSlurper().parseText(text)', rows(100)],
    ['while (true) new XmlParser().parseText(text)', rows(100)],
    ['def a = XML(text); while (true) a.toString()', rows(100)],
    ["XML(text).xPath('count(//*[count(//*[count(//*) > 1]) > 1])').number()", rows(300)],
    ["XML(text).xPath('//*/following::*').bool()", rows(3000)],
    ["XML(text).xPath('//cost = //@id').bool()", rows(5000)],
    ["def a = XML(text); while (true) a = XML('<b/>').append(a)", '<a/>'],
    ["def a = new XmlSlurper().parseText(text); while (true) a.'**'.size()", rows(100)],
    ['def a = new XmlSlurper().parseText(text); while (true) groovy.xml.XmlUtil.serialize(a)', rows(100)],
    ['def a = new XmlParser().parseText(text); a.append(a); a.text()', '<a/>'],
    ['def a = new XmlParser().parseText(text); a.append(a); groovy.xml.XmlUtil.serialize(a)', '<a/>'],
    ['def b = new groovy.xml.MarkupBuilder(new StringWriter()); b.a { while (true) c(k: 1) }', ''],
  ])('is stopped in %s', (source, text) => {
    expect(groovy.fault(source, { text }).kind).toBe('limit');
  });
});
