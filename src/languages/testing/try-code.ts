import { CURRENT_EDITION } from '../language.ts';
import { withoutJavaTypes } from '../values.ts';
import { Languages } from '../languages.ts';

/** Runs code on plain variables, outside any engine. */
export async function interpreter(language, files = [], edition = CURRENT_EDITION) {
  const languages = new Languages(files, edition);
  await languages.load([language, ...files.map((file) => file.language)]);
  const compile = (source, mode = 'script') => languages.compile({ language, source, mode });

  function run(source, given = {}, { mode, keepsTypes, rules, ...overrides } = {}) {
    const variables = new Map(Object.entries(deepFrozen(structuredClone(given))));
    const printed = [];
    let draws = 0;
    const seen = (value, isTyped) => (isTyped ? value : value && withoutJavaTypes(value));
    const context = {
      get: (name, isTyped) => seen(variables.get(name), isTyped),
      getLocal: (name, isTyped) => seen(variables.get(name), isTyped),
      all: (isTyped) => seen(Object.fromEntries(variables), isTyped),
      rules: { edition, ...rules },
      set: (name, value) => variables.set(name, deepFrozen(value)),
      setLocal: (name, value) => variables.set(name, deepFrozen(value)),
      remove: (name) => variables.delete(name),
      storesVariables: false,
      execution: {
        id: '3',
        parentId: '1',
        processInstanceId: '1',
        processDefinitionKey: 'order',
        businessKey: 'A-7',
        activityId: 'check',
        activityName: 'Check',
        eventName: null,
      },
      task: null,
      now: Date.parse('2030-01-31T12:00:00Z'),
      timeZone: 'UTC',
      random: () => (++draws % 8) / 8,
      print: (line) => printed.push(line),
      hostObject: () => undefined,
      ...overrides,
    };
    const value = compile(source, mode)(context, keepsTypes);
    return { value, variables: seen(Object.fromEntries(variables), keepsTypes), printed };
  }

  function fault(...args) {
    try {
      run(...args);
    } catch (error) {
      return error;
    }
    throw new Error(`No fault in ${args[0]}`);
  }

  return {
    languages,
    compile,
    run,
    fault,
    value: (...args) => run(...args).value,
    stored: (source, given) => run(source, given, { storesVariables: true }).variables,
  };
}

function deepFrozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFrozen);
  return value;
}
