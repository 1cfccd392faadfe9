import type { ClassDefinition } from '../classes.ts';
import { OUTPUT_CLASSES } from './groovy/output.ts';
import { SLURPER_CLASSES } from './groovy/slurper.ts';
import { GSON_CLASSES } from './gson.ts';
import { MAPPER_CLASSES } from './jackson/mapper.ts';
import { CHANGING_CLASSES } from './jackson/node-changes.ts';
import { NODE_CLASSES } from './jackson/node-readers.ts';
import { ORG_JSON_CLASSES } from './org-json.ts';
import { JAYWAY_CLASSES } from './path/jayway.ts';
import { SPIN_FUNCTION_CLASSES } from './spin/functions.ts';
import { SPIN_NODE_CLASSES } from './spin/node.ts';
import { SPIN_QUERY_CLASSES } from './spin/query.ts';
import { STAND_IN_CLASSES } from './stand-ins.ts';

export const JSON_CLASSES: ClassDefinition[] = [
  ...SPIN_FUNCTION_CLASSES,
  ...SPIN_NODE_CLASSES,
  ...SPIN_QUERY_CLASSES,
  ...NODE_CLASSES,
  ...CHANGING_CLASSES,
  ...MAPPER_CLASSES,
  ...SLURPER_CLASSES,
  ...OUTPUT_CLASSES,
  ...JAYWAY_CLASSES,
  ...ORG_JSON_CLASSES,
  ...GSON_CLASSES,
  ...STAND_IN_CLASSES,
];
