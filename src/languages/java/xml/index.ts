import type { ClassDefinition } from '../classes.ts';

export const XML_CLASSES: ClassDefinition[] = [];
