// For each language: loading it, one run of a small script, and stopping code that would never end.
import { loadSource } from './load-source.js';

const RUNS = 2000;
const CASES = {
  juel: { small: '${amount * 2 > 100}', endless: ['${"a".repeat(60).concat("b").matches("(a+)+")}'] },
  groovy: {
    small: 'amount * 2 > 100',
    endless: [
      'while (true) {}',
      'def m = [:]; for (i = 0; ; i++) m["k$i"] = i',
      'while (true) UUID.randomUUID()',
    ],
  },
  javascript: {
    small: 'amount * 2 > 100',
    endless: [
      'for (;;) {}',
      'const l = []; for (;;) l.push({ l })',
      'for (;;) execution.setVariable("a", 1)',
    ],
  },
  python: {
    small: 'amount * 2 > 100',
    endless: [
      'while True: pass',
      'l = []\nwhile True: l.append([l])',
      'while True: execution.setVariable("a", 1)',
    ],
  },
};

function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export default async function measure() {
  const { interpreter } = await loadSource('src/languages/testing/try-code.ts');
  const variables = { amount: 70, order: { net: 19.5 } };
  const context = {
    get: (name) => variables[name],
    hostObject() {},
    storesVariables: false,
  };
  const rows = {};
  for (const [language, { small, endless }] of Object.entries(CASES)) {
    const start = performance.now();
    const { compile, fault } = await interpreter(language);
    const load = performance.now() - start;
    const microsecondsFor = (source) => {
      const program = compile(source);
      const runAll = () => Array.from({ length: RUNS }, () => program(context));
      runAll();
      return Number(((millisecondsOf(runAll) * 1000) / RUNS).toPrecision(2));
    };
    rows[language] = {
      'load, ms': Math.round(load),
      'one run, µs': microsecondsFor(small),
      'with a map, µs': microsecondsFor(small.replace('amount * 2 > 100', 'order["net"] > 9.99')),
      'with a product, µs': microsecondsFor(small.replace('amount * 2', 'order["net"] * 1.2')),
      'slowest stop, ms': Math.round(
        Math.max(...endless.map((source) => millisecondsOf(() => fault(source)))),
      ),
    };
  }
  console.table(rows);
}
