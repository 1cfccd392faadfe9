import { refuse } from '../java/things.ts';
import { ExpressionParser } from './expression-parser.ts';
import type {
  Assignment,
  Branch,
  Directive,
  Element,
  ElementOf,
  Expression,
  Parameter,
  Reach,
  Template,
} from './syntax.ts';
import { stripWhiteSpace } from './white-space.ts';

const TEXT = /(?:[^<$#]|[$#](?!\{)|<(?!\/?@|\/?#[a-zA-Z_]|#--))+/y;
/** The tags that end what stands before them. */
const END_OF_BLOCK = /<\/[#@]|<#(?:else|else[iI]f|case|default|recover)\b/y;
const AS = /as\b/y;
const ASSIGNMENT = /[-+*/%]?=|\+\+|--/y;

export class TemplateParser extends ExpressionParser {
  private readonly macros: Template['macros'] = [];
  /** The directives that the parser is in, up to the nearest macro or function. */
  private open: string[] = [];

  template(): Template {
    if (/^\s*\[#ftl/.test(this.source)) refuse("FreeMarker's tags in square brackets", 1);
    const body = this.block('');
    const stray = this.takeHere(/<[^\s>]*/y);
    if (stray) this.reject(`${stray}> has no tag that it belongs to`);
    stripWhiteSpace(body);
    return { body, macros: this.macros };
  }

  private block(directive: string): Element[] {
    const elements: Element[] = [];
    this.open.push(directive);
    while (this.position < this.source.length && !this.seesHere(END_OF_BLOCK)) {
      const { line } = this;
      const element = { ...this.nested(() => this.element()), line };
      if (element.kind === 'macro') this.macros.push(element);
      elements.push(element);
    }
    this.open.pop();
    return elements;
  }

  private seesHere(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.source);
  }

  private takeTag(start: string): boolean {
    return this.takeHere(new RegExp(String.raw`<${start}\s*/?>`, 'y')) !== undefined;
  }

  private close(name: string): void {
    if (!this.takeTag(`/#${name}`)) this.reject(`<#${name}> needs its </#${name}>`);
  }

  private blockAfterTag(name: string): Element[] {
    this.expect('>');
    return this.block(name);
  }

  /** The rest of a tag, and all up to its end tag. */
  private body(name: string): Element[] {
    const body = this.blockAfterTag(name);
    this.close(name);
    return body;
  }

  private ended<Result>(result: Result): Result {
    this.expect(/\/?>/y, '">"');
    return result;
  }

  private needs(name: string, ...outer: string[]): void {
    if (!outer.some((one) => this.open.includes(one)))
      this.reject(`<#${name}> must be inside ${outer.map((one) => `<#${one}>`).join(' or ')}`);
  }

  private upTo(end: RegExp, wanted: string): string {
    const length = this.source.slice(this.position).search(end);
    if (length < 0) this.reject(`${wanted} is missing`);
    const text = this.source.slice(this.position, this.position + length);
    this.position += length;
    this.takeHere(new RegExp(end, 'y'));
    return text;
  }

  private element(): Directive {
    const text = this.takeHere(TEXT);
    if (text !== undefined) return { kind: 'text', text };
    if (this.takeHere(/<#--/y)) {
      this.upTo(/-->/, 'The --> of a comment');
      return { kind: 'comment' };
    }
    if (this.takeHere(/<@/y)) return this.use();
    const name = this.takeHere(/<#\w+/y)?.slice(2);
    if (name) return this.directive(this.inSnakeCase(name));
    return { kind: 'interpolation', value: this.interpolationHere(), endLine: this.line };
  }

  private directive(name: string): Directive {
    switch (name) {
      case 'if':
        return this.condition();
      case 'switch':
        return this.choice();
      case 'list':
        return this.loop();
      case 'items':
        this.needs(name, 'list');
        this.expect(AS, '"as"');
        return { kind: name, names: this.loopNames(), body: this.body(name) };
      case 'sep': {
        this.needs(name, 'list … as', 'items');
        const body = this.blockAfterTag(name);
        this.takeTag('/#sep');
        return { kind: name, body };
      }
      case 'break':
      case 'continue':
        this.needs(name, 'list … as', 'items', ...(name === 'break' ? ['switch'] : []));
        return this.ended({ kind: name });
      case 'assign':
      case 'local':
      case 'global':
        return this.assignment(name);
      case 'macro':
      case 'function':
        return this.macro(name);
      case 'return':
      case 'stop': {
        const value = this.seesOperand() ? this.expression() : undefined;
        if (name === 'return') this.needs(name, value ? 'function' : 'macro');
        return this.ended({ kind: name, value });
      }
      case 'nested':
        this.needs(name, 'macro');
        return this.ended({ kind: name, args: this.values() });
      case 'setting': {
        const setting = this.inSnakeCase(this.name());
        this.expect('=');
        return this.ended({ kind: name, name: setting, value: this.expression() });
      }
      case 'compress':
        return { kind: name, body: this.body(name) };
      case 'attempt':
        return this.attempt();
      case 'noparse':
      case 'no_parse':
        this.expect('>');
        return { kind: 'text', text: this.upTo(/<\/#no[pP]arse\s*>/, '</#noparse>') };
      case 't':
      case 'lt':
      case 'rt':
      case 'nt':
        return this.ended({ kind: 'trim', name });
      default:
        return refuse(`the FreeMarker directive <#${name}>`, this.line);
    }
  }

  private condition(): Directive {
    const branches: Branch[] = [];
    let next: string | undefined;
    do {
      const test = this.expression();
      if (next) this.take('/');
      branches.push({ test, body: this.blockAfterTag('if') });
      next = this.takeHere(/<#else[iI]f\b/y);
    } while (next && this.inSnakeCase(next.slice(2)));
    if (this.takeTag('#else')) branches.push({ test: undefined, body: this.block('if') });
    this.close('if');
    return { kind: 'if', branches };
  }

  private choice(): Directive {
    const value = this.ended(this.expression());
    const branches: Branch[] = [];
    while (!this.isDone()) {
      const test = this.takeHere(/<#case\b/y) ? this.ended(this.expression()) : undefined;
      if (!test && !this.takeTag('#default')) break;
      if (!test && branches.some((branch) => !branch.test))
        this.reject('<#switch> can have only one <#default>');
      branches.push({ test, body: this.block('switch') });
    }
    this.close('switch');
    return { kind: 'switch', value, branches };
  }

  private loopNames(): string[] {
    return [this.name(), ...(this.take(',') ? [this.name()] : [])];
  }

  private loop(): Directive {
    const listed = this.expression();
    const names = this.take(AS) ? this.loopNames() : [];
    this.expect('>');
    const start = this.position;
    const body = this.block(names.length > 0 ? 'list … as' : 'list');
    if (names.length === 0 && !this.source.slice(start, this.position).includes('<#items'))
      this.reject('<#list> needs "as" and a name, or <#items> in it');
    const otherwise = this.takeTag('#else') ? this.block('else') : [];
    this.close('list');
    return { kind: 'list', listed, names, body, otherwise };
  }

  private attempt(): Directive {
    const body = this.blockAfterTag('attempt');
    if (!this.takeTag('#recover')) this.reject('<#attempt> needs its <#recover>');
    const otherwise = this.block('recover');
    if (!this.takeTag('/#recover')) this.close('attempt');
    return { kind: 'attempt', body, otherwise };
  }

  private assignment(reach: Reach): Directive {
    if (reach === 'local') this.needs(reach, 'macro', 'function');
    const assignments: Assignment[] = [];
    do {
      const name = this.name();
      if (assignments.length === 0 && this.sees('>'))
        return { kind: 'capture', reach, name, body: this.body(reach) };
      const operator = this.expect(ASSIGNMENT, '"="');
      const value = operator.endsWith('=') ? this.expression() : undefined;
      assignments.push({ target: { kind: 'name', name, source: name }, operator, value });
    } while (this.take(',') || this.seesOperand());
    return this.ended({ kind: 'assign', reach, assignments });
  }

  private macro(directive: string): Directive {
    if (this.open.includes('macro') || this.open.includes('function'))
      this.reject('A macro or function cannot be defined in another');
    const name = this.name();
    const parameters: Parameter[] = [];
    const hasBrackets = this.take('(');
    for (let parameter = this.takeName(); parameter; parameter = this.takeName()) {
      if (this.sees('...')) refuse("FreeMarker's parameters with ...", this.line);
      const fallback = this.take('=') ? this.expression() : undefined;
      if (!fallback && parameters.at(-1)?.fallback)
        this.reject('Parameters with a default value must come last');
      parameters.push({ name: parameter, fallback });
      this.take(',');
    }
    if (hasBrackets) this.expect(')');
    const outer = this.open;
    this.open = [];
    const body = this.body(directive);
    this.open = outer;
    return { kind: 'macro', isFunction: directive === 'function', name, parameters, body };
  }

  private macroArguments(): ElementOf<'use'>['args'] {
    if (!this.sees(/[\p{L}\w]+\s*=(?!=)/uy)) return this.values().map((value) => [undefined, value]);
    const args: [string, Expression][] = [];
    this.isInArguments = true;
    for (let name = this.takeName(); name; name = this.takeName()) {
      this.expect('=');
      args.push([name, this.expression()]);
    }
    this.isInArguments = false;
    return args;
  }

  private use(): Directive {
    const name = this.name();
    if (this.seesHere(/[.[(?]/y))
      refuse(`a FreeMarker directive that is computed, as in <@${name}…>`, this.line);
    const use = {
      kind: 'use',
      macro: { kind: 'name', name, source: name },
      args: this.macroArguments(),
    } as const;
    const names = this.take(';') ? this.loopNames() : [];
    if (this.take('/>')) return { ...use, names, body: [] };
    const body = this.blockAfterTag('use');
    const end = this.takeHere(/<\/@[^\s>]*\s*>/y)
      ?.slice(3, -1)
      .trim();
    if (end !== '' && end !== name) this.reject(`<@${name}> needs its </@${name}>`);
    return { ...use, names, body };
  }
}
