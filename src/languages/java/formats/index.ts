import type { ClassDefinition } from '../classes.ts';
import { LOCALE_CLASSES } from './locale.ts';

export const FORMAT_CLASSES: ClassDefinition[] = [...LOCALE_CLASSES];
