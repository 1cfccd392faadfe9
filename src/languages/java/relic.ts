import { propertyOfAccessor } from '../execution.ts';
import { isJavaValue, type Value } from '../values.ts';
import { JavaObject, refuse, simpleNameOf, type Thing } from './things.ts';

/** A variable's object that cannot be made again. It has its class, its fields or its text, and can be passed on. */
export class Relic extends JavaObject {
  constructor(
    private readonly originalClass: string,
    private readonly original: Value,
    private readonly lack = `a way to keep a ${simpleNameOf(originalClass)} working in a variable`,
    private readonly fieldNamed?: (name: string) => Thing | undefined,
  ) {
    super();
  }

  /** Its class's methods would take it for a whole object. */
  readonly className = 'Relic';

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    if (/^(getClass|toString)$/.test(name)) return undefined;
    return this.findProperty((args.length === 0 && propertyOfAccessor(name, /^(get|is)/)) || '');
  }

  override findProperty(name: string): Thing | undefined {
    if (name === 'class') return undefined;
    const field = this.fieldNamed?.(name);
    return field === undefined ? refuse(this.lack) : field;
  }

  override lineage(): readonly string[] {
    return [this.originalClass];
  }

  override equals(): boolean {
    return refuse(this.lack);
  }

  override compareTo(): number {
    return refuse(this.lack);
  }

  override stored(): Value {
    return this.original;
  }

  override toString(): string {
    const { original } = this;
    return isJavaValue(original) && typeof original.value === 'string' ? original.value : refuse(this.lack);
  }
}
