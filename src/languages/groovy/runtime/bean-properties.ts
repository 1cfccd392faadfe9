import { spend } from '../../budget.ts';
import { propertyOfAccessor } from '../../execution.ts';
import { genericTypeOf, type BeanProperty } from '../../java/beans.ts';
import { ClassObject } from '../../java/class-object.ts';
import { OBJECT } from '../../java/classes.ts';
import { refuse } from '../../java/things.ts';
import type { ClassDeclaration } from '../parser/syntax.ts';

const FUEL_PER_MEMBER = 100;

interface Owner {
  declaration: ClassDeclaration;
  typeOf(name: string): ClassObject | undefined;
}

function addMembers(properties: Map<string, BeanProperty>, owner: Owner): void {
  const { name: className, fields, methods, mappingAnnotation } = owner.declaration;
  spend((fields.length + methods.length) * FUEL_PER_MEMBER);
  if (mappingAnnotation) refuse(`@${mappingAnnotation}, in the class ${className}`);
  const classNamed = (name: string): ClassObject =>
    (name === '?' ? undefined : owner.typeOf(name)) ?? new ClassObject(OBJECT);
  const propertyOf = (name: string, type: string, hasField: boolean): BeanProperty => {
    // Libraries and their versions disagree on the name that the getter of `eTag` or `URL` stands for.
    if (/^.?[A-Z]/.test(name)) refuse(`the name in JSON of "${name}", in the class ${className}`);
    const property = properties.get(name) ?? {
      ...genericTypeOf(type, classNamed),
      name,
      hasField,
      isReadable: false,
      isWritable: false,
    };
    properties.set(name, property);
    return property;
  };
  for (const { name, type, genericType, isStatic, isProperty, modifiers } of fields) {
    if (isStatic) continue;
    if (modifiers.includes('transient')) refuse(`the JSON of the transient field "${name}"`);
    const property = propertyOf(name, genericType ?? type, true);
    property.isReadable = isProperty || modifiers.includes('public');
    property.isWritable = property.isReadable && !modifiers.includes('final');
  }
  for (const { name, type, isStatic, parameters } of methods) {
    if (isStatic || parameters.length > 1 || !/^(get|is|set)[A-Z]/.test(name)) continue;
    const [parameter] = parameters;
    const getter = type === 'boolean' ? /^(get|is)/ : /^get/;
    const accessed = propertyOfAccessor(name, parameter ? /^set/ : getter);
    if (accessed === undefined || (!parameter && type === 'void')) continue;
    propertyOf(accessed, parameter?.type ?? type, false)[parameter ? 'isWritable' : 'isReadable'] = true;
  }
}

/** `owners` are a class and then those that it extends. */
export function beanPropertiesOf(owners: Owner[]): BeanProperty[] {
  const properties = new Map<string, BeanProperty>();
  for (const owner of owners.toReversed()) addMembers(properties, owner);
  return [...properties.values()].sort((left, right) => Number(right.hasField) - Number(left.hasField));
}
