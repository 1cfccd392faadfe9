import { toStorable } from '../bounds.ts';
import { CodeError } from '../errors.ts';
import {
  CURRENT_EDITION,
  hasEarlierLanguages,
  type Edition,
  type Language,
  type Program,
} from '../language.ts';
import type { Library } from '../library.ts';
import { guarded } from './calls.ts';
import { toValue } from './convert.ts';
import { evaluate } from './evaluate.ts';
import { shortened } from './null-reasons.ts';
import { parseExpression } from './parser.ts';
import { Environment, Scope, type ProjectFunctions } from './scope.ts';
import type { Expression } from './syntax.ts';
import type { Variant } from './variants.ts';
import { STANDARD_NAMES } from './vocabulary.ts';

/** The names in an expression that is nothing but names, joined by words that prose uses too. */
function bareNames(node: Expression): string[] | undefined {
  if (node.kind === 'name') return [node.name];
  let parts: Expression[];
  if (node.kind === 'and' || node.kind === 'or') parts = [node.left, node.right];
  else if (node.kind === 'in') parts = [node.operand, ...node.tests.map(({ expression }) => expression)];
  else return undefined;
  const names = parts.map(bareNames);
  return names.every((found) => found !== undefined) ? names.flat() : undefined;
}

/** "amount is high" is a legal name in FEEL, so only the variables can tell that it is prose. */
function proseCheck(expression: Expression, source: string): ((scope: Scope) => void) | undefined {
  const phrases = bareNames(expression)?.filter((name) => name.includes(' ')) ?? [];
  const [phrase] = phrases;
  if (phrase === undefined || source.includes('`')) return undefined;
  return (scope) => {
    if (phrases.some((name) => scope.lookUp(name) !== undefined)) return;
    throw new CodeError('syntax', `"${phrase.slice(0, 80)}" is neither FEEL nor the name of a variable`, 1);
  };
}

function compileAs(variant: Variant, source: string, project: ProjectFunctions | undefined): Program {
  const expression = guarded(() => parseExpression(source, { names: STANDARD_NAMES, variant }));
  const refuseProse = guarded(() => proseCheck(expression, source));
  return (context) =>
    guarded(() => {
      const scope = new Scope(new Environment(context, variant, project));
      refuseProse?.(scope);
      const result = evaluate(expression, scope);
      if (result === null && variant !== 'earlier')
        scope.environment.reasons.tell(shortened(source), context);
      return toValue(result);
    });
}

/** Code does not know its engine until it runs, so it is read again if that turns out to be Camunda. */
function compile(source: string, project: ProjectFunctions | undefined, edition: Edition): Program {
  if (hasEarlierLanguages(edition)) return compileAs('earlier', source, project);
  const standard = compileAs('standard', source, project);
  let camunda: Program | undefined;
  return (context) => {
    if (!context.rules?.usesFeelScala) return standard(context);
    return (camunda ??= compileAs('camunda', source, project))(context);
  };
}

export function createFeel(library?: Library, edition = CURRENT_EDITION): Language {
  const project: ProjectFunctions | undefined = library && {
    functionNames: () => [...library.definitions.keys()],
    callFunction: (name, args, context) => toStorable(library.call(name, args, context)),
  };
  return { compile: ({ source }) => compile(source, project, edition) };
}
