import { isJavaValue, type Value } from '../values.ts';
import type { ClassDefinition } from './classes.ts';
import { raise } from './raise.ts';
import { methodsOf, staticsOf } from './signatures.ts';
import { damaged, javaValue } from './stored.ts';
import { asListOf, JavaObject, type Thing } from './things.ts';

export const ENUM = 'java.lang.Enum';

export class EnumConstant extends JavaObject {
  constructor(
    readonly className: string,
    readonly name: string,
    readonly ordinal: number,
    private readonly text = name,
  ) {
    super();
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof EnumConstant && other.className === this.className
      ? this.ordinal - other.ordinal
      : undefined;
  }

  override stored(): Value {
    return javaValue(this.className, this.name);
  }

  override toString(): string {
    return this.text;
  }
}

export function noSuchConstant(className: string, name: string): never {
  return raise('IllegalArgumentException', `No enum constant ${className.replaceAll('$', '.')}.${name}`);
}

/** One of Java's enums. Its further methods go in another definition of the same name. */
export function enumOf(
  className: string,
  names: readonly string[],
  textOf = (name: string): string => name,
): { constants: EnumConstant[]; definition: ClassDefinition } {
  const constants = names.map((name, ordinal) => new EnumConstant(className, name, ordinal, textOf(name)));
  const named = (name: Value): EnumConstant | undefined =>
    constants.find((constant) => constant.name === name);
  const definition: ClassDefinition = {
    name: className,
    bases: [ENUM],
    fields: Object.fromEntries(constants.map((constant) => [constant.name, () => constant])),
    statics: staticsOf({
      'values()': () => asListOf(`${className}[]`, [...constants]),
      'valueOf(String)': (name) => named(name) ?? noSuchConstant(className, name),
    }),
    restore: (stored) => (isJavaValue(stored) && named(stored.value)) || damaged(stored),
  };
  return { constants, definition };
}

export const ENUM_CLASS: ClassDefinition = {
  name: ENUM,
  bases: ['java.lang.Comparable'],
  methods: methodsOf<EnumConstant>()({ 'name()': ({ name }) => name, 'ordinal()': ({ ordinal }) => ordinal }),
};
