// What the libraries that go by reflection see of a project's own classes.
import { ClassObject } from './class-object.ts';
import { JavaObject, type Thing } from './things.ts';

export interface GenericType {
  type: ClassObject;
  /** `Item`, of a `List<Item>`. */
  parameters: GenericType[];
}

export interface BeanProperty extends GenericType {
  name: string;
  hasField: boolean;
  isReadable: boolean;
  isWritable: boolean;
}

export interface BeanClass extends ClassObject {
  /** Fields as they are declared, those of a base class first, and then what has only a getter or a setter. */
  readonly beanProperties: BeanProperty[];
  /** Whether it can be made with no arguments. */
  readonly hasPlainConstructor: boolean;
}

export const isBeanClass = (type: unknown): type is BeanClass =>
  type instanceof ClassObject && 'beanProperties' in type;

export function beanClassOf(thing: Thing): BeanClass | undefined {
  return thing instanceof JavaObject && 'type' in thing && isBeanClass(thing.type) ? thing.type : undefined;
}

/** Reads a type such as `Map<String, List<Item>>`. */
export function genericTypeOf(written: string, classNamed: (name: string) => ClassObject): GenericType {
  const words = written.slice(0, 400).match(/[<>]|[^<>,\s][^<>,]*/g) ?? [];
  const next = (): GenericType => {
    const type = classNamed(words.shift()?.trim() ?? '');
    const parameters: GenericType[] = [];
    if (words[0] === '<') {
      words.shift();
      while (words.length > 0 && words.at(0) !== '>') parameters.push(next());
      words.shift();
    }
    return { type, parameters };
  };
  return next();
}
