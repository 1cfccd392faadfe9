// The first half of parsing: the fields that a text has, before they are checked against each other.
import { spend } from '../../../budget.ts';
import { refuse } from '../../things.ts';
import { FIELDS, type Field } from '../fields.ts';
import { namesIn } from '../locales.ts';
import { findRegion, zoneNamed, type Zone } from '../zones.ts';
import { INSTANT_PARTS, type Settings } from './formatter.ts';
import { FUEL_PER_PART, type NumberPart, type OffsetPart, type Part } from './parts.ts';

export interface Found {
  values: Map<Field, number>;
  zone?: Zone;
  /** Read by ISO_INSTANT, so that it gives an Instant and nothing else. */
  isInstant?: boolean;
}

/** The digits that must be left for the numbers that follow with nothing in between, as in `yyyyMMdd`. None, if one of them has no fixed width. */
function reservedAfter(parts: Part[], index: number): number {
  let width = 0;
  for (let next = index + 1; next < parts.length; next += 1) {
    const part = parts[next];
    const isDigits = part?.type === 'number' || (part?.type === 'fraction' && !part.hasPoint);
    if (!isDigits) break;
    spend(4);
    if (part.min !== part.max) return part.type === 'number' ? 0 : width;
    width += part.min;
  }
  return width;
}

export class Reader {
  found: Found = { values: new Map() };
  /** After a failure, this is where the text went wrong. */
  position = 0;

  constructor(
    private readonly text: string,
    private readonly settings: Settings,
  ) {}

  read(parts: Part[]): boolean {
    return parts.every((part, index) => {
      spend(FUEL_PER_PART);
      return part.type === 'number' ? this.number(part, reservedAfter(parts, index)) : this.other(part);
    });
  }

  private ahead(shape: RegExp): string {
    return shape.exec(this.text.slice(this.position, this.position + 60))?.[0] ?? '';
  }

  private skip(expected: string): boolean {
    const next = this.text.slice(this.position, this.position + expected.length);
    const fits = this.settings.ignoresCase
      ? next.toLowerCase() === expected.toLowerCase()
      : next === expected;
    if (fits) this.position += expected.length;
    return fits;
  }

  /** A field that comes twice must have the same value. */
  private take(field: Field, value: number, length: number): boolean {
    if ((this.found.values.get(field) ?? value) !== value) return false;
    this.found.values.set(field, value);
    this.position += length;
    return true;
  }

  private number({ field, min, max, sign, isShortYear }: NumberPart, reserved: number): boolean {
    const given = this.ahead(/^[+-]/);
    if (given && (sign === 'none' || (given === '+' && sign !== 'wide'))) return false;
    this.position += given.length;
    const run = this.ahead(/^\d+/).slice(0, max + reserved);
    if (run.length < min) return false;
    const taken = run.slice(0, Math.max(min, run.length - reserved));
    const isSignWrong =
      given === '-' ? Number(taken) === 0 : sign === 'wide' && (given === '+') !== taken.length > min;
    if (isSignWrong) {
      this.position -= given.length;
      return false;
    }
    return this.take(field, Number(given + taken) + (isShortYear ? 2000 : 0), taken.length);
  }

  private offset({ separator, zero, mayOmitMinutes, mayLackMinutes, hasSeconds }: OffsetPart): boolean {
    if (this.skip(zero)) return this.take(FIELDS.OFFSET_SECONDS, 0, 0);
    const sixty = `(?:${separator}[0-5]\\d)`;
    const minutes = `${sixty}{${Number(!mayOmitMinutes && !mayLackMinutes)},${hasSeconds ? 2 : 1}}`;
    const text = this.ahead(new RegExp(`^[+-][0-5]\\d${minutes}`));
    const [hours = 0, inMinutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
    const size = hours * 3600 + inMinutes * 60 + seconds;
    return (
      text !== '' && this.take(FIELDS.OFFSET_SECONDS, text.startsWith('-') ? 0 - size : size, text.length)
    );
  }

  private zoneId(): boolean {
    const fixed = this.ahead(/^((UTC|GMT|UT)?[+-]\d\d:\d\d(:\d\d)?|Z(?![a-z]))/);
    const id = fixed || this.ahead(/^[A-Za-z][\w/+-]*/);
    const zone = fixed ? zoneNamed(id) : findRegion(id);
    if (!zone) return false;
    this.found.zone = zone;
    this.position += id.length;
    return true;
  }

  private other(part: Exclude<Part, NumberPart>): boolean {
    switch (part.type) {
      case 'literal':
        return this.skip(part.text);
      case 'optional': {
        const before = {
          position: this.position,
          found: { ...this.found, values: new Map(this.found.values) },
        };
        if (!this.read(part.parts)) Object.assign(this, before);
        return true;
      }
      case 'name': {
        const names = namesIn(this.settings.locale, part.kind, part.style);
        const name = names
          .toSorted((left, right) => right.length - left.length)
          .find((one) => this.skip(one));
        return name !== undefined && this.take(part.field, names.indexOf(name) + part.field.range[0], 0);
      }
      case 'fraction': {
        if (part.hasPoint && !this.skip('.')) return true;
        const run = this.ahead(/^\d+/).slice(0, part.max);
        return (
          run.length >= part.min && this.take(FIELDS.NANO_OF_SECOND, Number(run.padEnd(9, '0')), run.length)
        );
      }
      case 'offset':
        return this.offset(part);
      case 'instant':
        this.found.isInstant = true;
        return this.read(INSTANT_PARTS);
      case 'zoneId':
        return this.zoneId();
      case 'zoneName':
        return /^(UTC|GMT|Z)$/.test(this.ahead(/^[\w/+-]+/))
          ? this.zoneId()
          : refuse('a way for a DateTimeFormatter to read the names of time zones other than UTC and GMT');
    }
  }
}
