import { CodeError } from '../languages/errors.ts';
import { BUILT_INS_OF } from '../languages/feel/built-ins.ts';
import { defineFunction } from '../languages/feel/calls.ts';
import { collect, filter, itemsOf, quantify, type Evaluator, type Loop } from '../languages/feel/iterate.ts';
import { normalName } from '../languages/feel/names.ts';
import type { Scope } from '../languages/feel/scope.ts';
import { ANY } from '../languages/feel/types.ts';
import { FeelFunction, reserveItems, type FeelValue } from '../languages/feel/values.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf } from '../model/xml/query.ts';
import { compileLiteral } from './entries.ts';
import { at } from './faults.ts';
import { fitted, type Site } from './site.ts';
import { DecisionTable } from './table.ts';
import { partOf, partsOf, sourceOf } from './xml.ts';

type Compiler = (element: XmlElement, site: Site) => Evaluator;

const nameOf = (element: XmlElement | undefined): string => normalName(attributeOf(element, 'name') ?? '');

export function expressionIn(holder: XmlElement | undefined): XmlElement | undefined {
  return holder?.children.find(({ localName }) => COMPILERS.has(localName));
}

/** Gives the value the type that `declaration` names, if it names one. */
function typed(evaluator: Evaluator, declaration: XmlElement | undefined, site: Site): Evaluator {
  const type = site.findType(attributeOf(declaration, 'typeRef'));
  return (scope) => {
    reserveItems(1);
    return fitted(evaluator(scope), type, site.node, scope);
  };
}

/** An empty box is null. */
export function compileBoxed(element: XmlElement | undefined, site: Site): Evaluator {
  const compile = element && COMPILERS.get(element.localName);
  if (!element || !compile) return () => null;
  // Tools write the type of one result on these two, although they give a function or may give a list.
  const keepsType = compile !== compileFunction && compile !== compileTable;
  return typed(compile(element, site), keepsType ? element : undefined, site);
}

const compilePart = (element: XmlElement, part: string, site: Site): Evaluator =>
  compileBoxed(expressionIn(partOf(element, part)), site);

const compileItems = (element: XmlElement, site: Site): Evaluator[] =>
  element.children
    .filter(({ localName }) => COMPILERS.has(localName))
    .map((item) => compileBoxed(item, site));

/** An entry with no name is the context's result. */
function compileContext(element: XmlElement, site: Site): Evaluator {
  const entries = partsOf(element, 'contextEntry').map((entry) => {
    const variable = partOf(entry, 'variable');
    const name = nameOf(variable);
    const value = at(name ? `Entry "${name}"` : 'Result', () => compileBoxed(expressionIn(entry), site));
    return {
      name,
      value: expressionIn(entry)?.localName === 'functionDefinition' ? value : typed(value, variable, site),
    };
  });
  return (outer) => {
    const context = new Map<string, FeelValue>();
    const scope = outer.with(context);
    for (const { name, value } of entries) {
      if (!name) return value(scope);
      context.set(name, value(scope));
    }
    return context;
  };
}

function compileList(element: XmlElement, site: Site): Evaluator {
  const items = compileItems(element, site);
  return (scope) => items.map((item) => item(scope));
}

function compileRelation(element: XmlElement, site: Site): Evaluator {
  const columns = partsOf(element, 'column').map(nameOf);
  const rows = partsOf(element, 'row').map((row, index) =>
    at(`Row ${index + 1}`, () => compileItems(row, site)),
  );
  return (scope) => {
    reserveItems(rows.length * columns.length);
    return rows.map((cells) => new Map(columns.map((name, index) => [name, cells[index]?.(scope) ?? null])));
  };
}

function compileInvocation(element: XmlElement, site: Site): Evaluator {
  const target = expressionIn(element);
  const source = sourceOf(target);
  // Tools give this box the type of the call's result, so its own type is not applied.
  const callee =
    target?.localName === 'literalExpression' ? compileLiteral(target, site) : compileBoxed(target, site);
  const bindings = partsOf(element, 'binding').map((binding) => ({
    name: nameOf(partOf(binding, 'parameter')),
    value: compileBoxed(expressionIn(binding), site),
  }));
  return (scope) => {
    const called = callee(scope) ?? BUILT_INS_OF[site.node.file.variant].get(source);
    if (!(called instanceof FeelFunction)) {
      throw new CodeError(
        'runtime',
        `"${source}" cannot be invoked: it is no function or required knowledge model`,
      );
    }
    return called.call(new Map(bindings.map(({ name, value }) => [name, value(scope)])), scope);
  };
}

/** `wrap` lets a knowledge model add to its body. */
export function compileFunction(
  element: XmlElement,
  site: Site,
  wrap = (body: Evaluator) => body,
): Evaluator {
  const kind = attributeOf(element, 'kind') ?? 'FEEL';
  const { checksTypes } = site.node.file.flavor;
  const parameters = partsOf(element, 'formalParameter').map((parameter) => ({
    name: nameOf(parameter),
    type: (checksTypes ? site.findType(attributeOf(parameter, 'typeRef')) : undefined) ?? ANY,
  }));
  const refuse = (): never => {
    throw new CodeError('unsupported', `${kind} functions cannot run here`);
  };
  const body = wrap(kind.toUpperCase() === 'FEEL' ? compileBoxed(expressionIn(element), site) : refuse);
  return (scope) => defineFunction(parameters, body, scope);
}

function compileConditional(element: XmlElement, site: Site): Evaluator {
  const condition = compilePart(element, 'if', site);
  const whenTrue = compilePart(element, 'then', site);
  const otherwise = compilePart(element, 'else', site);
  return (scope) => {
    const verdict = condition(scope);
    if (verdict !== null && typeof verdict !== 'boolean') return null;
    return verdict ? whenTrue(scope) : otherwise(scope);
  };
}

/** Unlike those of an expression, a boxed filter or quantifier is null once its condition gives no truth value. */
function whileBoolean(
  condition: Evaluator,
  scope: Scope,
  walk: (condition: Evaluator) => FeelValue,
): FeelValue {
  const { variant, reasons } = scope.environment;
  let isBoolean = true;
  const result = walk((inner) => {
    const verdict = condition(inner);
    isBoolean &&= verdict === null || typeof verdict === 'boolean';
    return verdict;
  });
  return isBoolean || variant === 'earlier'
    ? result
    : reasons.note('a condition gives neither true nor false');
}

function compileFilter(element: XmlElement, site: Site): Evaluator {
  const [source, match] = [compilePart(element, 'in', site), compilePart(element, 'match', site)];
  return (scope) => whileBoolean(match, scope, (condition) => filter(source(scope), condition, scope));
}

function loopsOf(element: XmlElement, site: Site): Loop[] {
  const source = compilePart(element, 'in', site);
  const name = normalName(attributeOf(element, 'iteratorVariable') ?? 'item');
  return [{ name, items: (scope) => itemsOf(source(scope), scope) }];
}

function compileFor(element: XmlElement, site: Site): Evaluator {
  const [loops, body] = [loopsOf(element, site), compilePart(element, 'return', site)];
  return (scope) => collect(loops, body, scope);
}

function quantifier(kind: 'some' | 'every'): Compiler {
  return (element, site) => {
    const [loops, body] = [loopsOf(element, site), compilePart(element, 'satisfies', site)];
    return (scope) => whileBoolean(body, scope, (condition) => quantify(kind, loops, condition, scope));
  };
}

function compileTable(element: XmlElement, site: Site): Evaluator {
  const table = new DecisionTable(element, site);
  return (scope) => table.evaluate(scope).value;
}

const COMPILERS: ReadonlyMap<string, Compiler> = new Map<string, Compiler>([
  ['literalExpression', compileLiteral],
  ['decisionTable', compileTable],
  ['context', compileContext],
  ['list', compileList],
  ['relation', compileRelation],
  ['invocation', compileInvocation],
  ['functionDefinition', compileFunction],
  ['conditional', compileConditional],
  ['filter', compileFilter],
  ['for', compileFor],
  ['some', quantifier('some')],
  ['every', quantifier('every')],
]);
