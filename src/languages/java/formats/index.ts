import type { ClassDefinition } from '../classes.ts';
import { CURRENCY_CLASS } from './currency.ts';
import { FORMATTER_CLASSES } from './formatter.ts';
import { LOCALE_CLASSES } from './locale.ts';
import { MESSAGE_FORMAT_CLASS } from './message-format.ts';
import { NUMBER_FORMAT_CLASSES } from './number-format-classes.ts';
import { SYMBOLS_CLASS } from './symbols.ts';

export const FORMAT_CLASSES: ClassDefinition[] = [
  ...LOCALE_CLASSES,
  ...FORMATTER_CLASSES,
  ...NUMBER_FORMAT_CLASSES,
  SYMBOLS_CLASS,
  CURRENCY_CLASS,
  MESSAGE_FORMAT_CLASS,
];
