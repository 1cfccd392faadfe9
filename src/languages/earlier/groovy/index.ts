import { toStorable } from '../../bounds.ts';
import { BpmnError } from '../../errors.ts';
import { HostObject } from '../../host-object.ts';
import { programOf } from '../java/program.ts';
import type { Thing } from '../java/things.ts';
import type { CodeContext, Language } from '../../language.ts';
import type { Library } from '../../library.ts';
import { Interpreter } from './interpreter.ts';
import { parseScript } from './parser.ts';
import type { Statement } from './syntax.ts';

function store(binding: Map<string, Thing>, context: CodeContext): void {
  if (!context.storesVariables) return;
  for (const [name, value] of binding) {
    const isData = typeof value !== 'function' && !(value instanceof HostObject && !value.content);
    if (isData) context.set(name, toStorable(value));
  }
}

function run(script: Statement[], context: CodeContext, library: Library): Thing {
  const interpreter = new Interpreter(context, library);
  try {
    const result = interpreter.run(script);
    store(interpreter.binding, context);
    return result;
  } catch (error) {
    if (error instanceof BpmnError) store(interpreter.binding, context);
    throw error;
  } finally {
    interpreter.output.flush();
  }
}

export function createGroovy(library: Library): Language {
  return {
    compile({ source }) {
      const script = parseScript(source);
      return programOf((context) => run(script, context, library), true);
    },
  };
}
