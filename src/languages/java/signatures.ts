// A method is written with its signature, such as 'substring(int, int)', and is called only with arguments that fit.
// So an overload that nobody has written is refused, and never mistaken for another.
import { isInstance, type MethodTable } from './classes.ts';
import { itemsOf } from './collections/iteration.ts';
import type { JavaMap } from './collections/map.ts';
import { BigDecimal } from './numbers/big-decimal.ts';
import { Double, isNumber, toBigDecimal, toDouble, type JavaNumber } from './numbers/numbers.ts';
import { Character } from './text/character.ts';
import { isJavaArray, JavaObject, type Closure, type Thing } from './things.ts';

/** What a method is handed for each type. For any other class, it declares that parameter's type itself. */
interface Parameters {
  int: number;
  long: bigint;
  double: number;
  boolean: boolean;
  char: string;
  String: string;
  CharSequence: string;
  /** Null too. Other types take null only with `?` after them. */
  Object: Thing;
  Number: JavaNumber;
  BigDecimal: BigDecimal;
  Closure: Closure;
  List: Thing[];
  /** The items of any collection or array. */
  Iterable: Thing[];
  'Object[]': Thing[];
  'byte[]': number[];
  Map: JavaMap;
}

type Argument<Type> = Type extends `${infer Base}?`
  ? Argument<Base> | null
  : Type extends keyof Parameters
    ? Parameters[Type]
    : never;
type Arguments<Types> = Types extends ''
  ? []
  : Types extends '...'
    ? Thing[]
    : Types extends `${infer First}, ${infer Rest}`
      ? [Argument<First>, ...Arguments<Rest>]
      : [Argument<Types>];
type ArgumentsOf<Signature> = Signature extends `${string}(${infer Types})` ? Arguments<Types> : never;
/** Undefined stands for null, and for `void`. */
type Result = Thing | undefined | void;

/** `methodsOf<string>()({ 'charAt(int)': (text, index) => … })`. A last parameter `...` takes all that is left. */
export function methodsOf<Target>() {
  return <Signature extends string>(table: {
    [Key in Signature]: (target: Target, ...args: ArgumentsOf<Key>) => Result;
  }): MethodTable => table as unknown as MethodTable;
}

export function staticsOf<Signature extends string>(table: {
  [Key in Signature]: (...args: ArgumentsOf<Key>) => Result;
}): MethodTable {
  const entries = Object.entries(table as unknown as Record<string, (...args: unknown[]) => Result>);
  return Object.fromEntries(
    entries.map(([key, method]) => [key, (_: never, ...args: never[]) => method(...args)]),
  );
}

export interface Overload {
  name: string;
  types: string[];
  takesRest: boolean;
  method: (target: Thing, ...args: unknown[]) => Result;
}

const parsedTables = new WeakMap<MethodTable, Overload[]>();

export function overloadsIn(table: MethodTable): Overload[] {
  let overloads = parsedTables.get(table);
  if (!overloads) {
    overloads = Object.entries(table).map(([signature, method]) => {
      const [name = '', ...types] = signature.split(/[(),]\s*/).filter(Boolean);
      const takesRest = types.at(-1) === '...';
      return {
        name,
        types: takesRest ? types.slice(0, -1) : types,
        takesRest,
        method: method as Overload['method'],
      };
    });
    parsedTables.set(table, overloads);
  }
  return overloads;
}

/** A String, or Groovy's GString. */
export function findText(thing: Thing): string | undefined {
  if (typeof thing === 'string') return thing;
  return thing instanceof JavaObject && thing.className === 'groovy.lang.GString'
    ? thing.toString()
    : undefined;
}

/** Undefined if the argument does not fit. */
function asParameter(argument: Thing, type: string): unknown {
  if (type === 'Object') return argument;
  if (type.endsWith('?')) return argument === null ? null : asParameter(argument, type.slice(0, -1));
  switch (type) {
    case 'int':
      return typeof argument === 'number' ? argument : undefined;
    case 'long':
      return typeof argument === 'number' || typeof argument === 'bigint' ? BigInt(argument) : undefined;
    case 'double':
      return isNumber(argument) ? toDouble(argument) : undefined;
    case 'BigDecimal':
      if (argument instanceof Double) return BigDecimal.exactly(argument.value);
      return isNumber(argument) ? toBigDecimal(argument) : undefined;
    case 'boolean':
      return typeof argument === 'boolean' ? argument : undefined;
    case 'char':
      return argument instanceof Character ? argument.value : undefined;
    case 'String':
      return findText(argument);
    case 'CharSequence':
      return isInstance(argument, type) ? String(argument) : undefined;
    case 'List':
      return isInstance(argument, type) ? itemsOf(argument) : undefined;
    case 'Iterable':
      return isInstance(argument, type) || isJavaArray(argument) ? itemsOf(argument) : undefined;
    default:
      return isInstance(argument, type) ? argument : undefined;
  }
}

/** How a language turns an argument into a type that it does not have. Undefined if it cannot. */
export type Coerce = (argument: Thing, type: string) => Thing | undefined;

/** What the method is to be handed. Undefined if the arguments do not fit. */
export function fit({ types, takesRest }: Overload, args: Thing[], coerce?: Coerce): unknown[] | undefined {
  if (takesRest ? args.length < types.length : args.length !== types.length) return undefined;
  const fitted: unknown[] = [];
  for (const [index, type] of types.entries()) {
    const argument = args[index] ?? null;
    let parameter = asParameter(argument, type);
    const coerced = parameter === undefined ? coerce?.(argument, type.replace('?', '')) : undefined;
    if (coerced !== undefined) parameter = asParameter(coerced, type);
    if (parameter === undefined) return undefined;
    fitted.push(parameter);
  }
  if (!takesRest) return fitted;
  const rest = args.slice(types.length);
  const [only = null] = rest;
  return [...fitted, ...(rest.length === 1 && isJavaArray(only) ? itemsOf(only) : rest)];
}
