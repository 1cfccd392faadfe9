import { callMethod, findFunction, findName, propertyOf, unknownVariable } from '../java/members.ts';
import { asCodeError } from '../java/program.ts';
import { fail, isNumeric, joined, textOf, type Thing } from '../java/things.ts';
import type { CodeContext } from '../../language.ts';
import type { Library } from '../../library.ts';
import { findFlowableFunction, VARIABLE_FUNCTION } from './flowable-functions.ts';
import { isEmpty, operate, toBoolean, toNumber, toTemplateText } from './operators.ts';
import type { Tree } from '../../juel/parser.ts';

export interface Setting {
  context: CodeContext;
  library: Library;
  isBare: boolean;
}

function variable(name: string, { context, library }: Setting): Thing {
  const value = findName(name, context, library);
  if (value === undefined) throw unknownVariable(name);
  return value;
}

function callFunction({ name: fullName, args: trees }: Tree & { kind: 'function' }, setting: Setting): Thing {
  const takesName = VARIABLE_FUNCTION.test(fullName);
  const args = trees.map((arg, index) =>
    takesName && index === 0 && arg.kind === 'name' ? arg.name : evaluate(arg, setting),
  );
  const flowable = findFlowableFunction(fullName, args, setting.context);
  if (flowable !== undefined) return flowable;
  const name = fullName.slice(fullName.indexOf(':') + 1);
  const result = findFunction(name, args, setting.context, setting.library);
  if (result !== undefined) return result;
  // The standard's own way to read data, from XPath.
  if (name === 'getDataObject') return variable(textOf(args[0]), setting);
  return fail(`There is no function "${fullName}"`);
}

function entryAt(target: Thing, key: Thing, context: CodeContext): Thing {
  const isIndex =
    typeof key === 'number' || (typeof key === 'string' && Array.isArray(target) && isNumeric(key));
  if (isIndex && Array.isArray(target)) {
    const index = Math.trunc(Number(key));
    return (context.rules?.indexesFromEnd ? target.at(index) : target[index]) ?? null;
  }
  return propertyOf(target, textOf(key), context);
}

/** Anything of null is null. */
function follow({ start, steps }: Tree & { kind: 'path' }, setting: Setting): Thing {
  let target = evaluate(start, setting);
  for (const step of steps) {
    const key = target === null ? null : evaluate(step.key, setting);
    if (key === null) return null;
    const args = step.args?.map((arg) => evaluate(arg, setting));
    target = args
      ? callMethod(target, textOf(key), args, setting.context)
      : entryAt(target, key, setting.context);
  }
  return target;
}

function calculate({ first, rest }: Tree & { kind: 'operations' }, setting: Setting): Thing {
  let result = evaluate(first, setting);
  for (const [operator, operand] of rest) {
    if (operator === '&&') result = toBoolean(result) && toBoolean(evaluate(operand, setting));
    else if (operator === '||') result = toBoolean(result) || toBoolean(evaluate(operand, setting));
    else result = operate(operator, result, evaluate(operand, setting), setting.context, setting.isBare);
  }
  return result;
}

export function evaluate(tree: Tree, setting: Setting): Thing {
  switch (tree.kind) {
    case 'literal':
      return tree.value;
    case 'name':
      return variable(tree.name, setting);
    case 'list':
      return tree.items.map((item) => evaluate(item, setting));
    case 'template':
      return joined(
        tree.parts.map((part) => toTemplateText(evaluate(part, setting))),
        '',
      );
    case 'embedded':
      try {
        return evaluate(tree.body, setting);
      } catch (error) {
        throw asCodeError(error, tree.line);
      }
    case 'unary': {
      const operand = evaluate(tree.operand, setting);
      if (tree.operator === 'empty') return isEmpty(operand);
      return tree.operator === '!' ? !toBoolean(operand) : -toNumber(operand);
    }
    case 'operations':
      return calculate(tree, setting);
    case 'choice':
      return evaluate(toBoolean(evaluate(tree.test, setting)) ? tree.yes : tree.no, setting);
    case 'function':
      return callFunction(tree, setting);
    case 'path':
      return follow(tree, setting);
  }
}
