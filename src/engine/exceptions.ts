import { BpmnError, CodeError, type JavaException } from '../languages/errors.ts';
import {
  basesOfException,
  EXCEPTION_BASES,
  RUNTIME_EXCEPTION,
  THROWABLE,
} from '../languages/java/exception-classes.ts';
import { hasEarlierLanguages } from '../languages/language.ts';
import type { Value, Variables } from '../languages/values.ts';
import type { ExceptionRule } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { CodeFault } from './evaluate.ts';
import type { Token } from './state.ts';

const EXCEPTION = 'java.lang.Exception';
const MAX_CAUSES = 20;
const CHECKED = /^java\.(lang\.(Exception|Throwable|InterruptedException)$|io\.|sql\.|net\.|text\.)/;
const LEADING_CLASS = /^(?:[a-z]\w*\.)+[A-Z][\w$]*(?=:|$)/;

interface Thrown extends JavaException {
  message: string;
}

/** The class that a message such as `java.io.IOException: No route` begins with. */
export function leadingClassOf({ message }: Error): string | undefined {
  return LEADING_CLASS.exec(message)?.[0];
}

/** Undefined for a BPMN error, and for what only Rehearsal cannot do. A fault that names no class is unchecked. */
function thrownBy(fault: unknown, { node }: Token): Thrown | undefined {
  const error = fault instanceof CodeFault ? fault.error : fault;
  if (!(error instanceof CodeError) || error.kind === 'unsupported' || error.kind === 'limit')
    return undefined;
  const className = leadingClassOf(error) ?? RUNTIME_EXCEPTION;
  const message = error.message.replace(/^[\w$.]*(Exception|Error): /, '');
  const isKnown =
    !hasEarlierLanguages(node.rules.edition) && EXCEPTION_BASES.has(className) && !error.exception;
  const bases = isKnown ? basesOfException(className) : undefined;
  return { className, rootCause: className, bases, ...error.exception, message };
}

/** Where its bases are not known, only Java's first three are assumed. A class may have lost its package. */
function isOfClass(
  { className, bases: knownBases }: Thrown,
  wanted: string,
  includesChildren: boolean,
): boolean {
  if (className === wanted || (!className.includes('.') && wanted.endsWith(`.${className}`))) return true;
  const bases = CHECKED.test(className) ? [EXCEPTION, THROWABLE] : [RUNTIME_EXCEPTION, EXCEPTION, THROWABLE];
  return includesChildren && (knownBases ?? bases).includes(wanted);
}

function mappedCode(rules: readonly ExceptionRule[], thrown: Thrown): string | undefined {
  const fitting = rules.filter(({ rootCause }) => !rootCause || rootCause === thrown.rootCause);
  const named = fitting.find(
    ({ className, includesChildren }) => className && isOfClass(thrown, className, includesChildren),
  );
  return (named ?? fitting.find(({ className }) => !className))?.code;
}

function catchingCode(token: Token | null, thrown: Thrown): string | undefined {
  if (!token) return undefined;
  const triggers = [...token.node.eventStarts, ...token.node.boundaries].flatMap((event) => event.triggers);
  const codes = triggers.flatMap(({ kind, name }) => (kind === 'error' && name ? [sourceOf(name)] : []));
  return (
    codes.find((code) => isOfClass(thrown, code, true)) ??
    catchingCode(token.parent ?? token.instance.caller, thrown)
  );
}

/** Camunda 7 lets an error event catch an exception by its class. Gives the fault itself if none does. */
export function asCaughtError(token: Token, fault: unknown): unknown {
  const thrown = token.node.rules.catchesExceptions ? thrownBy(fault, token) : undefined;
  const code = thrown && catchingCode(token, thrown);
  return thrown && code ? new BpmnError(code, thrown.message) : fault;
}

/** The parameters of a catch event can read `error.cause.message`. Earlier editions know no causes. */
function dataOfMapped(errorCode: string, { message, causes = [] }: Thrown): Variables {
  const cause = causes
    .slice(0, MAX_CAUSES)
    .reduceRight<Value>((inner, own) => ({ message: own, cause: inner }), null);
  return cause ? { error: { errorCode, message: message || null, cause } } : {};
}

/** Flowable maps an exception by the rules of its task, and then by those of the call activity above. */
export function asMappedError(token: Token, fault: unknown): unknown {
  const thrown = thrownBy(fault, token);
  const rules = [token, token.instance.caller].map((holder) => holder?.node.exceptionRules ?? []);
  const code = thrown && rules.map((own) => mappedCode(own, thrown)).find(Boolean);
  if (!thrown || !code) return asCaughtError(token, fault);
  return Object.assign(new BpmnError(code, thrown.message), { data: dataOfMapped(code, thrown) });
}
