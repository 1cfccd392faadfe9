import type { ClassDefinition } from '../../classes.ts';
import { JavaMap } from '../../collections/map.ts';
import { textOf } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import type { TextBuilder } from '../../text/builder.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { currentWorld } from '../../world.ts';
import { escaped, inTwoDigits } from '../escape.ts';
import { switchesOf } from '../switches.ts';
import { Builder, contentOf, type ElementCall } from './builder.ts';

const MARKUP_BUILDER = 'groovy.xml.MarkupBuilder';
const HELPER = 'groovy.xml.MarkupBuilderHelper';

/** What was written last. Groovy breaks and indents lines by that alone. */
type Last = 'nothing' | 'openTag' | 'text' | 'endTag';

class MarkupBuilder extends Builder {
  readonly className = MARKUP_BUILDER;
  readonly switches = {
    doubleQuotes: false,
    omitNullAttributes: false,
    omitEmptyAttributes: false,
    expandEmptyElements: false,
    escapeAttributes: true,
  };
  private last: Last = 'nothing';
  private hasText = false;
  private level = 0;

  constructor(private readonly write: (text: string) => unknown) {
    super();
  }

  yield(markup: string): void {
    if (this.last === 'nothing') refuse('one meaning for text before the root: Groovy 2.4 drops it');
    if (this.last === 'openTag') this.startText();
    this.write(markup);
  }

  instruct(target: string, attributes: JavaMap): void {
    this.open(`?${target}`, attributes);
    this.last = 'text';
    this.write('?>\n');
  }

  protected build(call: ElementCall): Thing {
    const { name, attributes, value = null } = call;
    this.open(name, attributes);
    if (value !== null) this.yield(escaped(contentOf(value), /[&<>]/g));
    this.fill(call);
    this.close(name);
    return name;
  }

  private startText(): void {
    this.write('>');
    this.last = 'text';
    this.hasText = true;
  }

  private newLine(step: number): void {
    this.level += step;
    this.write(`\n${'  '.repeat(Math.max(0, this.level))}`);
  }

  private open(name: string, attributes?: JavaMap): void {
    const { last } = this;
    if (last === 'openTag') this.write('>');
    if (last === 'endTag') this.newLine(0);
    else if (last === 'openTag' || (last === 'text' && this.hasText)) this.newLine(1);
    this.write(`<${name}`);
    for (const { key, value } of attributes?.entries() ?? []) this.attribute(textOf(key), value);
    this.last = 'openTag';
    this.hasText = false;
  }

  private attribute(name: string, value: Thing): void {
    const { doubleQuotes, omitNullAttributes, omitEmptyAttributes, escapeAttributes } = this.switches;
    const text = contentOf(value ?? '');
    if (value === null ? omitNullAttributes : omitEmptyAttributes && text === '') return;
    const [quote, signs] = doubleQuotes ? ['"', /[&<>"\t\n\r]/g] : ["'", /[&<>'\t\n\r]/g];
    this.write(` ${name}=${quote}${escapeAttributes ? escaped(text, signs, inTwoDigits) : text}${quote}`);
  }

  private close(name: string): void {
    if (this.last === 'endTag') this.newLine(-1);
    if (this.last !== 'openTag') this.write(`</${name}>`);
    else this.write(this.switches.expandEmptyElements ? `></${name}>` : ' />');
    this.last = 'endTag';
  }
}

/** A builder's `mkp`. */
class Helper extends JavaObject {
  readonly className = HELPER;

  constructor(readonly builder: MarkupBuilder) {
    super();
  }
}

const required = (value: Thing): string => contentOf(value ?? refuse('null as the text of XML'));

export const MARKUP_BUILDER_CLASSES: ClassDefinition[] = [
  {
    name: MARKUP_BUILDER,
    statics: staticsOf({
      'new()': () => new MarkupBuilder((text) => currentWorld().output.write(text)),
      'new(StringWriter)': (writer: TextBuilder) => new MarkupBuilder((text) => writer.append(text)),
    }),
    methods: {
      ...switchesOf([
        'doubleQuotes',
        'omitNullAttributes',
        'omitEmptyAttributes',
        'expandEmptyElements',
        'escapeAttributes',
      ]),
      ...methodsOf<MarkupBuilder>()({
        'getMkp()': (builder) => new Helper(builder),
        'invokeMethod(String, Object)': (builder, name, args) =>
          builder.findMissingMethod(name, Array.isArray(args) ? args : [args].filter((one) => one !== null)),
      }),
    },
  },
  {
    name: HELPER,
    methods: methodsOf<Helper>()({
      'yield(Object)': ({ builder }, value) => builder.yield(escaped(required(value), /[&<>]/g)),
      'yieldUnescaped(Object)': ({ builder }, value) => builder.yield(required(value)),
      'comment(String)': ({ builder }, text) => builder.yield(`<!-- ${text} -->`),
      'xmlDeclaration(Map)': ({ builder }, attributes) => builder.instruct('xml', attributes),
      'pi(Map)': ({ builder }, instructions) => {
        const [first] = instructions.entries();
        if (!(first?.value instanceof JavaMap)) refuse('an instruction that is not given as a map');
        builder.instruct(textOf(first.key), first.value);
      },
    }),
  },
];
