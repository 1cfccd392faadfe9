import fc from 'fast-check';
import { expect, test } from 'vitest';
import { autoplay } from '../runs/autoplay.ts';
import { Engine } from './engine.ts';
import { blocks, modelOf } from './testing/generated-models.ts';
import { deployModel } from './testing/live.ts';

const SETTINGS = { seed: 20_260_101, numRuns: 120 };

function forAllRuns(check) {
  const property = fc.asyncProperty(blocks, fc.nat(), async (block, seed) => {
    const deployment = await deployModel(modelOf(block));
    check(autoplay(deployment, seed), deployment, seed);
  });
  return fc.assert(property, SETTINGS);
}

/** Gives a run's commands to a new engine at the same positions, passing it through `between` after every move. */
function replay(run, between) {
  const events = [];
  const hooks = { onEvent: (event) => events.push(event) };
  const commands = new Map(run.journal.map(({ position, command }) => [position, command]));
  let engine = Engine.create(run.deployment, run.options, hooks);
  for (let position = 1; position <= run.position; position += 1) {
    if (commands.has(position)) expect(engine.dispatch(commands.get(position))).toEqual({ ok: true });
    else expect(engine.step()).toBe(true);
    engine = between(engine, hooks);
  }
  return { events, state: engine.snapshot() };
}

test('one seed gives the same trace and events twice', () =>
  forAllRuns(({ run }, deployment, seed) => {
    expect(run.trace.length).toBeGreaterThan(2);
    expect(autoplay(deployment, seed).run.events).toEqual(run.events);
  }));

test('storing and restoring after every step changes nothing', () =>
  forAllRuns(({ run }, deployment) => {
    const throughJson = (engine, hooks) =>
      Engine.restore(deployment, JSON.parse(JSON.stringify(engine.snapshot())), hooks);
    const straight = replay(run, (engine) => engine);
    expect(straight.state).toEqual(run.engine.snapshot());
    expect(replay(run, throughJson)).toEqual(straight);
  }));

test('a sound, block-structured model ends with no token, timer or subscription left', () =>
  forAllRuns(({ outcome, reasons, run }) => {
    expect({ outcome, reasons }).toEqual({ outcome: 'completed', reasons: [] });
    const { instances, waits, queue, senders, held } = run.engine.snapshot();
    expect({ waits, queue, senders, held, timers: run.state.timers }).toEqual({
      waits: [],
      queue: [],
      senders: [],
      held: [],
      timers: [],
    });
    expect(instances[0].status).toBe('completed');
    expect(instances.flatMap(({ tokens }) => tokens).filter(({ phase }) => phase !== 'ended')).toEqual([]);
  }));

test('a snapshot is not changed by the run going on', () =>
  forAllRuns(({ run }) => {
    const taken = [];
    replay(run, (engine) => {
      if (taken.length < 30) taken.push([engine.snapshot(), JSON.stringify(engine.snapshot())]);
      return engine;
    });
    for (const [snapshot, asTaken] of taken) expect(JSON.stringify(snapshot)).toBe(asTaken);
  }));

test('a flow is taken from its own source', () =>
  forAllRuns(({ run }, { model }) => {
    const takes = run.events.filter(({ type }) => type === 'take');
    expect(takes.map(({ node }) => node)).toEqual(takes.map(({ flow }) => model.flows.get(flow).source.key));
  }));

test('with no fault, transactions change nothing that a run tells', () =>
  forAllRuns(({ run }) => {
    const { deployment, options, journal, position } = run;
    const guarded = { deployment, journal, position, options: { ...options, transactions: true } };
    expect(replay(guarded, (engine) => engine).events).toEqual(replay(run, (engine) => engine).events);
  }));
