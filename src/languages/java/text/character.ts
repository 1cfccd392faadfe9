import type { Value } from '../../values.ts';
import { JavaObject, type Thing } from '../things.ts';

export class Character extends JavaObject {
  readonly className = 'java.lang.Character';

  constructor(readonly value: string) {
    super();
  }

  get code(): number {
    return this.value.charCodeAt(0);
  }

  override equals(other: Thing): boolean {
    return this.compareTo(other) === 0;
  }

  override hashCode(): number {
    return this.code;
  }

  override compareTo(other: Thing): number | undefined {
    return other instanceof Character ? this.code - other.code : undefined;
  }

  override isTrue(): boolean {
    return this.code !== 0;
  }

  override stored(): Value {
    return { $type: 'java', class: this.className, value: this.value };
  }

  override toString(): string {
    return this.value;
  }
}

/** Java's white space, which has no spaces that keep words together. */
export const isWhitespace = (sign: string): boolean =>
  /[^\S\u00a0\u2007\u202f\ufeff]/.test(sign) || (sign >= '\x1c' && sign <= '\x1f');
