import { spend } from '../../budget.ts';
import { asDecimal, isNumber, type FeelNumber } from '../decimals.ts';
import { FeelFunction, isContext, joined, STEP_FUEL, type FeelContext, type FeelValue } from '../values.ts';
import { camundaTemporalText, isoText } from './temporal-text.ts';

const LEAST_PLAIN_EXPONENT = -6;

/** As Java writes a `BigDecimal`: with its scale, and with an exponent if it is tiny or its scale is negative. */
function numberText(number: FeelNumber): string {
  const { big, scale } = asDecimal(number);
  const exponent = big.eq(0) ? -scale : big.e;
  spend(Math.abs(scale));
  if (scale >= 0 && exponent >= LEAST_PLAIN_EXPONENT) return big.toFixed(scale);
  const [digits] = big.toExponential(exponent + scale).split('e');
  return `${digits}E${exponent < 0 ? '' : '+'}${exponent}`;
}

/** feel-scala keeps the functions of a context apart from its entries. */
function entriesOf(context: FeelContext): [string, FeelValue][] {
  return [...context].filter(([, entry]) => !(entry instanceof FeelFunction));
}

/** As `string()` writes a value that is inside another. Text is put in quotes, and nothing in it is escaped. */
export function camundaText(value: FeelValue): string {
  spend(STEP_FUEL * 3);
  if (isNumber(value)) return numberText(value);
  if (typeof value === 'string') return `"${value}"`;
  if (value === null || typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return `[${joined(value.map(camundaText), ', ')}]`;
  if (isContext(value)) {
    const entries = entriesOf(value).map(([key, entry]) => `${key}:${camundaText(entry)}`);
    return `{${joined(entries, ', ')}}`;
  }
  if (value.kind === 'function') return `function(${value.parameters?.join(', ') ?? ''})`;
  if (value.kind !== 'range') return camundaTemporalText(value);
  const ends = `${camundaText(value.start)}..${camundaText(value.end)}`;
  return `${value.startIncluded ? '[' : '('}${ends}${value.endIncluded ? ']' : ')'}`;
}

/** Jackson writes the code of a control character in capitals. */
function jsonString(text: string): string {
  spend(text.length);
  return JSON.stringify(text).replace(/\\(?:u(00..)|[^])/g, (escape, code?: string) =>
    code ? `\\u${code.toUpperCase()}` : escape,
  );
}

export function camundaJson(value: FeelValue): string {
  spend(STEP_FUEL * 3);
  if (typeof value === 'string') return jsonString(value);
  if (value === null || typeof value === 'boolean' || isNumber(value)) return camundaText(value);
  if (Array.isArray(value)) return `[${joined(value.map(camundaJson), ',')}]`;
  if (isContext(value)) {
    const entries = entriesOf(value).map(([key, entry]) => `${jsonString(key)}:${camundaJson(entry)}`);
    return `{${joined(entries, ',')}}`;
  }
  return jsonString(
    value.kind === 'function' || value.kind === 'range' ? camundaText(value) : isoText(value),
  );
}
