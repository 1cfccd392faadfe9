// How FreeMarker sees Java's values. A text, number, date, list or map has none of its Java methods.
import { CodeError } from '../errors.ts';
import { isInstance } from '../java/classes.ts';
import { isArrayOrCollection, itemsOf } from '../java/collections/iteration.ts';
import { JavaMap } from '../java/collections/map.ts';
import { DATE } from '../java/formats/dates.ts';
import { isNumber } from '../java/numbers/numbers.ts';
import { textOf } from '../java/objects.ts';
import { Closure, JavaObject, type Thing } from '../java/things.ts';

/** Null is a missing value. */
export type Present = NonNullable<Thing>;
export type DatePart = 'date' | 'time' | 'datetime';

/** The class of the values that only a template has. */
const OWN_VALUE = 'freemarker.template.TemplateModel';

export function fail(message: string): never {
  throw new CodeError('runtime', message);
}

/** A Java date, of which a template has said which part counts. */
export class MarkedDate extends JavaObject {
  readonly className = 'freemarker.template.SimpleDate';

  constructor(
    readonly date: Present,
    readonly part: DatePart | undefined,
  ) {
    super();
  }
}

/** What `missing!` gives: an empty text, sequence and hash in one. */
class Nothing extends JavaObject {
  readonly className = OWN_VALUE;

  override toString(): string {
    return '';
  }
}

export const NOTHING = new Nothing();

/** What `?matches` gives: whether the whole text matches, and as a sequence each part that does. */
export class Matches extends JavaObject {
  readonly className = OWN_VALUE;

  constructor(
    readonly isWhole: boolean,
    readonly findParts: () => Thing[],
    readonly findGroups: () => Thing[],
  ) {
    super();
  }
}

/** One of those parts: a string that has groups too. */
export class MatchedText extends JavaObject {
  readonly className = OWN_VALUE;

  constructor(readonly groups: (string | null)[]) {
    super();
  }

  override toString(): string {
    return this.groups[0] ?? '';
  }
}

export function findBoolean(thing: Thing): boolean | undefined {
  if (thing instanceof Matches) return thing.isWhole;
  return typeof thing === 'boolean' ? thing : undefined;
}

const SQL_DATES: [string, DatePart][] = [
  ['java.sql.Date', 'date'],
  ['java.sql.Time', 'time'],
  ['java.sql.Timestamp', 'datetime'],
];

export function findDate(thing: Thing): MarkedDate | undefined {
  if (thing instanceof MarkedDate) return thing;
  if (thing === null || !isInstance(thing, DATE)) return undefined;
  return new MarkedDate(thing, SQL_DATES.find(([name]) => isInstance(thing, name))?.[1]);
}

export function findSequence(thing: Thing): Thing[] | undefined {
  if (thing === NOTHING) return [];
  if (thing instanceof Matches) return thing.findParts();
  // Reading one item of a long list is little work.
  if (Array.isArray(thing)) return thing;
  return isArrayOrCollection(thing) ? itemsOf(thing) : undefined;
}

export function findHash(thing: Thing): JavaMap | undefined {
  if (thing === NOTHING) return new JavaMap();
  return thing instanceof JavaMap ? thing : undefined;
}

/** Any other object has its properties and methods, and counts as its text too. */
export function isBean(thing: Thing): thing is JavaObject {
  if (!(thing instanceof JavaObject) || thing.className === OWN_VALUE || thing instanceof Closure)
    return false;
  return (
    !isNumber(thing) &&
    !(thing instanceof JavaMap) &&
    !isArrayOrCollection(thing) &&
    !findDate(thing) &&
    !isInstance(thing, 'java.util.Iterator')
  );
}

export function findString(thing: Thing): string | undefined {
  if (typeof thing === 'string') return thing;
  return thing === NOTHING || thing instanceof MatchedText || isBean(thing) ? textOf(thing) : undefined;
}

/** For a message, in FreeMarker's terms. */
export function typeOf(thing: Thing): string {
  if (thing === null) return 'missing';
  if (findBoolean(thing) !== undefined) return 'a boolean';
  if (isNumber(thing)) return 'a number';
  if (findDate(thing)) return 'a date';
  if (thing instanceof JavaMap) return 'a hash';
  if (thing instanceof Closure) return 'a macro or function';
  if (isArrayOrCollection(thing)) return 'a sequence';
  return isBean(thing) ? 'an object' : 'a string';
}

export function wrongType(source: string, thing: Thing, wanted: string): never {
  return fail(`${source} is ${typeOf(thing)}, where ${wanted} is needed`);
}

export function hasContent(thing: Thing): boolean {
  if (thing === null) return false;
  if (isBean(thing)) return true;
  return thing !== '' && (findSequence(thing)?.length ?? findHash(thing)?.size) !== 0;
}
