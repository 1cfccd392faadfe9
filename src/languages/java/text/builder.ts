import { MAX_CHARACTERS, tooLarge } from '../../bounds.ts';
import { counted, reserveText } from '../../sizes.ts';
import { isJavaValue, type Value } from '../../values.ts';
import type { ClassDefinition } from '../classes.ts';
import { textOf } from '../objects.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import { damaged, javaValue } from '../stored.ts';
import { JavaObject } from '../things.ts';

const BUILDER = 'java.lang.AbstractStringBuilder';

export class TextBuilder extends JavaObject {
  constructor(
    readonly className: string,
    public text = '',
  ) {
    super();
  }

  append(part: string): this {
    this.text += counted(part);
    if (this.text.length > MAX_CHARACTERS) throw tooLarge();
    return this;
  }

  splice(start: number, end: number, inserted = ''): this {
    const { length } = this.text;
    if (start < 0 || start > Math.min(end, length))
      raise(
        'StringIndexOutOfBoundsException',
        `start ${start}, end ${Math.min(end, length)}, length ${length}`,
      );
    this.text = counted(this.text.slice(0, start) + inserted + this.text.slice(end));
    return this;
  }

  override isTrue(): boolean {
    return this.text !== '';
  }

  override stored(): Value {
    return javaValue(this.className, this.text);
  }

  override toString(): string {
    return this.text;
  }
}

function builderClass(name: string, bases: string[]): ClassDefinition {
  return {
    name,
    bases,
    statics: staticsOf({
      'new()': () => new TextBuilder(name),
      'new(int)': () => new TextBuilder(name),
      'new(CharSequence)': (text) => new TextBuilder(name, text),
    }),
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string'
        ? new TextBuilder(name, stored.value)
        : damaged(stored),
  };
}

export const BUILDER_CLASSES: ClassDefinition[] = [
  {
    name: BUILDER,
    bases: ['java.lang.CharSequence'],
    methods: methodsOf<TextBuilder>()({
      'append(Object)': (builder, part) => builder.append(textOf(part)),
      'insert(int, Object)': (builder, index, part) => builder.splice(index, index, textOf(part)),
      'delete(int, int)': (builder, start, end) => builder.splice(start, end),
      'replace(int, int, String)': (builder, start, end, text) => builder.splice(start, end, text),
      'deleteCharAt(int)': (builder, index) => {
        const { length } = builder.text;
        if (index < 0 || index >= length)
          raise('StringIndexOutOfBoundsException', `index ${index},length ${length}`);
        return builder.splice(index, index + 1);
      },
      'setLength(int)': (builder, length) => {
        reserveText(length);
        builder.text = builder.text.padEnd(length, '\0');
        builder.splice(length, Infinity);
      },
      'reverse()': (builder) =>
        Object.assign(builder, { text: counted(Array.from(builder.text)).reverse().join('') }),
    }),
  },
  builderClass('java.lang.StringBuilder', [BUILDER]),
  builderClass('java.lang.StringBuffer', [BUILDER]),
  builderClass('java.io.StringWriter', ['java.io.Writer']),
  {
    name: 'java.io.StringWriter',
    methods: methodsOf<TextBuilder>()({
      'write(String)': (writer, text) => void writer.append(text),
      'append(CharSequence)': (writer, text) => writer.append(text),
      'flush()': () => null,
      'close()': () => null,
    }),
  },
];
