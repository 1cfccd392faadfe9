import { describe, expect, it } from 'vitest';
import { Coverage } from './coverage.ts';
import { deploy } from './deploy.ts';
import { codeOf, evaluateOn, hitOf, lastWrites, latestEvents, valueBefore } from './inspection.ts';
import { runAgain } from './run-again.ts';
import { Run } from './run.ts';
import { recordInputs } from './scenarios/record.ts';
import { goalInto, goalOut, goalOver } from './stepping.ts';
import { toPlain } from '../languages/values.ts';
import { bpmn, flow, nodes, path } from './testing/models.ts';
import { rehearse } from './testing/rehearse.ts';

const deployed = (text) => deploy([{ name: 'model.bpmn', text }]);
const nextOf = (run) => run.engine.upcoming.node.id;

async function pausedAt(id, text, variables = {}) {
  const run = Run.create(await deployed(text), { clock: 0 });
  run.dispatch({ type: 'start', node: 'model.bpmn#p', variables });
  while (nextOf(run) !== id) run.step();
  return run;
}

describe('stepping', () => {
  const NESTED = bpmn(
    `<startEvent id="s"/>${nodes('task', 'last')}
    <subProcess id="sub">${nodes('task', 'a b')}<callActivity id="call" calledElement="q"/>${path('a call b')}</subProcess>
    ${path('s sub last')}`,
    `<process id="q">${nodes('task', 'x y')}${path('x y')}</process>`,
  );
  it.each([
    ['into a sub-process', 'sub', goalInto, 'a'],
    ['into a called process', 'call', goalInto, 'x'],
    ['over a sub-process', 'sub', goalOver, 'last'],
    ['over a call', 'call', goalOver, 'b'],
    ['out of a called process', 'x', goalOut, 'b'],
    ['out of a sub-process', 'a', goalOut, 'last'],
  ])('%s', async (_, from, goalIn, to) => {
    const run = await pausedAt(from, NESTED);
    const isThere = goalIn(run);
    while (run.step() && !isThere());
    expect(nextOf(run)).toBe(to);
  });

  it('has nowhere to go into or out of at a task of the top level', async () => {
    const run = await pausedAt('last', NESTED);
    expect([goalInto(run), goalOver(run), goalOut(run)]).toEqual([null, null, null]);
  });
});

describe('inspection', () => {
  const DOUBLING = bpmn(
    `<serviceTask id="double" camunda:expression="\${n * 2}" camunda:resultVariable="n"/><task id="t"/>${path('double t')}`,
  );

  it.each([
    ['n > 5', {}],
    ['n > 6', null],
    ['n', { fault: 'It gave 6, not true or false' }],
    ['m > 1', { fault: expect.stringContaining('"m"') }],
  ])('answers the condition %s of a breakpoint', async (condition, hit) => {
    const run = await pausedAt('t', DOUBLING, { n: 3 });
    await run.deployment.languages.load(['bare']);
    expect(hitOf(run, run.engine.upcoming, codeOf(condition, 'bare'))).toEqual(hit);
  });

  it('evaluates a script without changing the run', async () => {
    const run = await pausedAt('t', DOUBLING, { n: 3 });
    await run.deployment.languages.load(['javascript']);
    const before = JSON.stringify(run.toHistory());
    const code = codeOf('execution.setVariable("n", Math.random()); 1 + 1', 'javascript');
    expect(evaluateOn(run, run.engine.upcoming, code)).toBe(2);
    expect(JSON.stringify(run.toHistory())).toBe(before);
  });

  it('tells which step wrote a variable, and what it held before', async () => {
    const run = await pausedAt('t', DOUBLING, { n: 3, other: 1 });
    const writes = lastWrites(run.events, run.state.instances.get(1).root);
    expect(writes.get('other').position).toBe(1);
    expect(writes.get('n')).toMatchObject({ position: run.position, node: 'model.bpmn#double' });
    expect(toPlain(writes.get('n').value)).toBe(6);
    expect(latestEvents(run)).toContain(writes.get('n'));
    expect(valueBefore(run.events, writes.get('n'))).toBe(3);
  });
});

const forking = (limit, task = 'ask') =>
  bpmn(`<userTask id="${task}"/><exclusiveGateway id="g"/>${nodes('userTask', 'low high')}${path(`${task} g`)}
    ${flow('g', 'low', `\${n < ${limit}}`)}${flow('g', 'high', `\${n >= ${limit}}`)}`);
const answering = async (n) =>
  (await rehearse(forking(5), [{ start: 'p' }, { complete: 'ask', variables: { n } }])).run;

describe('running again', () => {
  async function again(edited) {
    const run = await answering(3);
    return runAgain(recordInputs(run), run.deployment, await deployed(edited));
  }

  it('finds no difference where an edit made none', async () => {
    expect(await again(forking(4))).toMatchObject({ difference: null, refusal: null });
  });

  it('says where the edited model first differs', async () => {
    const { run, difference } = await again(forking(2));
    expect(difference.text).toBe('Before: g went on to low. Now: g went on to high.');
    expect(difference.position).toBe(run.position - 1);
  });

  it('says which input no longer fits', async () => {
    expect((await again(forking(5, 'renamed'))).refusal).toBe('There is no element "ask".');
  });
});

it('adds up the elements and flows that runs reached', async () => {
  const [low, high] = [Coverage.of(await answering(1)), Coverage.of(await answering(9))];
  expect([low.shareOf('elements'), low.shareOf('flows')]).toEqual([
    { covered: 3, total: 4 },
    { covered: 2, total: 3 },
  ]);
  expect(Object.fromEntries(low.inFile('model.bpmn'))).toMatchObject({ 'g-low': true, high: false });
  expect(Coverage.together([low, high]).shareOf('flows')).toEqual({ covered: 3, total: 3 });
});
