import type { ClassDefinition } from '../classes.ts';

export const JSON_CLASSES: ClassDefinition[] = [];
