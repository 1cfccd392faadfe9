import { CodeError } from '../languages/errors.ts';
import { textOf, toValue } from '../languages/feel/convert.ts';
import { Decimal, isWhole } from '../languages/feel/decimals.ts';
import { passes } from '../languages/feel/evaluate.ts';
import type { Evaluator } from '../languages/feel/iterate.ts';
import { normalName } from '../languages/feel/names.ts';
import { parseUnaryTests } from '../languages/feel/parser.ts';
import type { Scope } from '../languages/feel/scope.ts';
import { parseDateTime } from '../languages/feel/temporal-text.ts';
import { asList, type FeelValue } from '../languages/feel/values.ts';
import { describeValue } from '../languages/values.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf } from '../model/xml/query.ts';
import { compileLiteral, isNamedByLabel, type InputTest } from './entries.ts';
import { inputVariableOf } from './flavors.ts';
import { adaptInput } from './item-definitions.ts';
import type { Site } from './site.ts';
import { partOf, sourceOf } from './xml.ts';

export interface InputColumn {
  element: XmlElement;
  variable: string;
  value: Evaluator;
  /** False for a value outside the column's input values, which not even `-` matches. */
  allows: InputTest;
}

export interface OutputColumn {
  name: string;
  convert(value: FeelValue): FeelValue;
  /** Undefined if the column has no default. */
  fallback: Evaluator | undefined;
  rank(value: FeelValue, scope: Scope): number;
}

/** Camunda 7's column types. */
function converted(value: FeelValue, typeName: string): FeelValue {
  if (value instanceof Decimal && !isWhole(value)) return converted(value.float, typeName);
  if (value === null || (typeof value === 'object' && !(value instanceof Decimal))) return value;
  const text = textOf(value);
  const refuse = (): never => {
    throw new CodeError(
      'runtime',
      `${describeValue(toValue(value))} does not fit the column's type, ${typeName}`,
    );
  };
  switch (typeName) {
    case 'string':
      return text;
    case 'boolean':
      return /^(true|false)$/i.test(text) ? /^t/i.test(text) : refuse();
    case 'integer':
    case 'long':
      if (value instanceof Decimal) return value;
      return /^[+-]?\d+$/.test(text) ? Number(text) : refuse();
    case 'double':
      return text.trim() && Number.isFinite(Number(text)) ? Number(text) : refuse();
    case 'date':
      return parseDateTime(text) ?? refuse();
    default:
      return value;
  }
}

function converterFor(typed: XmlElement | undefined, site: Site): (value: FeelValue) => FeelValue {
  const reference = attributeOf(typed, 'typeRef');
  const { convertsColumns, convertsNumbers } = site.node.file.flavor;
  if (reference && convertsColumns) {
    const typeName = convertsNumbers && reference === 'number' ? 'double' : reference.toLowerCase();
    return (value) => converted(value, typeName);
  }
  const type = site.findType(reference);
  return (value) => (type && typeof value === 'string' ? adaptInput(value, type) : value);
}

/** Flowable gives an unset boolean the value false, and an unset output of the table a zero or an empty text. */
function requiring(name: string, expression: XmlElement | undefined, outputs: XmlElement[]): Evaluator {
  const output = outputs.find((other) => attributeOf(other, 'name') === name);
  return (scope) => {
    const value = scope.lookUp(name);
    if (value !== undefined) return value;
    if (attributeOf(expression, 'typeRef') === 'boolean') return false;
    if (output) return attributeOf(output, 'typeRef') === 'number' ? 0 : '';
    throw new CodeError('unknownVariable', `There is no variable "${name}"`);
  };
}

function readerOf(element: XmlElement, site: Site, outputs: XmlElement[]): Evaluator {
  const expression = partOf(element, 'inputExpression');
  const source = sourceOf(expression);
  const { needsInputs, readsInputVariables } = site.node.file.flavor;
  if (needsInputs && /^(?!true$|false$|null$)[a-z_]\w*$/i.test(source))
    return requiring(source, expression, outputs);
  const variable = readsInputVariables && !source ? inputVariableOf(element) : undefined;
  const name = isNamedByLabel(element) ? attributeOf(element, 'label') : variable;
  return name === undefined
    ? compileLiteral(expression, site)
    : (scope) => scope.lookUp(name) ?? scope.environment.missing(name);
}

export function compileInput(element: XmlElement, site: Site, outputs: XmlElement[]): InputColumn {
  const expression = partOf(element, 'inputExpression');
  const read = readerOf(element, site, outputs);
  const isUnconverted =
    site.node.file.flavor.readsInputVariables && !sourceOf(expression) && !isNamedByLabel(element);
  const convert = converterFor(isUnconverted ? undefined : expression, site);
  const listed = site.node.file.flavor.checksTypes ? sourceOf(partOf(element, 'inputValues')) : '';
  const allowed = parseUnaryTests(listed, site.vocabulary);
  return {
    element,
    variable: inputVariableOf(element),
    value: (scope) => convert(read(scope)),
    allows: (value, scope) => value === null || asList(value).every((item) => passes(allowed, item, scope)),
  };
}

export function compileOutput(
  element: XmlElement,
  unnamed: string,
  isRanked: boolean,
  site: Site,
): OutputColumn {
  const fallback = partOf(element, 'defaultOutputEntry');
  const { tests } = parseUnaryTests(
    isRanked ? sourceOf(partOf(element, 'outputValues')) : '',
    site.vocabulary,
  );
  return {
    name: normalName(attributeOf(element, 'name') ?? attributeOf(element, 'label') ?? unnamed),
    convert: converterFor(element, site),
    fallback: sourceOf(fallback) ? compileLiteral(fallback, site) : undefined,
    rank(value, scope) {
      const index = tests.findIndex((test) => passes({ negated: false, tests: [test] }, value, scope));
      return index < 0 ? tests.length : index;
    },
  };
}
