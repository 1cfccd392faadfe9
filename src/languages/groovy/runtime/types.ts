import { CodeError } from '../../errors.ts';
import { ClassObject } from '../../java/class-object.ts';
import { classWithSimpleName, isKnownClass } from '../../java/classes.ts';
import { currentWorld } from '../../java/world.ts';
import type { Unit } from '../parser/syntax.ts';
import { BOXES } from '../values/casts.ts';
import { GroovyClass } from './classes.ts';
import type { Project } from './project.ts';
import type { Frame, Runner } from './scope.ts';

const DEFAULT_PACKAGES = ['java.lang', 'java.util', 'java.io', 'java.net', 'groovy.lang', 'groovy.util'];
const DEFAULT_CLASSES = new Map([
  ['BigDecimal', 'java.math.BigDecimal'],
  ['BigInteger', 'java.math.BigInteger'],
  ['BpmnError', 'org.camunda.bpm.engine.delegate.BpmnError'],
]);

type Place = Pick<Frame, 'unit' | 'className'>;

/** `java.util.Map.Entry` is `java.util.Map$Entry`. */
const withNesting = (path: string): string => path.replace(/(?<=(?:^|\.)[A-Z][\w.]{0,200})\./g, '$');

/** Finds the classes that code names, for one run. Static fields start afresh in each. */
export class Types {
  private readonly classes = new Map<string, ClassObject>();
  private readonly resolved = new Map<Unit, Map<string, ClassObject | undefined>>();

  constructor(
    private readonly runner: Runner,
    private readonly project: Project,
  ) {}

  /** Undefined if neither Java, the unit nor the project has it. */
  withFullName(name: string, from?: Unit): ClassObject | undefined {
    const known = this.classes.get(name);
    if (known) return known;
    const unit = from?.classes.some((one) => one.name === name) ? from : this.project.unitWith(name);
    const declaration = unit?.classes.find((one) => one.name === name);
    if (!unit || !declaration) return isKnownClass(name) ? new ClassObject(name) : undefined;
    const made = new GroovyClass(this.runner, declaration, unit);
    this.classes.set(name, made);
    return made;
  }

  /** By the rules of imports. A class that is imported by name is found even if it is not here. */
  find(name: string, place: Place): ClassObject | undefined {
    let known = this.resolved.get(place.unit);
    if (!known) this.resolved.set(place.unit, (known = new Map<string, ClassObject | undefined>()));
    const key = `${place.className} ${name}`;
    if (!known.has(key)) known.set(key, this.search(name, place));
    return known.get(key);
  }

  /** For code that lacks an import. On a Java engine that is a fault. */
  findUnimported(name: string, { unit }: Place): ClassObject | undefined {
    const fullName = classWithSimpleName(name);
    if (!fullName) return undefined;
    if (!currentWorld().context.rules?.runsOnJava) return new ClassObject(fullName);
    // The class may be in another package too, which a later version of Groovy or the application has.
    if (unit.starImports.length > 0) return undefined;
    throw new CodeError(
      'syntax',
      `Groovy cannot find the class ${name} without an import, such as "import ${fullName}"`,
    );
  }

  /** Undefined for `def`. */
  typeOf(name: string, place: Place): ClassObject | undefined {
    if (name === 'def' || name === 'void') return undefined;
    if (name.endsWith('[]')) return new ClassObject(`${this.typeOf(name.slice(0, -2), place)?.name}[]`);
    return this.find(name, place) ?? this.findUnimported(name, place) ?? new ClassObject(withNesting(name));
  }

  private search(name: string, { unit, className = '' }: Place): ClassObject | undefined {
    if (Object.hasOwn(BOXES, name)) return new ClassObject(name);
    const [first = '', ...nested] = withNesting(name).split('$');
    const path = [first, ...nested].join('$');
    const imported = unit.imports.get(first) ?? DEFAULT_CLASSES.get(first);
    const outers = className
      .split('$')
      .map((_part, index, parts) => `${parts.slice(0, parts.length - index).join('$')}$`);
    const own = [...outers, unit.packageName && `${unit.packageName}.`].map((prefix) => prefix + path);
    if (imported) {
      const fullName = [withNesting(imported), ...nested].join('$');
      return (
        this.firstOf([...(unit.imports.has(first) ? [] : own), fullName], unit) ?? new ClassObject(fullName)
      );
    }
    const packages = [...unit.starImports, ...unit.staticStarImports, ...DEFAULT_PACKAGES];
    const fullName = first.includes('.') ? [path] : [];
    return this.firstOf(
      [...own, ...fullName, ...packages.map((prefix) => withNesting(`${prefix}.${path}`))],
      unit,
    );
  }

  private firstOf(names: string[], unit: Unit): ClassObject | undefined {
    for (const name of names) {
      // The classes that stand for an engine's objects have no package, and are not for code to name.
      const found = this.withFullName(name, unit);
      if (found && (found.isOfProject || name.includes('.'))) return found;
    }
    return undefined;
  }
}
