import { BpmnError } from '../errors.ts';
import { defineClasses } from '../java/classes.ts';
import { isData, programOf, type Caller } from '../java/program.ts';
import { fromStored, restoreProjectObjectsBy, toStored } from '../java/stored.ts';
import type { Thing } from '../java/things.ts';
import { currentWorld, type World } from '../java/world.ts';
import type { Language } from '../language.ts';
import type { Library } from '../library.ts';
import { isRecord, type JavaValue } from '../values.ts';
import { GROOVY_CLASSES } from './methods/index.ts';
import { parseUnit } from './parser/index.ts';
import type { Unit } from './parser/syntax.ts';
import { GroovyClass } from './runtime/classes.ts';
import { Instance } from './runtime/instance.ts';
import { Interpreter } from './runtime/interpreter.ts';
import { Project } from './runtime/project.ts';
import { Scope } from './runtime/scope.ts';
import { Script } from './runtime/script.ts';
import { coerceArgument } from './values/casts.ts';

const projects = new WeakMap<Library, Project>();
const runs = new WeakMap<World, { interpreter: Interpreter; script?: Unit }>();

/** Code in another language has one too, once it meets an object of the project's classes. */
function currentRun(script?: Unit): { interpreter: Interpreter; script?: Unit } {
  const world = currentWorld();
  const project = projects.get(world.library) ?? new Project(world.library.files);
  projects.set(world.library, project);
  const run = runs.get(world) ?? { interpreter: new Interpreter(project), script };
  runs.set(world, run);
  return run;
}

/** As Java's serialization does, it runs no constructor. */
function restoreObject({ class: className, value }: JavaValue): Thing | undefined {
  const { interpreter, script } = currentRun();
  const type = interpreter.types.withFullName(className, script);
  if (!(type instanceof GroovyClass)) return undefined;
  if (type.declaration.kind === 'enum') return type.findMethod('valueOf', [fromStored(value)]);
  if (!isRecord(value)) return undefined;
  const instance = new Instance(type);
  for (const [name, field] of Object.entries(value))
    instance.fields.add(name, () => fromStored(field), type.typeOfField(name));
  return instance;
}

defineClasses(GROOVY_CLASSES);
restoreProjectObjectsBy(restoreObject);

function store({ binding }: Script): void {
  const { context } = currentWorld();
  if (!context.storesVariables) return;
  for (const [name, value] of binding) if (isData(value)) context.set(name, toStored(value));
}

function run(unit: Unit): Thing {
  const { interpreter } = currentRun(unit);
  const script = new Script(interpreter, unit);
  try {
    const result = interpreter.runBody(unit.statements, new Scope(script.frame));
    store(script);
    return result;
  } catch (error) {
    if (error instanceof BpmnError) store(script);
    throw error;
  }
}

export function createGroovy(library: Library): Language {
  const caller: Caller = { language: 'groovy', coerce: coerceArgument, library };
  return {
    compile({ source }) {
      const unit = parseUnit(source);
      return programOf(caller, () => run(unit));
    },
  };
}
