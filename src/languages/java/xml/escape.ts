import { spend } from '../../budget.ts';
import { counted } from '../../sizes.ts';

const FUEL_PER_ESCAPE = 10;
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

const inDecimal = (code: number): string => `&#${code};`;
export const inTwoDigits = (code: number): string => `&#${String(code).padStart(2, '0')};`;
export const inHex = (code: number): string => `&#x${code.toString(16)};`;

/** Replaces the signs that the pattern finds. Each of Java's writers has its own choice of them. */
export function escaped(text: string, signs: RegExp, reference = inDecimal): string {
  return counted(
    text.replace(signs, (sign) => {
      spend(FUEL_PER_ESCAPE);
      return ENTITIES[sign] ?? reference(sign.codePointAt(0) ?? 0);
    }),
  );
}
