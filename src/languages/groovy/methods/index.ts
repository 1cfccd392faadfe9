import type { ClassDefinition } from '../../java/classes.ts';
import { COLLECTION_OPERATORS } from './collections.ts';
import { ITERABLE_METHODS } from './iterables.ts';
import { LOOP_METHODS } from './loops.ts';
import { NUMBER_OPERATORS } from './numbers.ts';
import { OBJECT_METHODS } from './objects.ts';
import { PATTERN_METHODS } from './patterns.ts';
import { STRING_OPERATORS } from './strings.ts';

/** What Groovy adds to Java's classes, and the classes of its own. */
export const GROOVY_CLASSES: ClassDefinition[] = [
  ...OBJECT_METHODS,
  LOOP_METHODS,
  ...ITERABLE_METHODS,
  ...COLLECTION_OPERATORS,
  ...NUMBER_OPERATORS,
  ...STRING_OPERATORS,
  ...PATTERN_METHODS,
];
