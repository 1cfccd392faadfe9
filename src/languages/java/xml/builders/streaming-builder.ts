import type { ClassDefinition } from '../../classes.ts';
import type { JavaMap } from '../../collections/map.ts';
import { trySetProperty } from '../../members.ts';
import { textOf } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import type { TextBuilder } from '../../text/builder.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { switchesOf } from '../switches.ts';
import { streamed, type StreamSettings } from './markup-stream.ts';

const STREAMING_BUILDER = 'groovy.xml.StreamingMarkupBuilder';
const BOUND = 'groovy.lang.Closure$WritableClosure';

/** Its closure runs each time that it is written. */
export class BoundMarkup extends JavaObject {
  readonly className = BOUND;

  constructor(
    private readonly content: Thing,
    private readonly settings: () => StreamSettings,
  ) {
    super();
  }

  override toString(): string {
    return streamed(this.content, this.settings());
  }
}

class StreamingBuilder extends JavaObject {
  readonly className = STREAMING_BUILDER;
  readonly switches = { useDoubleQuotes: false, expandEmptyElements: false };
  isUtf8 = false;

  bind(content: Thing): BoundMarkup {
    const { isUtf8, switches } = this;
    return new BoundMarkup(content, () => ({ ...switches, isUtf8 }));
  }
}

function builderWith(settings: JavaMap): StreamingBuilder {
  const builder = new StreamingBuilder();
  for (const { key, value } of settings.entries())
    if (!trySetProperty(builder, textOf(key), value)) refuse(`"${textOf(key)}" of a StreamingMarkupBuilder`);
  return builder;
}

export const STREAMING_CLASSES: ClassDefinition[] = [
  {
    name: STREAMING_BUILDER,
    statics: staticsOf({ 'new()': () => new StreamingBuilder(), 'new(Map)': builderWith }),
    methods: {
      ...switchesOf(['useDoubleQuotes', 'expandEmptyElements']),
      ...methodsOf<StreamingBuilder>()({
        'bind(Closure)': (builder, closure) => builder.bind(closure),
        'bindNode(GPathResult)': (builder, path: Thing) => builder.bind(path),
        'setEncoding(String)': (builder, encoding) => {
          builder.isUtf8 =
            encoding === 'UTF-8' || refuse(`the encoding "${encoding}" for XML. Write "UTF-8"`);
        },
      }),
    },
  },
  {
    name: BOUND,
    methods: methodsOf<BoundMarkup>()({
      'writeTo(StringWriter)': (markup, writer: TextBuilder) => writer.append(markup.toString()),
    }),
  },
];
