import { expect, test } from 'vitest';
import { deploy, deployStored } from '../../runs/deploy.ts';
import { Run } from '../../runs/run.ts';
import { playScenario } from '../../runs/scenarios/play.ts';
import { storedFixture } from '../testing/fixtures.ts';
import { readRunFile, decodeRunFile } from './run-file.ts';

const VERSION_1 = storedFixture('run-v1.json').toString();

test('a run file of version 1 goes on from its snapshot', async () => {
  const stored = readRunFile(VERSION_1).run;
  const run = Run.restore(await deployStored(stored), stored.history);
  const task = [...run.state.waits.values()].find(({ node }) => node.id === 'review');
  expect(run.dispatch({ type: 'complete', wait: task.id }).ok).toBe(true);
  run.runToRest();
  expect([...run.state.instances.values()]).toMatchObject([
    { businessKey: null, status: 'completed' },
    { businessKey: 'LR-7', status: 'completed' },
  ]);
});

test('it is known by its content, however an editor has saved it', () => {
  const saved = Buffer.from(`\ufeff${JSON.stringify(JSON.parse(VERSION_1), null, '\t')}`, 'utf16le');
  expect(readRunFile(decodeRunFile(saved).text)).toEqual(readRunFile(VERSION_1));
  expect(readRunFile(`\ufeff${VERSION_1}`)).toEqual(readRunFile(VERSION_1));
  expect(decodeRunFile('{"format":"other"}')).toBeNull();
});

test.each([
  ['newer Rehearsal (format 2', (file) => (file.version = 2)],
  ['newer Rehearsal', ({ run }) => (run.history = { snapshot: { version: 4 } })],
  ['"project"', (file) => delete file.project],
  ['"run.files"', ({ run }) => (run.files[0].text = 5)],
  ['"run.playback"', ({ run }) => (run.playback.clockRate = 0)],
  ['"run.history"', ({ run }) => (run.history.futures = [{}])],
  ['"run.history"', ({ run }) => (run.history.snapshot.settings.timeZone = 'Nowhere')],
])('a refusal says %s', (cause, change) => {
  const file = JSON.parse(VERSION_1);
  change(file);
  expect(() => readRunFile(JSON.stringify(file))).toThrow(cause);
});

const restored = async (fixture) => {
  const stored = readRunFile(storedFixture(fixture).toString()).run;
  return Run.restore(await deployStored(stored), stored.history);
};

test('a run keeps the rules that it was recorded under, though a new one would now stop at its first gateway', async () => {
  const run = await restored('run-v1-earlier-rules.json');
  const { end } = run;
  run.seek(0);
  run.runToRest();
  expect([run.position, run.trace]).toEqual([end, ['start', 'urgent', 'paid']]);

  const savedAgain = {
    ...readRunFile(storedFixture('run-v1-earlier-rules.json').toString()).run,
    history: run.toHistory(),
  };
  const later = Run.restore(await deployStored(savedAgain), savedAgain.history);
  later.dispatch({ type: 'start', node: 'order.bpmn#p' });
  later.runToRest();
  expect(later.trace).toEqual(['start', 'urgent', 'paid', 'start', 'urgent']);

  const fresh = playScenario({ steps: [{ start: 'p' }] }, await deploy(savedAgain.files));
  expect([fresh.steps[0].status, fresh.trace]).toEqual(['incident', ['start']]);
});

test('a run of the first edition with branches, a signal and a job replays event for event', async () => {
  const run = await restored('run-v1-branches.json');
  const recorded = structuredClone(run.events);
  const again = Run.create(run.deployment, run.options);
  again.dispatch({ type: 'start', node: 'branches.bpmn#p' });
  again.runToRest();
  expect(again.trace).toContain('hear');
  expect(again.events).toEqual(recorded);
});

test('a snapshot of version 2 goes on inside its transaction, with its buffer and its count of faults', async () => {
  const run = await restored('run-v1-snapshot-v2.json');
  expect(run.state.transaction).not.toBeNull();
  run.runToRest();
  expect(run.trace).toEqual(['start']);
  run.dispatch({ type: 'advance', to: run.state.clock + 600_000 });
  run.runToRest();
  expect(run.trace).toEqual(['start', 'reserve', 'pay', 'paid', 'end']);
  run.seek(0);
  expect(run.state.instances.size).toBe(0);
});

test('a released run keeps the values that its scripts gave, in every language, and goes on in the same way', async () => {
  const run = await restored('run-v1-earlier-languages.json');
  run.seek(0);
  run.runToRest();
  run.dispatch({ type: 'complete', wait: [...run.state.waits.keys()][0] });
  run.runToRest();
  const [{ root }] = run.state.instances.values();
  expect(Object.fromEntries(root.variables)).toMatchObject({
    juel: '5 ["red","blue"] ',
    groovy: '5 2030-01-01T00:00:00Z [3:2, 9:1]',
    javascript: 'Colours red,blue',
    python: '0.13',
    feel: '{a: 1}',
    later: 'Half 5',
  });
});

test("a snapshot of version 3 gives the next script each of Java's values as it was stored", async () => {
  const run = await restored('run-v1-snapshot-v3.json');
  run.dispatch({ type: 'complete', wait: [...run.state.waits.keys()][0] });
  run.runToRest();
  const [{ root }] = run.state.instances.values();
  expect(root.variables.get('seenInPython')).toBe("[Point(x=1, y=2.0), Decimal('0.190')]");
  expect(Object.values(root.variables.get('seen'))).toEqual([
    'BigDecimal 4.50',
    'BigInteger 12345678901234567890',
    'Long 5',
    'Double 2.0',
    'Float 0.1',
    'Character a',
    'HashMap [apple:2, pear:1]',
    'LinkedHashMap [9:i, 3:c]',
    'TreeMap [a:2, b:1]',
    'LinkedHashSet [3, 1]',
    'String[] [a, b]',
    'byte[] [104, 105]',
    'LocalDate 2031-01-31',
    'LocalDateTime 2031-01-31T08:30',
    'ZonedDateTime 2031-01-31T08:30+01:00[Europe/Oslo]',
    'Instant 1970-01-02T00:00:00Z',
    'Period P14M',
    'DayOfWeek FRIDAY',
    'Date Fri Jan 02 00:00:00 UTC 1970',
    'DateTime 1970-01-02T00:00:00.000Z',
    'GregorianCalendar Fri Jan 31 00:00:00 UTC 2031',
    'JacksonJsonNode {"net":1.5}',
    'DomXmlElement <?xml version="1.0" encoding="UTF-8"?><order id="7"/>\n',
    'ObjectNode {"a":[1]}',
    'UUID 00000000-0000-4000-8000-000000000001',
    'Line 2 pieces',
  ]);
});
