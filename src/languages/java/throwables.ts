import { BpmnError, CodeError } from '../errors.ts';
import type { Variables } from '../values.ts';
import { lineageOf, type ClassDefinition } from './classes.ts';
import { EXCEPTION_BASES, RUNTIME_EXCEPTION, THROWABLE } from './exception-classes.ts';
import { textOf } from './objects.ts';
import { javaMessages } from './raise.ts';
import { methodsOf, staticsOf } from './signatures.ts';
import { toStored } from './stored.ts';
import { JavaObject, simpleNameOf, type Thing } from './things.ts';
import { currentWorld } from './world.ts';

const BPMN_ERRORS = [...EXCEPTION_BASES.keys()].filter((name) => name.endsWith('.BpmnError'));
const [, CAMUNDAS_BPMN_ERROR = ''] = BPMN_ERRORS;

export class Throwable extends JavaObject {
  /** Of a BpmnError. */
  errorCode: string | undefined;
  additionalData: Variables = {};
  /** The object of a project's own class that this is the base of. */
  whole: JavaObject = this;

  constructor(
    readonly className: string,
    readonly message: string | null,
    public cause: Thing = null,
  ) {
    super();
  }

  /** Its own class first. */
  get classNames(): readonly string[] {
    return this.whole.lineage?.() ?? lineageOf(this.className).inherited;
  }

  override toString(): string {
    const [name = ''] = this.classNames;
    return this.message === null ? name : `${name}: ${this.message}`;
  }
}

const throwables = new WeakMap<object, Throwable>();

/** Makes the object an exception, with this for its base. */
export function adopt(whole: JavaObject, base: Throwable): void {
  base.whole = whole;
  throwables.set(whole, base);
}

export function findThrowable(thing: Thing): Throwable | undefined {
  return thing instanceof Throwable ? thing : thing instanceof JavaObject ? throwables.get(thing) : undefined;
}

/** The nearest first. */
function causesOf(throwable: Throwable): Throwable[] {
  const seen = new Set([throwable]);
  let root = throwable;
  for (let next; (next = findThrowable(root.cause)) && !seen.has(next); root = next) seen.add(next);
  return [...seen].slice(1);
}

/** What the engine, and the code round a `throw`, is to receive. */
export function errorFor(throwable: Throwable): Error {
  const { errorCode, message, classNames } = throwable;
  const [className = '', ...bases] = classNames;
  const error =
    errorCode === undefined
      ? new CodeError('runtime', [simpleNameOf(className), message].filter(Boolean).join(': '))
      : Object.assign(new BpmnError(errorCode, message ?? ''), { data: throwable.additionalData });
  if (error instanceof CodeError) {
    const causes = causesOf(throwable);
    const rootCause = (causes.at(-1) ?? throwable).classNames[0] ?? '';
    error.exception = { className, bases, rootCause, causes: causes.map((cause) => cause.message) };
  }
  throwables.set(error, throwable);
  return error;
}

/** What a `catch` can receive for an error. Undefined for a limit or a refusal, which nothing catches. */
export function throwableFor(error: unknown): Throwable | undefined {
  const isFault =
    error instanceof CodeError && (error.kind === 'runtime' || error.kind === 'unknownVariable');
  if (!isFault && !(error instanceof BpmnError)) return undefined;
  let throwable = throwables.get(error);
  if (!throwable) {
    const className =
      error instanceof BpmnError ? CAMUNDAS_BPMN_ERROR : (error.exception?.className ?? RUNTIME_EXCEPTION);
    const message = javaMessages.get(error);
    throwable = new Throwable(className, message === undefined ? error.message : message);
    if (error instanceof BpmnError)
      Object.assign(throwable, { errorCode: error.code, additionalData: error.data });
    throwables.set(error, throwable);
  }
  return throwable;
}

/** An application's own exception, whose class is not here. It is taken to be unchecked, and to keep its message. */
export function foreignException(className: string, args: Thing[]): JavaObject {
  const message = args.find((argument) => argument !== null && !findThrowable(argument));
  const base = new Throwable(
    RUNTIME_EXCEPTION,
    message === undefined ? null : textOf(message),
    args.find(findThrowable),
  );
  const inherited = lineageOf(className.endsWith('Error') ? 'java.lang.Error' : RUNTIME_EXCEPTION).inherited;
  return Object.assign(base, { lineage: () => [className, ...inherited] });
}

function exceptionClass(name: string): ClassDefinition {
  const base = EXCEPTION_BASES.get(name);
  const businessError = (code: string, message: string | null, cause: Thing = null): Throwable =>
    Object.assign(new Throwable(name, message, cause), { errorCode: code });
  const statics = BPMN_ERRORS.includes(name)
    ? staticsOf({
        'new(String)': (code) => businessError(code, null),
        'new(String, String?)': businessError,
        'new(String, Throwable)': (code, cause: Thing) => businessError(code, null, cause),
        'new(String, String?, Throwable)': (code, message, cause: Thing) =>
          businessError(code, message, cause),
      })
    : staticsOf({
        'new()': () => new Throwable(name, null),
        'new(String?)': (message) => new Throwable(name, message),
        'new(Throwable)': (cause: Thing) => new Throwable(name, textOf(cause), cause),
        'new(String?, Throwable?)': (message, cause: Thing) => new Throwable(name, message, cause),
      });
  // A script cannot tell which engine's BpmnError came from outside it.
  const isAlso = BPMN_ERRORS.includes(name) ? BPMN_ERRORS : [];
  return { name, bases: base ? [base] : [], isAlso, statics };
}

const BUSINESS_ERROR_METHODS = methodsOf<Throwable>()({
  'getErrorCode()': ({ errorCode }) => errorCode,
  'addAdditionalData(String, Object)': (error, name, value) => {
    error.additionalData = { ...error.additionalData, [name]: toStored(value) };
  },
});

export const THROWABLE_CLASSES: ClassDefinition[] = [
  ...[THROWABLE, ...EXCEPTION_BASES.keys()].map(exceptionClass),
  ...BPMN_ERRORS.map((name) => ({ name, methods: BUSINESS_ERROR_METHODS })),
  {
    name: THROWABLE,
    methods: methodsOf<Throwable>()({
      'getMessage()': ({ message }) => message,
      'getLocalizedMessage()': ({ message }) => message,
      'getCause()': ({ cause }) => cause,
      'initCause(Throwable?)': (throwable, cause: Thing) => Object.assign(throwable, { cause }).whole,
      'printStackTrace()': (throwable) => currentWorld().output.write(`${textOf(throwable.whole)}\n`),
    }),
  },
];
