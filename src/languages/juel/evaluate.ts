import { CodeError } from '../errors.ts';
import { itemsOf } from '../java/collections/iteration.ts';
import { isInstance } from '../java/classes.ts';
import { JavaMap } from '../java/collections/map.ts';
import { findFunction, findName } from '../java/host-bean.ts';
import { resolveInNode } from '../java/json/jackson/el-resolver.ts';
import { JacksonNode } from '../java/json/jackson/node.ts';
import { targetOfChain } from '../java/json/stand-ins.ts';
import { callMethod, findProperty, propertyOf } from '../java/members.ts';
import type { Operator } from '../java/numbers/arithmetic.ts';
import { Double, findDouble, findWhole, isNumber, narrowest, toInt } from '../java/numbers/numbers.ts';
import { describe, joined, textOf } from '../java/objects.ts';
import { atLine } from '../java/program.ts';
import { fromStored, isFromPlainJson, toStored } from '../java/stored.ts';
import type { Thing } from '../java/things.ts';
import { currentWorld } from '../java/world.ts';
import { counted } from '../sizes.ts';
import { toText } from '../values.ts';
import { asBoolean, asText, fail } from './coercion.ts';
import { findFlowableFunction, VARIABLE_FUNCTION } from './flowable-functions.ts';
import { alike } from './lenient.ts';
import { calculate, equals, isEmpty, isInOrder, negate } from './operators.ts';
import type { Tree } from './parser.ts';

type Of<Kind> = Tree & { kind: Kind };

const ARITHMETIC = new Set(['+', '-', '*', '/', '%']);

const isWords = (thing: Thing): boolean =>
  typeof thing === 'string' && thing !== '' && findDouble(thing) === undefined;

const wordIn = (tree: Tree): Thing =>
  tree.kind === 'literal' && typeof tree.value === 'string' ? tree.value : null;

/** A bare expression is for no engine, and has numbers as people do: 4 / 2 is 2. */
function plainNumber(thing: Thing): Thing {
  if (typeof thing === 'bigint') return narrowest(thing);
  return thing instanceof Double && Number.isSafeInteger(thing.value)
    ? narrowest(BigInt(thing.value))
    : thing;
}

/** Works out one expression or text. A bare one is lenient wherever JUEL would surprise. */
export class Evaluator {
  private readonly numbers = new Map<string, Thing>();

  constructor(private readonly isBare: boolean) {}

  evaluate(tree: Tree): Thing {
    switch (tree.kind) {
      case 'literal':
        return tree.digits === undefined ? fromStored(tree.value) : this.number(tree.digits);
      case 'name':
        return this.variable(tree.name);
      case 'list':
        return tree.items.map((item) => this.evaluate(item));
      case 'template':
        return joined(tree.parts, '', (part) => this.text(this.evaluate(part)));
      case 'embedded':
        try {
          return this.evaluate(tree.body);
        } catch (error) {
          throw atLine(error, tree.line);
        }
      case 'unary': {
        const operand = this.evaluate(tree.operand);
        if (tree.operator === 'empty') return isEmpty(operand);
        return tree.operator === '!' ? !asBoolean(operand) : negate(operand);
      }
      case 'operations':
        return this.operations(tree);
      case 'choice':
        return this.evaluate(asBoolean(this.evaluate(tree.test)) ? tree.yes : tree.no);
      case 'function':
        return this.callFunction(tree);
      case 'path':
        return this.follow(tree);
    }
  }

  private get isOnJava(): boolean {
    return !this.isBare && currentWorld().context.rules?.runsOnJava === true;
  }

  private number(digits: string): Thing {
    let number = this.numbers.get(digits);
    if (number === undefined) {
      number = findWhole(digits, 64) ?? new Double(Number(digits));
      this.numbers.set(digits, (number = this.isBare ? plainNumber(number) : number));
    }
    return number;
  }

  /** Only on a Java engine does a list or a map have Java's text. Elsewhere it reads as JSON, and a date as ISO 8601. */
  private text(thing: Thing): string {
    const isStructure = typeof thing === 'object' && thing !== null && !isNumber(thing);
    const isData =
      Array.isArray(thing) ||
      thing instanceof JavaMap ||
      isFromPlainJson(thing) ||
      isInstance(thing, 'Dated');
    return isStructure && isData && !this.isOnJava ? toText(toStored(thing)) : asText(thing);
  }

  private variable(name: string): Thing {
    const value = findName(name);
    if (value === undefined) throw new CodeError('unknownVariable', `There is no variable "${name}"`);
    return value;
  }

  private callFunction({ name: fullName, args: trees }: Of<'function'>): Thing {
    const takesName = VARIABLE_FUNCTION.test(fullName);
    const args = trees.map((arg, index) =>
      takesName && index === 0 && arg.kind === 'name' ? arg.name : this.evaluate(arg),
    );
    const name = fullName.slice(fullName.indexOf(':') + 1);
    let result = findFlowableFunction(fullName, args);
    if (result === undefined) result = findFunction(name, args);
    if (result !== undefined) return result;
    // The standard's own way to read data, from XPath.
    if (name === 'getDataObject') return this.variable(textOf(args[0] ?? null));
    return fail(`There is no function "${fullName}"`);
  }

  private entryAt(target: NonNullable<Thing>, key: Thing): Thing {
    if (target instanceof JavaMap) return target.get(this.isBare && !target.entryOf(key) ? asText(key) : key);
    // Of the Java engines, only Activiti and Flowable look into Jackson's nodes.
    if (target instanceof JacksonNode && (!this.isOnJava || currentWorld().context.rules?.indexesFromEnd))
      return resolveInNode(target, key);
    if (this.isBare && key === 'length' && (typeof target === 'string' || Array.isArray(target)))
      return target.length;
    if (!Array.isArray(target) && !isInstance(target, 'List')) return propertyOf(target, asText(key));
    const index = typeof key === 'string' ? findWhole(key, 32) : key;
    if (index === undefined || !isNumber(index)) {
      const value = findProperty(target, asText(key));
      return value === undefined ? fail(`A list has no property ${describe(key)}`) : value;
    }
    const items = Array.isArray(target) ? target : itemsOf(target);
    return (
      (currentWorld().context.rules?.indexesFromEnd ? items.at(toInt(index)) : items[toInt(index)]) ?? null
    );
  }

  /** A property of null is null, but a call on null is a fault. */
  private follow({ start, steps }: Of<'path'>): Thing {
    let target = this.evaluate(start);
    for (const [index, step] of steps.entries()) {
      if (target === null && (!step.args || this.isBare)) continue;
      const key = this.evaluate(step.key);
      if (step.isKeyword && this.isOnJava)
        fail(`"${textOf(key)}" is a keyword in JUEL. Write ['${textOf(key)}'] in place of the dot`);
      const next = steps[index + 1];
      if (step.args)
        target = callMethod(
          next?.args ? targetOfChain(target, textOf(key), wordIn(next.key)) : target,
          textOf(key),
          step.args.map((arg) => this.evaluate(arg)),
        );
      else target = key === null || target === null ? null : this.entryAt(target, key);
    }
    return target;
  }

  private operations({ first, rest }: Of<'operations'>): Thing {
    let result = this.evaluate(first);
    for (const [operator, operand] of rest) {
      if (operator === '&&') result = asBoolean(result) && asBoolean(this.evaluate(operand));
      else if (operator === '||') result = asBoolean(result) || asBoolean(this.evaluate(operand));
      else result = this.operate(operator, result, this.evaluate(operand));
    }
    return result;
  }

  private operate(operator: string, left: Thing, right: Thing): Thing {
    if (operator === '+=' || (operator === '+' && (isWords(left) || isWords(right)))) {
      if (operator === '+=' || this.isBare) return counted(this.text(left) + this.text(right));
      fail(`${describe(isWords(left) ? left : right)} is not a number. To join text, use concat() or +=`);
    }
    if (ARITHMETIC.has(operator)) {
      const result = calculate(operator as Operator, left, right);
      return this.isBare ? plainNumber(result) : result;
    }
    if (this.isBare) [left, right] = alike(left, right);
    if (operator === '==' || operator === '!=') return equals(left, right) === (operator === '==');
    return isInOrder(operator, left, right);
  }
}
