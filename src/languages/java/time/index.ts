import type { ClassDefinition } from '../classes.ts';

export const TIME_CLASSES: ClassDefinition[] = [];
