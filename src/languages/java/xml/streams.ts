// The wrappers that scripts put round a text only to hand it to a parser or a printer.
import type { ClassDefinition } from '../classes.ts';
import { raise } from '../raise.ts';
import { methodsOf, staticsOf } from '../signatures.ts';
import type { TextBuilder } from '../text/builder.ts';
import { JavaObject } from '../things.ts';

const STRING_READER = 'java.io.StringReader';
const PRINT_WRITER = 'java.io.PrintWriter';

export class StringReader extends JavaObject {
  readonly className = STRING_READER;

  constructor(private text: string | undefined) {
    super();
  }

  /** A parser closes what it has read. */
  take(): string {
    const text = this.text ?? raise('IOException', 'Stream closed');
    this.text = undefined;
    return text;
  }
}

export class PrintWriter extends JavaObject {
  readonly className = PRINT_WRITER;

  constructor(readonly out: TextBuilder) {
    super();
  }
}

export const WRAPPER_CLASSES: ClassDefinition[] = [
  { name: STRING_READER, statics: staticsOf({ 'new(String)': (text) => new StringReader(text) }) },
  {
    name: PRINT_WRITER,
    statics: staticsOf({ 'new(StringWriter)': (out: TextBuilder) => new PrintWriter(out) }),
    methods: methodsOf<PrintWriter>()({ 'flush()': () => null }),
  },
];
