import { spend } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { JavaMap } from '../java/collections/map.ts';
import { DATE } from '../java/formats/dates.ts';
import { findName } from '../java/host-bean.ts';
import { callStatic } from '../java/members.ts';
import { BigDecimal } from '../java/numbers/big-decimal.ts';
import { isNumber, toInt, type JavaNumber } from '../java/numbers/numbers.ts';
import { joined } from '../java/objects.ts';
import { Closure, NativeClosure, refuse, type Thing } from '../java/things.ts';
import { currentWorld } from '../java/world.ts';
import { applyBuiltIn, applyLoopBuiltIn, isLoopBuiltIn } from './built-ins/index.ts';
import { ExpressionParser } from './expression-parser.ts';
import { callMember, memberOf } from './members.ts';
import { add, calculate, compare } from './operators.ts';
import { numbersIn, rangeOf, slice, type Range } from './ranges.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { Expression, ExpressionOf } from './syntax.ts';
import {
  fail,
  findBoolean,
  findSequence,
  hasContent,
  MarkedDate,
  NOTHING,
  wrongType,
  type Present,
} from './values.ts';

const FUEL_PER_STEP = 20;
const FUEL_PER_PARSED_SIGN = 200;
const FUEL_PER_FAULT = 5000;

/** The fault that `(a.b)!` and `(a.b)??` pass over. */
class MissingValue extends CodeError {}

export function missing(expression: Expression): never {
  spend(FUEL_PER_FAULT);
  if (expression.kind === 'name' && findName(expression.name) === undefined)
    throw new MissingValue('unknownVariable', `There is no variable "${expression.name}"`);
  const { source } = expression;
  throw new MissingValue(
    'runtime',
    `${source} is null or missing. To allow that, give a default: (${source})!""`,
  );
}

const withoutBrackets = (expression: Expression): Expression =>
  expression.kind === 'brackets' ? withoutBrackets(expression.body) : expression;

/** Works out the expressions of one scope. */
export class Evaluator {
  constructor(
    private readonly scope: Scope,
    private readonly settings: Settings,
  ) {}

  /** Null if the value is missing. */
  find(expression: Expression): Thing {
    spend(FUEL_PER_STEP);
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'number':
        return BigDecimal.parse(/[\d.]+$/.exec(expression.source)?.[0] ?? '');
      case 'text':
        return joined(expression.parts, '', (part) => (typeof part === 'string' ? part : this.text(part)));
      case 'name':
        return this.scope.read(expression.name);
      case 'special':
        return this.special(expression.name);
      case 'brackets':
        return this.find(expression.body);
      case 'sequence':
        return expression.items.map((item) => this.value(item));
      case 'hash':
        return JavaMap.of(expression.entries.map(([key, value]) => [this.text(key), this.value(value)]));
      case 'unary':
        if (expression.operator === '!') return !this.boolean(expression.operand);
        return calculate('*', expression.operator === '-' ? -1 : 1, this.number(expression.operand));
      case 'binary':
        return this.operate(expression);
      case 'range':
        return numbersIn(this.range(expression));
      case 'member':
        return this.member(expression);
      case 'call':
        return this.call(expression);
      case 'builtIn':
        return this.builtIn(expression);
      case 'lambda':
        return new NativeClosure(1, (item) =>
          new Evaluator(this.scope.with([expression.parameter], [item]), this.settings).find(expression.body),
        );
      case 'default':
        return (
          this.probe(expression.target) ?? (expression.fallback ? this.find(expression.fallback) : NOTHING)
        );
      case 'exists':
        return this.probe(expression.target) !== null;
    }
  }

  value(expression: Expression): Present {
    return this.find(expression) ?? missing(expression);
  }

  text(expression: Expression): string {
    return this.settings.textOf(this.value(expression), expression.source);
  }

  boolean(expression: Expression): boolean {
    const value = this.value(expression);
    return findBoolean(value) ?? wrongType(expression.source, value, 'a boolean');
  }

  number(expression: Expression): JavaNumber {
    const value = this.value(expression);
    return isNumber(value) ? value : wrongType(expression.source, value, 'a number');
  }

  /** Only the last step may be missing, unless the whole is in brackets. */
  private probe(expression: Expression): Thing {
    try {
      return this.find(expression);
    } catch (error) {
      if (error instanceof MissingValue && expression.kind === 'brackets') return null;
      throw error;
    }
  }

  private special(name: string): Thing {
    if (name === 'now') return new MarkedDate(callStatic(DATE, 'new', []) ?? refuse('the time'), 'datetime');
    if (name === 'locale') return String(this.settings.locale);
    return name === 'lang' ? this.settings.locale.language : refuse(`FreeMarker's .${name}`);
  }

  private operate({ operator, left, right, source }: ExpressionOf<'binary'>): Thing {
    if (operator === '&&') return this.boolean(left) && this.boolean(right);
    if (operator === '||') return this.boolean(left) || this.boolean(right);
    if (operator === '+') return add(this.value(left), this.value(right), this.settings, source);
    if ('-*/%'.includes(operator)) return calculate(operator, this.number(left), this.number(right));
    return compare(operator, this.value(left), this.value(right), source);
  }

  private range({ operator, from, to }: ExpressionOf<'range'>): Range {
    return rangeOf(operator, toInt(this.number(from)), to && toInt(this.number(to)));
  }

  private member({ target, key }: ExpressionOf<'member'>): Thing {
    if (target.kind === 'special' && target.name === 'vars') return this.scope.read(this.text(key));
    if (target.kind === 'special' && target.name === 'data_model') return findName(this.text(key)) ?? null;
    const whole = this.value(target);
    const range = withoutBrackets(key);
    if (range.kind !== 'range') {
      const index = this.value(key);
      if (Array.isArray(index)) refuse('a slice by a range that is held in a variable, in FreeMarker');
      return memberOf(isNumber(index) ? this.indexed(whole, target) : whole, index, target.source);
    }
    return slice(this.indexed(whole, target), this.range(range));
  }

  /** What is no sequence is indexed as its text. */
  private indexed(whole: Present, { source }: Expression): Thing[] | string {
    return findSequence(whole) ?? this.settings.textOf(whole, source);
  }

  private call({ target, args }: ExpressionOf<'call'>): Thing {
    const values = (): Thing[] => args.map((arg) => this.find(arg));
    if (target.kind === 'member')
      return callMember(this.value(target.target), this.text(target.key), values(), target.target.source);
    const called = this.find(target);
    if (called instanceof Closure) return called.call(...values());
    if (called !== null) return wrongType(target.source, called, 'a function');
    const isOfProject = currentWorld().library.definitions.has(target.source);
    return isOfProject
      ? refuse("calls of the project's functions from FreeMarker")
      : fail(`FreeMarker has no function "${target.source}"`);
  }

  private builtIn({ target, name, args }: ExpressionOf<'builtIn'>): Thing {
    const values = (): Thing[] => args.map((arg) => this.value(arg));
    if (isLoopBuiltIn(name)) {
      const turn = target.kind === 'name' ? this.scope.turnOf(target.name) : undefined;
      return applyLoopBuiltIn(name, turn ?? fail(`?${name} needs the variable of a <#list>`), values());
    }
    const [first, second] = args;
    if (name === 'has_content' && !first) return hasContent(this.probe(target));
    if (name === 'exists' && !first) return this.probe(target) !== null;
    if (name === 'if_exists' && !first) return this.probe(target) ?? NOTHING;
    if (name === 'default' && first)
      return this.probe(target) ?? args.map((arg) => this.find(arg)).find((one) => one !== null) ?? null;
    if (name === 'then' && first && second && args.length === 2)
      return this.value(this.boolean(target) ? first : second);
    if (name === 'eval' && !first) return this.evaluateText(this.text(target));
    if (name === 'switch' && second) return this.choose(target, args);
    return applyBuiltIn(name, this.value(target), values(), this.settings, target.source);
  }

  /** A fault in the text is one of this run, on the template's line, and no default passes over it. */
  private evaluateText(text: string): Thing {
    spend(text.length * FUEL_PER_PARSED_SIGN);
    try {
      return this.find(new ExpressionParser(text).lone());
    } catch (error) {
      if (!(error instanceof CodeError)) throw error;
      throw new CodeError(error.kind === 'syntax' ? 'runtime' : error.kind, error.message);
    }
  }

  private choose(target: Expression, args: Expression[]): Thing {
    const value = this.value(target);
    for (const [index, arg] of args.entries()) {
      const result = args[index + 1];
      if (index % 2 === 1) continue;
      if (!result) return this.value(arg);
      if (compare('==', value, this.value(arg), '?switch')) return this.value(result);
    }
    return fail(`?switch has no case for ${target.source}`);
  }
}
