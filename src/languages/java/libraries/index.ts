import type { ClassDefinition } from '../classes.ts';
import { ATOMIC_CLASSES } from './atomics.ts';
import { BASE_64_CLASSES } from './bytes/base64.ts';
import { BYTE_CLASSES } from './bytes/bytes.ts';
import { CHARSET_CLASSES } from './bytes/charsets.ts';
import { DIGEST_CLASSES } from './bytes/digests.ts';
import { HEX_CLASSES } from './bytes/hex.ts';
import { ESCAPE_CLASSES } from './commons/escapes.ts';
import { NUMBER_UTILS_CLASSES } from './commons/number-utils.ts';
import { SMALL_CLASSES } from './commons/small-classes.ts';
import { STRING_UTILS_CLASSES } from './commons/string-utils.ts';
import { ENGINE_INTERFACES } from './engine-interfaces.ts';
import { JOINER_CLASSES } from './joiners.ts';
import { LOGGER_CLASSES } from './loggers.ts';
import { PERCENT_CLASSES } from './net/percent-encoding.ts';
import { URI_CLASSES } from './net/uri.ts';
import { URL_CLASSES } from './net/url.ts';
import { QUEUE_CLASSES } from './queues.ts';
import { RANDOM_CLASSES } from './random.ts';
import { COLLECTOR_CLASSES } from './streams/collectors.ts';
import { OPTIONAL_CLASSES } from './streams/optional.ts';
import { SOURCE_CLASSES } from './streams/sources.ts';
import { STREAM_CLASSES } from './streams/stream-classes.ts';
import { FILE_VALUE_CLASSES } from './typed-values/file-values.ts';
import { OBJECT_VALUE_CLASSES } from './typed-values/object-values.ts';
import { TYPED_VALUE_CLASSES } from './typed-values/typed-value.ts';
import { VARIABLES_CLASSES } from './typed-values/variables.ts';
import { UUID_CLASS } from './uuid.ts';

/** Of classes with one simple name, code without imports gets the first. */
export const LIBRARY_CLASSES: ClassDefinition[] = [
  ...CHARSET_CLASSES,
  ...BYTE_CLASSES,
  ...BASE_64_CLASSES,
  ...HEX_CLASSES,
  ...DIGEST_CLASSES,
  ...PERCENT_CLASSES,
  ...URI_CLASSES,
  ...URL_CLASSES,
  UUID_CLASS,
  ...RANDOM_CLASSES,
  ...ATOMIC_CLASSES,
  ...JOINER_CLASSES,
  ...QUEUE_CLASSES,
  ...OPTIONAL_CLASSES,
  ...STREAM_CLASSES,
  ...SOURCE_CLASSES,
  ...COLLECTOR_CLASSES,
  ...LOGGER_CLASSES,
  ...ENGINE_INTERFACES,
  ...TYPED_VALUE_CLASSES,
  ...OBJECT_VALUE_CLASSES,
  ...FILE_VALUE_CLASSES,
  ...VARIABLES_CLASSES,
  ...STRING_UTILS_CLASSES,
  ...ESCAPE_CLASSES,
  ...NUMBER_UTILS_CLASSES,
  ...SMALL_CLASSES,
];
