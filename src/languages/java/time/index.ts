import type { ClassDefinition } from '../classes.ts';
import { ADJUSTERS_CLASS } from './adjusters.ts';
import { AMOUNT_CLASSES } from './amount-classes.ts';
import { ENUM_CLASSES } from './enum-classes.ts';
import { FORMATTER_CLASSES } from './format/formatter-class.ts';
import { LEGACY_ADDITIONS } from './groovy/legacy-methods.ts';
import { POINT_ADDITIONS } from './groovy/point-methods.ts';
import { TIME_CATEGORY_CLASSES } from './groovy/time-category.ts';
import { JODA_CLASSES } from './joda/joda-classes.ts';
import { JODA_TOOLS } from './joda/joda-tools.ts';
import { CALENDAR_CLASSES } from './legacy/calendar-class.ts';
import { DATE_CLASSES } from './legacy/date-classes.ts';
import { SIMPLE_FORMAT_CLASSES } from './legacy/simple-format-class.ts';
import { TIME_UNIT_CLASSES } from './legacy/time-unit.ts';
import { TIME_ZONE_CLASS } from './legacy/time-zone.ts';
import { POINT_CLASSES } from './point-classes.ts';
import { POINT_FACTORIES } from './point-factories.ts';
import { STAND_INS } from './stand-ins.ts';
import { ZONE_CLASSES } from './zone-classes.ts';

/** Where two classes have one simple name, code without imports gets the first. */
export const TIME_CLASSES: ClassDefinition[] = [
  ...POINT_CLASSES,
  ...POINT_FACTORIES,
  ...AMOUNT_CLASSES,
  ...ENUM_CLASSES,
  ADJUSTERS_CLASS,
  ...ZONE_CLASSES,
  ...FORMATTER_CLASSES,
  ...DATE_CLASSES,
  ...CALENDAR_CLASSES,
  ...SIMPLE_FORMAT_CLASSES,
  TIME_ZONE_CLASS,
  ...TIME_UNIT_CLASSES,
  ...POINT_ADDITIONS,
  ...LEGACY_ADDITIONS,
  ...TIME_CATEGORY_CLASSES,
  ...JODA_CLASSES,
  ...JODA_TOOLS,
  ...STAND_INS,
];
