import { BASE_CLASSES } from './base-classes.ts';
import type { ClassDefinition } from './classes.ts';
import { COLLECTION_CLASSES } from './collections/collection-classes.ts';
import { COMPARATOR_CLASSES } from './collections/comparators.ts';
import { FACTORY_CLASSES } from './collections/factories.ts';
import { ITERATOR_CLASSES } from './collections/iterator.ts';
import { BEAN_CLASS, MAP_CLASSES } from './collections/map-classes.ts';
import { DECISION_CLASSES } from './decision-results.ts';
import { ENUM_CLASS } from './enums.ts';
import { FORMAT_CLASSES } from './formats/index.ts';
import { HOST_CLASSES } from './host-bean.ts';
import { JSON_CLASSES } from './json/index.ts';
import { LIBRARY_CLASSES } from './libraries/index.ts';
import { BIG_CLASSES } from './numbers/big-classes.ts';
import { BOXED_CLASSES } from './numbers/boxed-classes.ts';
import { MATH_CLASS } from './numbers/math.ts';
import { BUILDER_CLASSES } from './text/builder.ts';
import { REGEX_CLASSES } from './text/matcher.ts';
import { STRING_CLASSES } from './text/strings.ts';
import { THROWABLE_CLASSES } from './throwables.ts';
import { TIME_CLASSES } from './time/index.ts';
import { XML_CLASSES } from './xml/index.ts';

/** Stand-ins are tried in this order. A map takes any getter for its own, so it comes last. */
export const JAVA_CLASSES: ClassDefinition[] = [
  ...BASE_CLASSES,
  ENUM_CLASS,
  ...THROWABLE_CLASSES,
  ...HOST_CLASSES,
  ...BOXED_CLASSES,
  ...BIG_CLASSES,
  MATH_CLASS,
  ...STRING_CLASSES,
  ...BUILDER_CLASSES,
  ...REGEX_CLASSES,
  ...FORMAT_CLASSES,
  ...ITERATOR_CLASSES,
  ...COLLECTION_CLASSES,
  ...MAP_CLASSES,
  ...COMPARATOR_CLASSES,
  ...FACTORY_CLASSES,
  ...TIME_CLASSES,
  ...JSON_CLASSES,
  ...XML_CLASSES,
  ...LIBRARY_CLASSES,
  ...DECISION_CLASSES,
  BEAN_CLASS,
];
