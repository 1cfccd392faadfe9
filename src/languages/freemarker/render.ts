import { spend, tooDeep } from '../budget.ts';
import { CodeError } from '../errors.ts';
import { isInstance } from '../java/classes.ts';
import { itemsOf } from '../java/collections/iteration.ts';
import { isNumber } from '../java/numbers/numbers.ts';
import { joined, textOf } from '../java/objects.ts';
import { atLine } from '../java/program.ts';
import { trim } from '../java/text/strings.ts';
import { Closure, refuse, type Thing } from '../java/things.ts';
import { counted } from '../sizes.ts';
import { Evaluator, missing } from './evaluate.ts';
import { add, calculate, compare } from './operators.ts';
import { Scope, type Call } from './scope.ts';
import { Settings } from './settings.ts';
import type { Assignment, Element, ElementOf, Reach, Template } from './syntax.ts';
import { fail, findHash, findSequence, isBean, wrongType } from './values.ts';

const FUEL_PER_ELEMENT = 30;
const FUEL_PER_TURN = 80;
const FUEL_PER_FAULT = 5000;
const MAX_CALL_DEPTH = 100;

/** What ends a block early. */
type Jump = { kind: 'break' | 'continue' } | { kind: 'return'; value: Thing } | undefined;
type Arguments = [name: string | undefined, value: Thing][];

class Macro extends Closure {
  readonly parameterCount: number;

  constructor(
    readonly definition: ElementOf<'macro'>,
    readonly call: (...args: Thing[]) => Thing,
  ) {
    super();
    this.parameterCount = definition.parameters.length;
  }
}

/** Each run of white space becomes one line break if it has any, and else one space. */
function compressed(text: string, lineBreak?: string): string {
  return trim(text).replace(/[ \t-\r]+/g, (space) => lineBreak ?? /\r\n?|\n/.exec(space)?.[0] ?? ' ');
}

/** One run of a template. */
class Rendering {
  private readonly settings = new Settings();
  private readonly top = Scope.ofTemplate();
  private output: string[] = [];
  private callDepth = 0;

  render({ body, macros }: Template): string {
    for (const macro of macros) this.define(macro);
    return this.captured(body, this.top).text;
  }

  private captured(body: Element[], scope: Scope): { text: string; jump: Jump } {
    const outer = this.output;
    this.output = [];
    try {
      const jump = this.block(body, scope);
      return { text: joined(this.output, '', String), jump };
    } finally {
      this.output = outer;
    }
  }

  private write(text: string): undefined {
    this.output.push(counted(text));
  }

  private block(body: Element[], scope: Scope): Jump {
    for (const element of body) {
      try {
        spend(FUEL_PER_ELEMENT);
        const jump = this.element(element, scope, new Evaluator(scope, this.settings));
        if (jump) return jump;
      } catch (error) {
        throw atLine(error, element.line);
      }
    }
    return undefined;
  }

  private element(element: Element, scope: Scope, evaluator: Evaluator): Jump | void {
    switch (element.kind) {
      case 'text':
        return this.write(element.text);
      case 'interpolation':
        return this.write(evaluator.text(element.value));
      case 'if':
        return this.block(
          element.branches.find(({ test }) => !test || evaluator.boolean(test))?.body ?? [],
          scope,
        );
      case 'switch':
        return this.choose(element, scope, evaluator);
      case 'list':
        return this.list(element, scope, evaluator.value(element.listed));
      case 'items':
        return this.loop(element, scope, this.rowsOf(scope.listed, element.names.length, 'What is listed'));
      case 'sep':
        return scope.turnOf()?.hasNext ? this.block(element.body, scope) : undefined;
      case 'compress':
        return this.compress(element.body, scope);
      case 'attempt':
        return this.attempt(element, scope);
      case 'break':
      case 'continue':
        return { kind: element.kind };
      case 'return':
        return { kind: 'return', value: element.value ? evaluator.find(element.value) : null };
      case 'stop':
        return fail(`The template stopped${element.value ? `: ${evaluator.text(element.value)}` : ''}`);
      case 'assign':
        for (const assignment of element.assignments)
          this.assign(element.reach, assignment, scope, evaluator);
        return undefined;
      case 'capture': {
        const { text, jump } = this.captured(element.body, scope);
        if (jump) refuse(`<#${jump.kind}> out of an <#${element.reach}> in FreeMarker`);
        return void scope.variablesOf(element.reach).set(element.name, text);
      }
      case 'setting':
        return this.settings.set(element.name, textOf(evaluator.value(element.value)));
      case 'macro':
        return this.define(element);
      case 'use':
        return this.use(element, scope, evaluator);
      case 'nested': {
        const content = scope.call?.content;
        const values = element.args.map((arg) => evaluator.find(arg));
        const jump = content && this.block(content.body, content.scope.with(content.names, values));
        return jump && refuse(`<#${jump.kind}> out of a macro's content in FreeMarker`);
      }
      case 'comment':
      case 'trim':
        return undefined;
    }
  }

  private compress(body: Element[], scope: Scope, lineBreak?: string): Jump {
    const { text, jump } = this.captured(body, scope);
    this.write(compressed(text, lineBreak));
    return jump;
  }

  /** A case runs on into the next, but a default that is chosen runs alone. */
  private choose({ value, branches }: ElementOf<'switch'>, scope: Scope, evaluator: Evaluator): Jump {
    const first = branches.findIndex(
      ({ test }) =>
        test && compare('==', evaluator.value(value), evaluator.value(test), `<#case ${test.source}>`),
    );
    const chosen = first < 0 ? branches.filter(({ test }) => !test) : branches.slice(first);
    const jump = this.block(
      chosen.flatMap(({ body }) => body),
      scope,
    );
    // FreeMarker takes a #continue in a #switch for a #break.
    return jump?.kind === 'return' ? jump : undefined;
  }

  /** For each turn, the values of the loop's names. With no names yet, either kind will do. */
  private rowsOf(listed: Thing, nameCount: number, source: string): Thing[][] {
    const items = isInstance(listed, 'java.util.Iterator') ? itemsOf(listed) : findSequence(listed);
    if (items && nameCount < 2) return counted(items).map((item) => [item]);
    if (nameCount !== 1 && isBean(listed)) refuse("a list of an object's properties in FreeMarker");
    const hash = nameCount === 1 ? undefined : findHash(listed);
    if (!hash) return wrongType(source, listed, nameCount === 2 ? 'a hash' : 'a sequence');
    return hash.entries().map(({ key, value }) => [key, value]);
  }

  private list(element: ElementOf<'list'>, scope: Scope, listed: Thing): Jump {
    const rows = this.rowsOf(listed, element.names.length, element.listed.source);
    if (rows.length === 0) return this.block(element.otherwise, scope);
    if (element.names.length > 0) return this.loop(element, scope, rows);
    const inner = scope.with([], []);
    inner.listed = findHash(listed) ?? rows.flat();
    return this.block(element.body, inner);
  }

  private loop({ names, body }: ElementOf<'list' | 'items'>, scope: Scope, rows: Thing[][]): Jump {
    for (const [index, row] of rows.entries()) {
      spend(FUEL_PER_TURN);
      const jump = this.block(body, scope.with(names, row, { index, hasNext: index < rows.length - 1 }));
      if (jump?.kind === 'break') break;
      if (jump?.kind === 'return') return jump;
    }
    return undefined;
  }

  /** What Rehearsal refuses is no fault of the template, and is not caught. */
  private attempt({ body, otherwise }: ElementOf<'attempt'>, scope: Scope): Jump {
    try {
      const { text, jump } = this.captured(body, scope);
      return jump ? refuse(`<#${jump.kind}> out of an <#attempt> in FreeMarker`) : this.write(text);
    } catch (error) {
      if (!(error instanceof CodeError) || !['runtime', 'unknownVariable'].includes(error.kind)) throw error;
      spend(FUEL_PER_FAULT);
      return this.block(otherwise, scope);
    }
  }

  private assign(
    reach: Reach,
    { target, operator, value }: Assignment,
    scope: Scope,
    evaluator: Evaluator,
  ): void {
    const variables = scope.variablesOf(reach);
    if (value && operator === '=') return void variables.set(target.name, evaluator.value(value));
    const old =
      variables.get(target.name) ??
      fail(`${target.name}${operator} needs an earlier <#${reach} ${target.name} = …>`);
    if (value && operator === '+=')
      variables.set(target.name, add(old, evaluator.value(value), this.settings, `${target.name} += …`));
    else if (!isNumber(old)) wrongType(target.name, old, 'a number');
    else variables.set(target.name, calculate(operator.charAt(0), old, value ? evaluator.number(value) : 1));
  }

  private define(definition: ElementOf<'macro'>): void {
    const call = (...args: Thing[]): Thing => {
      if (!definition.isFunction) fail(`${definition.name} is a macro. Use it as <@${definition.name} …/>`);
      const scope = this.enter(
        definition,
        args.map((arg) => [undefined, arg]),
      );
      const { jump } = this.deeper(() => this.captured(definition.body, scope));
      return jump?.kind === 'return' ? jump.value : null;
    };
    this.top.variablesOf('assign').set(definition.name, new Macro(definition, call));
  }

  private use(
    { macro: name, args, names, body }: ElementOf<'use'>,
    scope: Scope,
    evaluator: Evaluator,
  ): Jump {
    const macro = evaluator.find(name);
    const given: Arguments = args.map(([key, value]) => [key, evaluator.find(value)]);
    if (macro === null && name.source === 'compress')
      return this.compress(
        body,
        scope,
        given.some(([key, value]) => key === 'single_line' && value === true) ? ' ' : undefined,
      );
    if (!(macro instanceof Macro) || macro.definition.isFunction)
      return macro === null ? missing(name) : fail(`${name.source} is not a macro`);
    const inner = this.enter(macro.definition, given, { body, names, scope });
    this.deeper(() => this.block(macro.definition.body, inner));
    return undefined;
  }

  private enter({ name, parameters }: ElementOf<'macro'>, args: Arguments, content?: Call['content']): Scope {
    spend(FUEL_PER_TURN + parameters.length * args.length);
    const locals = new Map<string, Thing>();
    for (const [index, [key, value]] of args.entries()) {
      const parameter = key === undefined ? parameters[index] : parameters.find((one) => one.name === key);
      locals.set(parameter?.name ?? fail(`${name} has no parameter ${key ?? index + 1}`), value);
    }
    const scope = this.top.inCall({ locals, content });
    for (const parameter of parameters.filter((one) => (locals.get(one.name) ?? null) === null)) {
      const fallback =
        parameter.fallback ?? fail(`${name} needs a value for its parameter ${parameter.name}`);
      locals.set(
        parameter.name,
        this.deeper(() => new Evaluator(scope, this.settings).value(fallback)),
      );
    }
    return scope;
  }

  private deeper<Result>(work: () => Result): Result {
    if (this.callDepth >= MAX_CALL_DEPTH) throw tooDeep();
    this.callDepth += 1;
    try {
      return work();
    } finally {
      this.callDepth -= 1;
    }
  }
}

export const render = (template: Template): string => new Rendering().render(template);
