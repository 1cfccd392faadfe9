// JsonOutput and JsonBuilder.
import { isInstance, type ClassDefinition } from '../../classes.ts';
import { itemsOf } from '../../collections/iteration.ts';
import { JavaMap } from '../../collections/map.ts';
import { Double } from '../../numbers/numbers.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { Closure, isJavaArray, JavaObject, refuse, type Thing } from '../../things.ts';
import { isContainer, Numeral } from '../data.ts';
import { dataFromJava, findMillis, isoTextOf, type Conversion } from '../from-java.ts';
import { readJson } from '../reader.ts';
import { writeJson, type Writing } from '../writer.ts';
import { failInGroovy } from './slurper.ts';

const BUILDER = 'groovy.json.JsonBuilder';
const COMPACT: Writing = { escaped: /["\\]|[^ -~]/g };
const PRETTY: Writing = { ...COMPACT, layout: { indent: '    ', colon: ': ' } };

const isCollection = (thing: Thing): boolean => isInstance(thing, 'Iterable') || isJavaArray(thing);

/** Inside a builder's closure, each call adds a field. */
class Delegate extends JavaObject {
  readonly className = 'groovy.json.JsonDelegate';
  readonly content = new JavaMap();

  override findMethod(name: string, args: Thing[]): Thing {
    const [first = null, second] = args;
    let value: Thing = args.length === 1 ? first : args;
    if (args.length === 2 && second instanceof Closure && isCollection(first))
      value = builtFromEach(first, second);
    return this.content.put(name, value);
  }
}

function builtFrom(closure: Closure, ...args: Thing[]): JavaMap {
  const delegate = new Delegate();
  // It answers every call, so Groovy asks it only for what the script itself does not have.
  closure.withDelegate(delegate, false).call(...args);
  return delegate.content;
}

const builtFromEach = (items: Thing, closure: Closure): Thing[] =>
  itemsOf(items).map((item) => builtFrom(closure, item));

const CONVERSION: Conversion = {
  library: 'Groovy',
  nullKey: () => raise('IllegalArgumentException', "Maps with null keys can't be converted to JSON"),
  special(thing, convert) {
    if (typeof thing !== 'object') return undefined;
    if (thing instanceof Double && !Number.isFinite(thing.value)) {
      const kind = Number.isNaN(thing.value) ? 'NaN' : 'infinite';
      raise(
        'JsonException',
        `Number ${textOf(thing)} can't be serialized as JSON: ${kind} are not allowed in JSON.`,
      );
    }
    if (thing instanceof Closure) return convert(builtFrom(thing));
    if (isInstance(thing, 'CharSequence')) return textOf(thing);
    const millis = findMillis(thing);
    return millis === undefined ? undefined : `${isoTextOf(millis).slice(0, -4)}+0000`;
  },
};

const toJson = (thing: Thing): string => writeJson(dataFromJava(thing, CONVERSION), COMPACT);

function prettyPrint(text: string): string {
  const data = readJson(text, {
    number: (digits) => new Numeral(digits),
    fail: failInGroovy,
    onDuplicate: (key) => refuse(`JSON with the key "${key}" twice`),
  });
  return isContainer(data)
    ? writeJson(data, PRETTY)
    : refuse('prettyPrint() of JSON that is no object or array');
}

class Builder extends JavaObject {
  readonly className = BUILDER;

  constructor(public content: Thing = null) {
    super();
  }

  /** `builder { … }`, and the like. */
  call(args: Thing[]): Thing {
    const [first, second] = args;
    if (first === undefined) this.content = new JavaMap();
    else if (args.length === 2 && second instanceof Closure && isCollection(first))
      this.content = builtFromEach(first, second);
    else if (args.length > 1) this.content = args;
    else if (first instanceof Closure) this.content = builtFrom(first);
    else this.content = first instanceof JavaMap || Array.isArray(first) ? first : args;
    return this.content;
  }

  /** Any other method names the one field at the top. */
  override findMissingMethod(name: string, args: Thing[]): Thing | undefined {
    const [first, second] = args;
    let value: Thing | undefined;
    if (first === undefined) value = new JavaMap();
    else if (second === undefined)
      value = first instanceof Closure ? builtFrom(first) : first instanceof JavaMap ? first : undefined;
    else if (args.length === 2 && second instanceof Closure) {
      if (first instanceof JavaMap) value = new JavaMap().putAll(first).putAll(builtFrom(second));
      else if (isCollection(first)) value = builtFromEach(first, second);
    }
    if (value === undefined || /^(get|is)[A-Z]/.test(name)) return undefined;
    return (this.content = JavaMap.of([[name, value]]));
  }

  override toString(): string {
    return toJson(this.content);
  }
}

export const OUTPUT_CLASSES: ClassDefinition[] = [
  {
    name: 'groovy.json.JsonOutput',
    statics: staticsOf({ 'toJson(Object)': toJson, 'prettyPrint(String)': prettyPrint }),
  },
  {
    name: BUILDER,
    statics: staticsOf({ 'new()': () => new Builder(), 'new(Object)': (content) => new Builder(content) }),
    methods: methodsOf<Builder>()({
      'call(...)': (builder, ...args) => builder.call(args),
      'getContent()': ({ content }) => content,
      'toPrettyString()': (builder) => prettyPrint(builder.toString()),
    }),
  },
];
