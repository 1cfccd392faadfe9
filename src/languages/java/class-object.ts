import { isInstance, isKnownClass, lineageOf } from './classes.ts';
import { callStatic, capitalized, findField, findStatic } from './members.ts';
import { JavaObject, refuse, simpleNameOf, type Thing } from './things.ts';

/** A class as a value, by which code reaches its constructors and static members. */
export class ClassObject extends JavaObject {
  readonly className = 'java.lang.Class';

  constructor(readonly name: string) {
    super();
  }

  get knownAs(): string {
    return `the class ${simpleNameOf(this.name)}`;
  }

  /** A class that is not here can be imported and named, and is missed only where it is used. */
  get isMissing(): boolean {
    return !isKnownClass(this.name) && !this.name.endsWith('[]');
  }

  /** Declared in a script or a `.groovy` file. */
  get isOfProject(): boolean {
    return false;
  }

  extendsClass(name: string): boolean {
    return lineageOf(this.name).names.has(name);
  }

  construct(args: Thing[]): Thing {
    return this.isMissing ? this.refuse() : callStatic(this.name, 'new', args);
  }

  hasInstance(thing: Thing): boolean {
    return isInstance(thing, this.name);
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    if (this.isMissing && !/^get(Simple|Canonical)?Name$/.test(name)) this.refuse();
    return findStatic(this.name, name, args);
  }

  override findProperty(name: string): Thing | undefined {
    if (name === 'class') return this;
    if (this.isMissing && !/^(simpleN|canonicalN|n)ame$/.test(name)) this.refuse();
    const nested = lineageOf(this.name)
      .inherited.map((outer) => `${outer}$${name}`)
      .find(isKnownClass);
    if (nested) return new ClassObject(nested);
    const field = findField(this.name, name);
    return field === undefined ? findStatic(this.name, `get${capitalized(name)}`, []) : field;
  }

  override equals(other: Thing): boolean {
    return other instanceof ClassObject && other.name === this.name;
  }

  override toString(): string {
    return `class ${this.name}`;
  }

  private refuse(): never {
    return refuse(`the class ${this.name}`);
  }
}
