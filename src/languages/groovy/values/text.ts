import { isInstance } from '../../java/classes.ts';
import { iterate } from '../../java/collections/iteration.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { MapView } from '../../java/collections/views.ts';
import { callMethod } from '../../java/members.ts';
import { compareTexts, hashOfText, joined, textOf } from '../../java/objects.ts';
import { findText } from '../../java/signatures.ts';
import { classNameOf, Closure, JavaObject, type Thing } from '../../java/things.ts';
import type { Value } from '../../values.ts';

/** As Groovy's `toString`, `println` and templates give it. `inspect` puts text in quotes. */
export function groovyText(thing: Thing, inspects = false): string {
  // A range is listed, unless it is an item of something else.
  const textOfPart = (part: Thing): string =>
    isInstance(part, 'Range') ? textOf(part) : groovyText(part, inspects);
  if (inspects && isInstance(thing, 'CharSequence'))
    return `'${textOf(thing).replaceAll('\\', '\\\\').replaceAll('\n', '\\n')}'`;
  if (thing instanceof JavaMap) {
    const entries = joined(
      thing.entries(),
      ', ',
      ({ key, value }) => `${textOfPart(key)}:${textOfPart(value)}`,
    );
    return `[${entries || ':'}]`;
  }
  if (Array.isArray(thing) && classNameOf(thing) === 'char[]') return joined(thing, '', textOf);
  return Array.isArray(thing) || thing instanceof MapView || isInstance(thing, 'Range')
    ? `[${joined(iterate(thing), ', ', textOfPart)}]`
    : textOf(thing);
}

const embedded = (value: Thing): Thing =>
  value instanceof Closure && value.parameterCount === 0 ? value.call() : value;

/** A template. It is not equal to a String, so `['a'].contains("$x")` is false, and it reads its values each time. */
export class GString extends JavaObject {
  readonly className = 'groovy.lang.GString';

  constructor(
    readonly texts: readonly string[],
    readonly values: readonly Thing[],
  ) {
    super();
  }

  override toString(): string {
    const parts = this.texts.flatMap((text, index) =>
      index === 0 ? [text] : [this.values[index - 1] ?? null, text],
    );
    return joined(parts, '', (part) => groovyText(embedded(part)));
  }

  override equals(other: Thing): boolean {
    return other instanceof GString && other.toString() === this.toString();
  }

  override hashCode(): number {
    return (37 + hashOfText(this.toString())) | 0;
  }

  override compareTo(other: Thing): number | undefined {
    const text = findText(other);
    return text === undefined ? undefined : compareTexts(this.toString(), text);
  }

  override isTrue(): boolean {
    return this.toString() !== '';
  }

  override stored(): Value {
    return this.toString();
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    return /^(equals|hashCode|getClass|is|with|tap|plus)$/.test(name)
      ? undefined
      : callMethod(this.toString(), name, args);
  }
}
