import { CodeError } from '../../errors.ts';
import { NAME } from '../../scanner.ts';
import { entryOf } from '../../values.ts';
import { BaseParser } from './base-parser.ts';
import { NUMBER, numberOf, parseText } from './literals.ts';
import { literal, refused, type Expression, type Parameter, type Statement, type Step } from './syntax.ts';

const CONSTANTS = { true: true, false: false, null: null };
const CLOSURE_PARAMETERS = /(?:[\p{L}\p{N}_$\s,<>.[\]?]|=\s*[\w'":]+){0,200}->/uy;
const LAMBDA = /(?:\([\w\s,<>.[\]]{0,200}\)|[\w$]+)\s*->/y;
const KEY = /[\p{L}_$][\p{L}\p{N}_$]*(?=\s*:(?!:))/uy;

const TYPE_REFERENCE = /[\w.]{0,60}\bTypeReference<[\w\s,?<>]{1,200}>\(\)\s{0,20}\{\s{0,20}\}/y;

/** Jackson's class without a name is there only for its generics, so it is handed them and their classes. */
function typeReference(written: string): Expression {
  const generics = written.slice(written.indexOf('<') + 1, written.lastIndexOf('>'));
  const entries = (generics.match(/\w+/g) ?? []).map((name): [Expression, Expression] => [
    literal(name),
    { kind: 'name', name },
  ]);
  return {
    kind: 'new',
    type: written.slice(0, written.indexOf('<')),
    args: [literal(generics), { kind: 'map', entries }],
  };
}

/** Values, and the calls, properties and indexes that follow them. */
export abstract class OperandParser extends BaseParser {
  protected abstract expression(): Expression;
  /** Up to and including the closing brace. */
  protected abstract statementsToBrace(): Statement[];
  protected abstract skipClassBody(): void;
  protected abstract takeAnnotations(): string[];

  protected parameter(): Parameter {
    const { scanner } = this;
    this.takeAnnotations();
    scanner.take(/(?:(?:final|def|var)\s+)+/y);
    const type = this.attempt(() => {
      const written = this.takeType();
      return written && scanner.sees(/\.\.\.|(?!in\b)[\p{L}_$]/uy) ? written : undefined;
    });
    const takesRest = Boolean(scanner.take('...'));
    const name = scanner.expect(NAME, 'a name');
    const fallback = scanner.take('=') ? this.expression() : undefined;
    if (takesRest) return { name, type: `${type ?? 'Object'}[]`, takesRest };
    return { name, type: type ?? 'def', fallback };
  }

  /** Items with names gather in one map, which comes first. */
  protected argument(entries: [Expression, Expression][]): Expression[] {
    const { scanner } = this;
    if (scanner.take(/\*\s*:/y)) {
      entries.push([{ kind: 'spread', value: this.expression() }, literal(null)]);
      return [];
    }
    if (scanner.take('*')) return [{ kind: 'spread', value: this.expression() }];
    const name = scanner.take(KEY);
    const item = name ? literal(name) : this.expression();
    if (!(name ? this.takeAhead(':') : scanner.take(':'))) return [item];
    entries.push([item, this.expression()]);
    return [];
  }

  protected argumentsTo(sign: string): Expression[] {
    const entries: [Expression, Expression][] = [];
    const items = this.listTo(sign, () => this.argument(entries)).flat();
    return entries.length > 0 ? [{ kind: 'map', entries }, ...items] : items;
  }

  /** Arguments in brackets, closures after them, or closures alone. */
  private args(): Expression[] | undefined {
    let args = this.scanner.take('(') ? this.argumentsTo(')') : undefined;
    while (args ? this.takeAhead('{') : this.scanner.take('{')) args = [...(args ?? []), this.closure()];
    return args;
  }

  private closure(): Expression {
    this.skipLines();
    const parameters = this.scanner.sees(CLOSURE_PARAMETERS)
      ? this.listTo('->', () => this.parameter())
      : undefined;
    return {
      kind: 'closure',
      parameters,
      body: this.inBlock(parameters ?? [], () => this.statementsToBrace()),
    };
  }

  private lambda(): Expression {
    const { scanner } = this;
    const parameters = scanner.take('(') ? this.listTo(')', () => this.parameter()) : [this.parameter()];
    this.close('->');
    if (this.takeAhead('{')) return { kind: 'closure', parameters, body: this.statementsToBrace() };
    return {
      kind: 'closure',
      parameters,
      body: [{ kind: 'expression', line: scanner.line, value: this.expression() }],
    };
  }

  private text(): Expression | undefined {
    return parseText(this.scanner, () => {
      const block = this.closure();
      if (block.kind !== 'closure' || block.parameters) return block;
      const [only, another] = block.body;
      if (only?.kind === 'expression' && !another) return only.value;
      return { kind: 'path', start: block, steps: [{ kind: 'invoke', args: [] }] };
    });
  }

  private member(access: '.' | '?.' | '*.'): Step {
    const { scanner } = this;
    this.skipLines();
    this.skipGenerics();
    // `.@sku` is a field, or in XML an attribute.
    const mark = scanner.take('@') ?? '';
    const written =
      this.text() ?? (scanner.take('(') ? this.inBrackets() : literal(scanner.expect(NAME, 'a name')));
    const name: Expression = mark ? { kind: 'template', texts: [mark, ''], values: [written] } : written;
    return { kind: 'member', access, name, args: this.args() };
  }

  private step(): Step | undefined {
    const { scanner } = this;
    const access = this.takeAhead(/[?*]?\.(?![.&\d])/y) as '.' | '?.' | '*.' | undefined;
    if (access) return this.member(access);
    if (scanner.take(/\.&|::/y)) return { kind: 'pointer', name: scanner.expect(NAME, 'a name') };
    if (scanner.sees('(')) return { kind: 'invoke', args: this.args() ?? [] };
    const isSafe = scanner.takeHere(/\?\[(?![^\n]{0,200}\]\s*:)/y) !== undefined;
    if (!isSafe && !scanner.take('[')) return undefined;
    const items = this.argumentsTo(']');
    const [only, another] = items;
    return {
      kind: 'index',
      isSafe,
      index: only && !another && only.kind !== 'spread' ? only : { kind: 'list', items },
    };
  }

  protected path(start = this.primary()): Expression {
    const steps: Step[] = [];
    for (let step; (step = this.step());) steps.push(step);
    return steps.length > 0 ? { kind: 'path', start, steps } : start;
  }

  /** After the opening one. */
  protected inBrackets(): Expression {
    const inner = this.within(true, () => this.expression());
    this.close(')');
    return inner;
  }

  private listOrMap(): Expression {
    const entries: [Expression, Expression][] = [];
    const items = this.listTo(']', () => this.argument(entries)).flat();
    if (entries.length === 0) return { kind: 'list', items };
    if (items.length > 0) throw new CodeError('syntax', 'Each entry of a map needs a key', this.scanner.line);
    return { kind: 'map', entries };
  }

  private primary(): Expression {
    const { scanner } = this;
    if (scanner.sees(LAMBDA)) return this.lambda();
    if (scanner.take('(')) return this.inBrackets();
    if (scanner.take(/\[\s*:\s*\]/y)) return { kind: 'map', entries: [] };
    if (scanner.take('[')) return this.listOrMap();
    if (scanner.take('{')) return this.closure();
    const number = scanner.take(NUMBER);
    if (number) return literal(numberOf(number));
    const text = this.text();
    return text ? this.calledBy(text) : this.named();
  }

  /** A name in quotes may have a closure alone after it, and means a local variable unless it is computed. */
  private calledBy(text: Expression): Expression {
    const args = this.args();
    if (!args) return text;
    return text.kind === 'literal' && typeof text.value === 'string'
      ? { kind: 'call', name: text.value, args }
      : { kind: 'path', start: text, steps: [{ kind: 'invoke', args }] };
  }

  private creation(): Expression {
    const { scanner } = this;
    const reference = scanner.take(TYPE_REFERENCE);
    if (reference) return typeReference(reference);
    const type = this.expectType();
    if (type.endsWith('[]')) {
      scanner.expect('{');
      return { kind: 'typed', operator: 'as', type, operand: { kind: 'list', items: this.argumentsTo('}') } };
    }
    if (scanner.take('[')) {
      const sizes = this.argumentsTo(']');
      const [size] = sizes;
      if (size && !scanner.sees('[')) return { kind: 'newArray', type: `${type}[]`, size };
      return refused('arrays of arrays');
    }
    scanner.expect('(');
    const args = this.argumentsTo(')');
    if (!scanner.take('{')) return { kind: 'new', type, args };
    this.skipClassBody();
    return refused('classes without a name');
  }

  private named(): Expression {
    const { scanner } = this;
    const word = scanner.take(/(?:new|true|false|null)(?![\p{L}\p{N}_$])/uy);
    if (word) return word === 'new' ? this.creation() : literal(entryOf(CONSTANTS, word) ?? null);
    const name = this.takeName() ?? scanner.fail('a value');
    const args = this.args();
    return args ? { kind: 'call', name, args } : { kind: 'name', name };
  }
}
