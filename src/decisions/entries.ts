import { spend } from '../languages/budget.ts';
import { CodeError } from '../languages/errors.ts';
import { fromValue } from '../languages/feel/convert.ts';
import { evaluate, passes } from '../languages/feel/evaluate.ts';
import type { Evaluator } from '../languages/feel/iterate.ts';
import { parseExpression, parseUnaryTests } from '../languages/feel/parser.ts';
import type { Scope } from '../languages/feel/scope.ts';
import type { FeelValue } from '../languages/feel/values.ts';
import type { LanguageName } from '../languages/language.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf, descendantsOf } from '../model/xml/query.ts';
import { contextFor } from './foreign-context.ts';
import type { DmnFile } from './graph.ts';
import type { Site } from './site.ts';
import { partOf, sourceOf } from './xml.ts';

export type InputTest = (input: FeelValue, scope: Scope) => boolean;

const PYTHON_INPUT = 'dmninputexpr';
const FOREIGN_FUEL = 100;
/** A method or one of Flowable's functions. FEEL would parse the call, and then not find it. */
const JUEL_CALL = /(\.|\bfn_)\w+\(/;
/** What a table editor writes, which other languages would parse and get wrong: `true`, `"a", "b"`, a date. */
const PLAIN_FEEL = /^(true|false|null)$|^("[^"]*"|-?[\d.]+)\s*,|^date and time\(/;
const LANGUAGE_NAMES: readonly [RegExp, LanguageName][] = [
  [/feel/i, 'feel'],
  [/juel|^uel$/i, 'juel'],
  [/javascript|ecmascript|^js$/i, 'javascript'],
  [/python|jython/i, 'python'],
  [/groovy/i, 'groovy'],
];

function languageNamed(declared: string | undefined): LanguageName | undefined {
  return LANGUAGE_NAMES.find(([pattern]) => pattern.test(declared ?? ''))?.[1];
}

/** SpiffWorkflow reads an input with no expression from the variable that its label names. */
export function isNamedByLabel(input: XmlElement): boolean {
  return !sourceOf(partOf(input, 'inputExpression')) && attributeOf(input, 'label') !== undefined;
}

/** The interpreters that a file's entries can need. */
export function languagesIn({ definitions, flavor }: DmnFile): LanguageName[] {
  const elements = [definitions, ...descendantsOf(definitions)];
  const declared = elements.flatMap(
    (element) => languageNamed(attributeOf(element, 'expressionLanguage')) ?? [],
  );
  const mayBePython =
    flavor.prefers === 'python' ||
    elements.some((element) => element.localName === 'input' && isNamedByLabel(element));
  const mayBeJuel =
    flavor.prefers === 'juel' ||
    flavor.continuesInputs ||
    elements.some((element) => /^[$#]\{/.test(sourceOf(element)));
  return [
    ...declared,
    ...(mayBePython ? (['python'] as const) : []),
    ...(mayBeJuel ? (['juel'] as const) : []),
  ];
}

/** The languages to try an entry in, in order. */
function candidatesFor(element: XmlElement, { file }: Site['node'], isTest: boolean): LanguageName[] {
  const own = attributeOf(element, 'expressionLanguage');
  const declared = languageNamed(own);
  if (own && !declared) throw new CodeError('unsupported', `The language "${own}" is not supported`);
  if (declared) return [declared];
  if (/^[$#]\{/.test(sourceOf(element))) return ['juel'];
  const inherited = languageNamed(attributeOf(file.definitions, 'expressionLanguage'));
  if (inherited && inherited !== 'feel') return [inherited];
  const { prefers, continuesInputs } = file.flavor;
  if (continuesInputs) return JUEL_CALL.test(sourceOf(element)) ? ['juel', 'feel'] : ['feel', 'juel'];
  if (!prefers || (prefers === 'juel' && isTest)) return ['feel'];
  return PLAIN_FEEL.test(sourceOf(element)) ? ['feel', prefers] : [prefers, 'feel'];
}

/** Compiles in the first language that can, or throws the first one's fault. */
function firstThatParses<Compiled>(
  languages: LanguageName[],
  compile: (language: LanguageName) => Compiled,
): Compiled {
  let firstFault: unknown;
  for (const language of languages) {
    try {
      return compile(language);
    } catch (error) {
      if (!(error instanceof CodeError)) throw error;
      firstFault ??= error;
    }
  }
  throw firstFault;
}

function compileForeign(written: LanguageName, source: string, site: Site): Evaluator {
  const language = written === 'juel' && !/[$#]\{/.test(source) ? 'bare' : written;
  const mode = language === 'javascript' || language === 'groovy' ? 'script' : 'expression';
  const program = site.languages.compile({ language, source, mode });
  return (scope) => {
    spend(FOREIGN_FUEL);
    return fromValue(program(contextFor(scope)));
  };
}

/** A literal expression, an input's expression or an output entry. An empty one is null. */
export function compileLiteral(element: XmlElement | undefined, site: Site): Evaluator {
  const source = sourceOf(element);
  if (!element || !source) return () => null;
  return firstThatParses(candidatesFor(element, site.node, false), (language): Evaluator => {
    if (language !== 'feel') return compileForeign(language, source, site);
    const expression = parseExpression(source, site.vocabulary);
    return (scope) => evaluate(expression, scope);
  });
}

/** SpiffWorkflow's entries: a condition on `?`, the right half of a comparison, or a value to equal. */
function pythonCondition(entry: string, inputVariable: string): string {
  const condition = entry.replace(
    /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|\?/g,
    (_, text?: string) => text ?? PYTHON_INPUT,
  );
  if (condition !== entry || entry.split(/\W+/).includes(inputVariable)) return condition;
  return /^([<>]|[=!]=|(not\s+)?in\b|is\b)/.test(entry)
    ? `${PYTHON_INPUT} ${entry}`
    : `${PYTHON_INPUT} == ${entry}`;
}

function conditionOf(entry: string, language: LanguageName, inputVariable: string, { node }: Site): string {
  if (language === 'python') return pythonCondition(entry, inputVariable);
  if (language !== 'juel' || !node.file.flavor.continuesInputs || /^[$#]\{/.test(entry)) return entry;
  return /^([<>.]|[=!]=)/.test(entry) ? `${inputVariable} ${entry}` : `${inputVariable} == ${entry}`;
}

/** An input entry. In a language other than FEEL it is a condition on the column's input variable. */
export function compileTest(
  cell: XmlElement,
  input: XmlElement,
  inputVariable: string,
  site: Site,
): InputTest {
  const source = sourceOf(cell);
  if (source === '' || source === '-') return () => true;
  const candidates = candidatesFor(cell, site.node, true);
  return firstThatParses(
    isNamedByLabel(input) ? [...candidates, 'python'] : candidates,
    (language): InputTest => {
      if (language === 'feel') {
        const tests = parseUnaryTests(source, site.vocabulary);
        return (value, scope) => passes(tests, value, scope);
      }
      const condition = compileForeign(language, conditionOf(source, language, inputVariable, site), site);
      return (value, scope) => condition(scope.withEntry(PYTHON_INPUT, value)) === true;
    },
  );
}
