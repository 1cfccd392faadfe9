import type { ClassDefinition } from '../classes.ts';

export const LIBRARY_CLASSES: ClassDefinition[] = [];
