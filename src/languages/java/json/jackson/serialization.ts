// The JSON that Jackson makes of Java's objects.
import { beanClassOf, type BeanClass } from '../../beans.ts';
import { isInstance } from '../../classes.ts';
import { JavaMap, TREE_MAP } from '../../collections/map.ts';
import { ENUM } from '../../enums.ts';
import { propertyOf } from '../../members.ts';
import { BigDecimal } from '../../numbers/big-decimal.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { classNameOf, refuse, type Thing } from '../../things.ts';
import { copyOfData } from '../data.ts';
import { dataFromJava, findMillis, isoTextOf } from '../from-java.ts';
import { JacksonNode } from './node.ts';

/** The names of a mapper's features that are on. */
export type Features = ReadonlySet<string>;

export const DEFAULT_FEATURES: Features = new Set([
  'WRITE_DATES_AS_TIMESTAMPS',
  'FAIL_ON_EMPTY_BEANS',
  'FAIL_ON_UNKNOWN_PROPERTIES',
]);

function propertiesOf(bean: NonNullable<Thing>, type: BeanClass): JavaMap {
  const readable = type.beanProperties.filter(({ isReadable }) => isReadable);
  if (readable.length === 0) refuse(`the JSON of ${type.knownAs}, which has no properties`);
  if (readable.filter(({ hasField }) => !hasField).length > 1)
    refuse(`the order in which Jackson writes the getters of ${type.knownAs}, which differs from run to run`);
  return JavaMap.of(readable.map(({ name }) => [name, propertyOf(bean, name)]));
}

export function serialized(root: Thing, features: Features): Thing {
  const special = (thing: NonNullable<Thing>, convert: (part: Thing) => Thing): Thing | undefined => {
    if (typeof thing !== 'object') return undefined;
    if (thing instanceof JacksonNode) return copyOfData(thing.data);
    if (thing instanceof JavaMap) {
      const isToSort = features.has('ORDER_MAP_ENTRIES_BY_KEYS') && thing.className !== TREE_MAP;
      return isToSort ? convert(new JavaMap(TREE_MAP).putAll(thing)) : undefined;
    }
    const className = classNameOf(thing);
    if (className === 'groovy.lang.GString')
      refuse('the JSON that Jackson makes of a "…${…}" text, which is a bean to it. Add .toString()');
    if (/^(byte|char)\[\]$/.test(className)) refuse(`the JSON that Jackson makes of a ${className}`);
    if (className === 'java.lang.StringBuilder') return textOf(thing);
    const millis = findMillis(thing);
    if (millis !== undefined)
      return features.has('WRITE_DATES_AS_TIMESTAMPS') ? millis : `${isoTextOf(millis)}+00:00`;
    const type = isInstance(thing, ENUM) ? undefined : beanClassOf(thing);
    return type && convert(propertiesOf(thing, type));
  };
  return dataFromJava(root, {
    library: 'Jackson',
    special,
    isDropped: (value) => value === null && features.has('NON_NULL'),
    nullKey: () => raise('JsonMappingException', 'Null key for a Map not allowed in JSON'),
  });
}

/** On its way into a tree, a decimal loses the zeros at its end. */
export const asTreeData = (data: Thing): Thing =>
  copyOfData(data, (leaf) => (leaf instanceof BigDecimal ? leaf.trimmed() : leaf));
