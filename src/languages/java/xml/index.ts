import type { ClassDefinition } from '../classes.ts';
import { MARKUP_BUILDER_CLASSES } from './builders/markup-builder.ts';
import { STREAMING_CLASSES } from './builders/streaming-builder.ts';
import { READER_CLASSES } from './groovy-readers.ts';
import { NODE_CLASSES } from './parser/classes.ts';
import { PRINTER_CLASSES } from './parser/printer.ts';
import { SLURPER_CLASSES } from './slurper/classes.ts';
import { SPIN_XML_CLASSES } from './spin/classes.ts';
import { WRAPPER_CLASSES } from './streams.ts';
import { XML_UTIL_CLASS } from './xml-util.ts';

export const XML_CLASSES: ClassDefinition[] = [
  ...SPIN_XML_CLASSES,
  ...READER_CLASSES,
  ...NODE_CLASSES,
  ...PRINTER_CLASSES,
  ...WRAPPER_CLASSES,
  ...SLURPER_CLASSES,
  ...MARKUP_BUILDER_CLASSES,
  ...STREAMING_CLASSES,
  XML_UTIL_CLASS,
];
