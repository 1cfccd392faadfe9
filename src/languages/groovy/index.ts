import { BpmnError } from '../errors.ts';
import { defineClasses } from '../java/classes.ts';
import { isData, programOf, type Caller } from '../java/program.ts';
import { fromStored, restoreProjectObjectsBy, toStored } from '../java/stored.ts';
import type { Thing } from '../java/things.ts';
import { currentWorld, perWorld } from '../java/world.ts';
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
import { withShortcut } from './shortcut.ts';
import { coerceArgument } from './values/casts.ts';

const projects = new WeakMap<Library, Project>();

/** Code in another language has one too, once it meets an object of the project's classes. */
const currentRun = perWorld((): { interpreter: Interpreter; script?: Unit } => {
  const { library } = currentWorld();
  let project = projects.get(library);
  if (!project) projects.set(library, (project = new Project(library.files)));
  return { interpreter: new Interpreter(project) };
});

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
  const { interpreter } = currentRun();
  currentRun().script = unit;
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
      return withShortcut(
        unit,
        programOf(caller, () => run(unit)),
      );
    },
  };
}
