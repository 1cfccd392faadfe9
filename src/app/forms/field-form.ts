import { sameValue, temporal, toText, type Value, type Variables } from '../../languages/values.ts';
import type { FormField } from '../../model/forms.ts';
import type { Expression } from '../../model/graph.ts';
import { guessType, parseTyped } from '../ui/typed-text.ts';
import { only, valueAt, withValueAt, type FormDefinition } from './definition.ts';
import type { Component } from './schema.ts';

/** A field of the model, or one that is offered for a condition. */
export interface Field extends FormField {
  description?: string;
  /** Nothing says what type it has, so that follows from what is typed. */
  isUntyped?: boolean;
  /** The Java engines keep a date field as a java.util.Date, even one with no time of day. */
  isMoment?: boolean;
}

const MAX_RADIO_CHOICES = 4;
/** What the Java engines take a date field's pattern to be. */
const USUAL_DATE_PATTERN = 'dd/MM/yyyy';

const pathOf = ({ variable, members = [] }: Field): string[] => [variable, ...members];
/** A variable's own name will not do, since form-js reads a dot in it as a path. */
const keyAt = (index: number): string => `field${index}`;

const hasTimeOfDay = ({ datePattern = '' }: Field): boolean => /[Hh]/.test(datePattern);

function controlOf(field: Field): Component {
  const { required, min, max, minLength, maxLength, choices, label } = field;
  switch (field.type) {
    case 'boolean':
      // To form-js a required box must be ticked. To the engines, false is an answer too.
      return { type: 'checkbox', label };
    case 'integer':
      return { type: 'number', label, decimalDigits: 0, validate: { required, min, max } };
    case 'number':
      return { type: 'number', label, validate: { required, min, max } };
    case 'date':
      return {
        type: 'datetime',
        subtype: hasTimeOfDay(field) ? 'datetime' : 'date',
        timeSerializingFormat: 'utc_offset',
        dateLabel: label,
        validate: { required },
      };
    case 'choice': {
      const type = choices.length > MAX_RADIO_CHOICES ? 'select' : 'radio';
      return { type, label, values: choices, validate: { required } };
    }
    case 'text':
      return { type: 'textfield', label, validate: { required, minLength, maxLength } };
  }
}

/** A date as ISO text, from that or from the field's own pattern. */
function shownDate(field: Field, text: string): string | null {
  const isIso = /^\d{4}-\d\d-\d\d/.test(text);
  if (isIso && !hasTimeOfDay(field)) return text.slice(0, 10);
  if (isIso && text.includes('T')) return text;
  const pattern = isIso ? 'yyyy-MM-dd HH:mm' : (field.datePattern ?? USUAL_DATE_PATTERN);
  const letters = (pattern.replaceAll('h', 'H').match(/y+|M+|d+|H+|m+/g) ?? []).map((run) => run.charAt(0));
  const numbers = text.match(/\d+/g) ?? [];
  const part = (letter: string) => numbers[letters.indexOf(letter)]?.padStart(2, '0');
  const day = ['y', 'M', 'd'].map(part);
  if (!day.every(Boolean)) return null;
  return hasTimeOfDay(field) ? `${day.join('-')}T${part('H') ?? '00'}:${part('m') ?? '00'}` : day.join('-');
}

function shownValue(field: Field, value: Value): Value {
  const text = toText(value);
  switch (field.type) {
    case 'boolean':
      return text === 'true';
    case 'integer':
    case 'number':
      return text.trim() && Number.isFinite(Number(text)) ? Number(text) : null;
    case 'date':
      return shownDate(field, text);
    case 'choice':
      return text || null;
    case 'text':
      return text;
  }
}

function writtenValue(field: Field, entered: Value): Value {
  if (typeof entered !== 'string') return entered;
  if (field.type === 'date' && hasTimeOfDay(field)) return temporal('dateTime', entered);
  if (field.type === 'date')
    return field.isMoment ? temporal('dateTime', `${entered}T00:00:00`) : temporal('date', entered);
  if (!field.isUntyped) return entered;
  const parsed = parseTyped(entered, guessType(entered));
  if ('problem' in parsed) throw new Error(`${field.label}: ${parsed.problem}`);
  return parsed.value;
}

export function fieldForm(
  fields: readonly Field[],
  variables: Variables,
  evaluate: (initial: Expression) => Value,
): FormDefinition {
  const components = fields.map((field, index) => ({
    ...controlOf(field),
    id: keyAt(index),
    key: keyAt(index),
    readonly: field.readonly,
    // Nobody could mend what a rule finds in it.
    ...(field.readonly && { validate: {} }),
    description: field.description,
  }));
  const visible = components.filter((_, index) => !fields[index]?.isHidden);
  const initialOf = (field: Field): Value =>
    shownValue(field, valueAt(variables, pathOf(field)) ?? (field.initial && evaluate(field.initial)));
  const data = fields.map((field, index): [string, Value] => [keyAt(index), initialOf(field)]);
  const toVariables = (entered: Variables, shown: Variables): Variables => {
    let result = variables;
    const names: string[] = [];
    for (const [index, field] of fields.entries()) {
      const value = field.isHidden ? initialOf(field) : (entered[keyAt(index)] ?? null);
      const isSet = (valueAt(variables, pathOf(field)) ?? null) !== null;
      if (field.isHidden && isSet) continue;
      if (field.readonly && (isSet || field.initial?.kind !== 'constant')) continue;
      names.push(field.variable);
      if (isSet && sameValue(value, shown[keyAt(index)])) continue;
      result = withValueAt(result, pathOf(field), writtenValue(field, value));
    }
    return only(result, names);
  };
  return { schema: { type: 'default', components: visible }, data: Object.fromEntries(data), toVariables };
}
