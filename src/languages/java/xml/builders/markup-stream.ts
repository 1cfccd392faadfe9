// What the closures of a StreamingMarkupBuilder talk to. XmlSlurper's trees are written through it too.
import { spend } from '../../../budget.ts';
import { isInstance } from '../../classes.ts';
import { itemsOf } from '../../collections/iteration.ts';
import { HASH_MAP, JavaMap } from '../../collections/map.ts';
import { describe, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { TextBuilder } from '../../text/builder.ts';
import { Closure, JavaObject, refuse, type Thing } from '../../things.ts';
import { escaped, inHex, inTwoDigits } from '../escape.ts';
import { writeSlurped } from '../slurper/write.ts';
import { XML_NAMESPACE } from '../tree.ts';
import { FUNCTIONS_OF_SCRIPT } from './builder.ts';

const FUEL_PER_ELEMENT = 100;
/** Groovy 2.4 overflows the usual stack at some 100 to 150 levels. */
const MAX_NESTING = 80;
const KEYWORDS = 'mkp';
/** Groovy's key for the default namespace. */
const DEFAULT = ':';

export interface StreamSettings {
  useDoubleQuotes?: boolean;
  expandEmptyElements?: boolean;
  /** Without an encoding, all that is not ASCII is escaped. */
  isUtf8: boolean;
}

/** Groovy streams these as their text. It has ways of its own for many other classes. */
const PLAIN_CLASSES = ['CharSequence', 'Number', 'Boolean', 'Character', 'Enum', 'Temporal', 'UUID'];

const plainText = (thing: Thing): string =>
  PLAIN_CLASSES.some((type) => isInstance(thing, type))
    ? textOf(thing)
    : refuse(`a way to stream ${describe(thing)} as XML`);

export class MarkupStream extends JavaObject {
  readonly className = 'groovy.xml.streamingmarkupsupport.BaseMarkupBuilder$Document';
  /** To be declared by the next element. */
  readonly pending = new JavaMap(HASH_MAP);
  readonly declared = JavaMap.of(
    [
      ['xml', XML_NAMESPACE],
      [KEYWORDS, 'http://www.codehaus.org/Groovy/markup/keywords'],
    ],
    HASH_MAP,
  );
  readonly out = new TextBuilder('java.io.StringWriter');
  private readonly quote: string;
  private prefix = '';
  private depth = 0;
  private isInAttribute = false;

  constructor(private readonly settings: StreamSettings) {
    super();
    this.quote = settings.useDoubleQuotes ? '"' : "'";
  }

  /** Any name is the prefix of the next element. */
  override findProperty(name: string): Thing {
    if (/^(out|unescaped|namespaces|pi|comment)$/.test(name)) refuse(`"${name}" of a StreamingMarkupBuilder`);
    this.prefix = name;
    return this;
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    const { prefix } = this;
    if (!prefix && FUNCTIONS_OF_SCRIPT.test(name)) return undefined;
    this.prefix = '';
    const attributes = args.findLast((argument) => argument instanceof JavaMap) ?? new JavaMap();
    const body = args.findLast((argument) => !(argument instanceof JavaMap)) ?? null;
    if (prefix === KEYWORDS) this.obey(name, attributes, body);
    else this.element(prefix, name, attributes, body === null ? undefined : () => this.yield(body));
    return null;
  }

  nested(work: () => unknown): void {
    if (this.depth >= MAX_NESTING)
      refuse(`a way to stream XML that is nested so deeply, which may overflow Groovy's stack`);
    this.depth += 1;
    work();
    this.depth -= 1;
  }

  declare(prefix: string, namespace: string): void {
    if (this.declared.get(prefix || DEFAULT) !== namespace) this.pending.put(prefix || DEFAULT, namespace);
  }

  yield(body: Thing): void {
    if (body === null || writeSlurped(body, this)) return;
    if (body instanceof Closure) this.nested(() => body.withDelegate(this, false).call(this));
    else if (!Array.isArray(body)) this.write(escaped(plainText(body), /[&<>]/g));
    else
      for (const item of itemsOf(body))
        this.yield(item === null || Array.isArray(item) ? plainText(item) : item);
  }

  element(prefix: string, name: string, attributes: JavaMap, writeBody?: () => void): void {
    spend(FUEL_PER_ELEMENT);
    const { pending, declared } = this;
    if (prefix && !this.isBound(prefix))
      raise('GroovyRuntimeException', `Namespace prefix: ${prefix} is not bound to a URI`);
    const tag = prefix && prefix !== DEFAULT && pending.get(prefix) !== '' ? `${prefix}:${name}` : name;
    this.write(`<${tag}`);
    for (const { key, value } of attributes.entries()) this.attribute(this.attributeName(textOf(key)), value);
    const waiting = pending.entries();
    const hidden = waiting
      .filter(({ value }) => value !== '')
      .map(({ key, value }) => {
        this.attribute(key === DEFAULT ? 'xmlns' : `xmlns:${textOf(key)}`, value);
        return { key, earlier: declared.put(key, value) };
      });
    if (writeBody || this.settings.expandEmptyElements) {
      this.write('>');
      this.clearPending();
      this.nested(() => writeBody?.());
      this.clearPending();
      for (const { key, value } of waiting) pending.put(key, value);
      this.write(`</${tag}>`);
    } else this.write('/>');
    for (const { key, earlier } of hidden) {
      if (earlier === null) declared.remove(key);
      else declared.put(key, earlier);
    }
  }

  private obey(keyword: string, attributes: JavaMap, body: Thing): void {
    const { quote } = this;
    const encoding = this.settings.isUtf8 ? ` encoding=${quote}UTF-8${quote}` : '';
    switch (keyword) {
      case 'yield':
        return this.yield(body);
      case 'yieldUnescaped':
        return this.write(plainText(body));
      case 'comment':
        return this.write(`<!--${escaped(plainText(body), /[&<>]/g)}-->`);
      case 'xmlDeclaration':
        return this.write(`<?xml version=${quote}1.0${quote}${encoding}?>\n`);
      case 'declareNamespace':
        return attributes.entries().forEach(({ key, value }) => this.declare(textOf(key), textOf(value)));
      default:
        return refuse(`mkp.${keyword} of a StreamingMarkupBuilder`);
    }
  }

  private isBound(prefix: string): boolean {
    return Boolean(this.pending.entryOf(prefix) ?? this.declared.entryOf(prefix));
  }

  private clearPending(): void {
    for (const { key } of this.pending.entries()) this.pending.remove(key);
  }

  /** A dollar sign ends a prefix, and the name after it may be an expanded one. */
  private attributeName(key: string): string {
    if (!key.includes('$')) return key;
    const [prefix = '', name = '', more] = key.split('$');
    if (more !== undefined || !this.isBound(prefix)) refuse(`a way to stream the attribute ${key}`);
    return `${prefix}:${name.slice(name.indexOf('}') + 1)}`;
  }

  private attribute(name: string, value: Thing): void {
    this.write(` ${name}=${this.quote}`);
    this.isInAttribute = true;
    this.yield(value);
    this.isInAttribute = false;
    this.write(this.quote);
  }

  private write(markup: string): void {
    const signs = this.settings.useDoubleQuotes ? /["\t\n\r]/g : /['\t\n\r]/g;
    const text = this.isInAttribute ? escaped(markup, signs, inTwoDigits) : markup;
    this.out.append(this.settings.isUtf8 ? text : escaped(text, /[\u0080-\u{10ffff}]/gu, inHex));
  }
}

export function streamed(content: Thing, settings: StreamSettings): string {
  const stream = new MarkupStream(settings);
  stream.yield(content);
  return stream.out.text;
}
