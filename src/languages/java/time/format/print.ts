import { spend } from '../../../budget.ts';
import { raise } from '../../raise.ts';
import { refuse } from '../../things.ts';
import { NANOS_PER_SECOND, padded } from '../civil.ts';
import { FIELDS, valueOf } from '../fields.ts';
import { inEnglishOnly, namesIn } from '../locales.ts';
import { Point } from '../point.ts';
import { abbreviationAt } from '../zone-names.ts';
import { offsetText, type Zone } from '../zones.ts';
import type { Formatter } from './formatter.ts';
import { FUEL_PER_PART, type NumberPart, type OffsetPart, type Part } from './parts.ts';

function numberText({ field, min, max, sign, isShortYear }: NumberPart, value: number): string {
  if (isShortYear) return padded(Math.abs(value) % 100);
  const text = padded(Math.abs(value), min);
  if (text.length > max || (value < 0 && sign === 'none')) {
    const reason = text.length > max ? `exceeds the maximum print width of ${max}` : 'cannot be negative';
    raise('DateTimeException', `Field ${field.label} cannot be printed as the value ${value} ${reason}`);
  }
  return (value < 0 ? '-' : sign === 'wide' && text.length > min ? '+' : '') + text;
}

export function printedOffset(part: Omit<OffsetPart, 'type'>, offset: number): string {
  const shown = part.hasSeconds ? offset : offset - (offset % 60);
  if (shown === 0) return part.zero;
  const text = offsetText(shown, part.separator);
  return part.mayOmitMinutes && shown % 3600 === 0 ? text.slice(0, 3) : text;
}

class Printer {
  constructor(
    private readonly point: Point,
    private readonly zone: Zone | undefined,
    private readonly locale: string,
  ) {}

  print(parts: Part[]): string {
    spend(parts.length * FUEL_PER_PART);
    return parts.map((part) => this.textOf(part)).join('');
  }

  /** An optional section is left out if anything that it asks for is missing. */
  private has(part: Part): boolean {
    const { point, zone } = this;
    if (part.type === 'number' || part.type === 'name') return point.has(part.field.needs);
    if (part.type === 'zoneId' && part.isRegionOnly) return zone?.isOffset === false;
    if (part.type === 'zoneId' || part.type === 'zoneName') return zone !== undefined;
    return part.type === 'literal' || part.type === 'optional' || point.has(part.type);
  }

  private textOf(part: Part): string {
    const { point, locale } = this;
    switch (part.type) {
      case 'literal':
        return part.text;
      case 'optional':
        return part.parts.every((inner) => this.has(inner)) ? this.print(part.parts) : '';
      case 'number':
        return numberText(part, valueOf(point, part.field));
      case 'name':
        return namesIn(locale, part.kind, part.style)[valueOf(point, part.field) - part.field.range[0]] ?? '';
      case 'fraction': {
        const all = padded(valueOf(point, FIELDS.NANO_OF_SECOND) % NANOS_PER_SECOND, 9);
        const shown = all.replace(/0+$/, '').padEnd(part.min, '0').slice(0, part.max);
        return shown && part.hasPoint ? `.${shown}` : shown;
      }
      case 'offset':
        return printedOffset(part, valueOf(point, FIELDS.OFFSET_SECONDS));
      case 'instant':
        valueOf(point, FIELDS.INSTANT_SECONDS);
        return Point.at('Instant', point.nanos).toString();
      case 'zoneId':
        return this.requiredZone().id;
      case 'zoneName': {
        const zone = this.requiredZone();
        inEnglishOnly(locale, 'the names of time zones');
        if (!point.has('instant') && !(point.has('day') && point.has('time')))
          refuse('the name of a time zone for what has no date and time');
        return abbreviationAt(zone, (point.has('instant') ? point : point.as('ZonedDateTime', zone)).second);
      }
    }
  }

  private requiredZone(): Zone {
    const message = `Unable to extract ZoneId from temporal ${this.point.toString()}`;
    return this.zone ?? raise('DateTimeException', message);
  }
}

export function print({ parts, settings: { zone, locale } }: Formatter, given: Point): string {
  const point = zone && given.has('instant') ? Point.at('ZonedDateTime', given.nanos, zone) : given;
  return new Printer(point, point.kind === 'ZonedDateTime' ? point.zone : zone, locale).print(parts);
}
