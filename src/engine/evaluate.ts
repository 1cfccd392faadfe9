import { BpmnError, CodeError } from '../languages/errors.ts';
import type { CodeContext } from '../languages/language.ts';
import { describeValue, entryOf, isRecord, toText, type Value } from '../languages/values.ts';
import type { CodeExpression, Expression, FlowNode } from '../model/graph.ts';
import { sourceOf } from '../model/navigate.ts';
import { findScript, languageNamed, scriptLanguageNamed } from '../model/read/reader.ts';
import { TokenContext, type ContextOptions } from './context.ts';
import { Fault, incidentOf } from './faults.ts';
import type { Runtime } from './runtime.ts';
import type { Token } from './state.ts';
import { setVariable } from './variables.ts';

/** A fault in an expression, which still knows what kind of fault it was. */
export class CodeFault extends Fault {
  constructor(
    readonly error: CodeError,
    source: string,
  ) {
    super(incidentOf(error, source));
  }
}

/** The source as retries have replaced it. A replacement that fails can be replaced in its turn. */
export function patched(runtime: Runtime, node: FlowNode, source: string): string {
  const patches = entryOf(runtime.state.patches, node.key);
  const replacement = patches && entryOf(patches, source);
  return replacement === undefined || replacement === source ? source : patched(runtime, node, replacement);
}

/** A context that may know its element, whose code a retry may have replaced. */
type Context = CodeContext & { readonly node?: FlowNode | null };

function runCode(runtime: Runtime, code: CodeExpression, context: Context, keepsTypes: boolean): Value {
  const source = context.node ? patched(runtime, context.node, code.source) : code.source;
  try {
    return runtime.languages.compile(source === code.source ? code : { ...code, source })(
      context,
      keepsTypes,
    );
  } catch (error) {
    throw error instanceof CodeError ? new CodeFault(error, source) : error;
  }
}

function cannotRun(language: string): Fault {
  return new Fault({ cause: 'unsupported', message: `Rehearsal cannot run "${language}" scripts.` });
}

function runComputed(
  runtime: Runtime,
  script: Extract<Expression, { kind: 'computed' }>,
  context: Context,
  keepsTypes: boolean,
): Value {
  const format = toText(valueIn(runtime, script.language, context));
  const computed = valueIn(runtime, script.source, context);
  const given = toText(computed);
  // Which interpreters are loaded is settled before a run, so only a format that is written out names a template.
  const isWrittenOut = script.language.kind === 'constant';
  const named = isWrittenOut ? scriptLanguageNamed(format, context.rules?.edition) : languageNamed(format);
  const language = format ? named : 'juel';
  if (!language) throw cannotRun(format);
  if (language === 'freemarker' && typeof computed !== 'string')
    throw wrongResult(
      'Camunda reads a template that begins with ${ as JUEL, which',
      'text',
      computed,
      script.source,
    );
  const source = script.isResource ? findScript(runtime.languages.files, given)?.source : given;
  if (source === undefined)
    throw new Fault({ cause: 'missing', message: `There is no script "${given}" in the project.` });
  return runCode(
    runtime,
    { kind: 'code', language, source, mode: 'script', undeclared: false },
    context,
    keepsTypes,
  );
}

/** `keepsTypes` is for a value that goes into a variable or a text, and may be a `JavaValue`. */
export function valueIn(
  runtime: Runtime,
  expression: Expression,
  context: Context,
  keepsTypes = false,
): Value {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'variable':
      return context.get(expression.name, keepsTypes) ?? null;
    case 'code':
      return runCode(runtime, expression, context, keepsTypes);
    case 'list':
      return expression.items.map((item) => valueIn(runtime, item, context, keepsTypes));
    case 'map':
      return Object.fromEntries(
        expression.entries.map(([key, value]) => [
          toText(valueIn(runtime, key, context)),
          valueIn(runtime, value, context, keepsTypes),
        ]),
      );
    case 'computed':
      return runComputed(runtime, expression, context, keepsTypes);
    case 'foreign':
      throw cannotRun(expression.language);
  }
}

/** Keeps what the work wrote, unless it ends in a fault. A business error is no fault. */
export function inContext<Result>(context: TokenContext, work: (context: TokenContext) => Result): Result {
  try {
    const result = work(context);
    context.commit();
    return result;
  } catch (error) {
    if (error instanceof BpmnError) context.commit();
    throw error;
  }
}

export const TYPED: ContextOptions = { keepsTypes: true };

export function evaluate(
  runtime: Runtime,
  token: Token,
  expression: Expression,
  options?: ContextOptions,
): Value {
  if (expression.kind === 'constant') return expression.value;
  const context = new TokenContext(runtime, token, token.node, options);
  return inContext(context, () => valueIn(runtime, expression, context, options?.keepsTypes));
}

/** Null where there is no expression, or it gives null or no text. */
export function evaluateText(
  runtime: Runtime,
  token: Token,
  expression: Expression | undefined,
): string | null {
  return (expression && toText(evaluate(runtime, token, expression, TYPED))) || null;
}

function isTruthyInPython(value: Value): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isRecord(value) ? Object.keys(value).length > 0 : Boolean(value);
}

/** Whether the fault only shows that the text was never meant as code, like "amount is high". */
function showsProse(expression: Expression, error: unknown): boolean {
  if (expression.kind !== 'code' || !expression.undeclared || !(error instanceof CodeFault)) return false;
  return (
    error.error.kind === 'syntax' ||
    (error.error.kind === 'unknownVariable' && expression.language === 'bare')
  );
}

/** FEEL gives null for a variable that is not set, so the first such name is most likely the cause. */
export function wrongResult(
  subject: string,
  expected: string,
  value: Value,
  expression: Expression,
  misses: string[] = [],
): Fault {
  const missingVariable = value === null ? misses[0] : undefined;
  const cause = missingVariable === undefined ? '' : `. There is no variable "${missingVariable}"`;
  const error = new CodeError(
    'runtime',
    `${subject} must give ${expected}, not ${describeValue(value)}${cause}`,
  );
  const incident = incidentOf(error, sourceOf(expression));
  return new Fault(missingVariable === undefined ? incident : { ...incident, missingVariable });
}

/** Whether a condition holds, or null if it is prose, which only a person can answer. */
export function test(
  runtime: Runtime,
  token: Token,
  condition: Expression,
  options?: ContextOptions,
): boolean | null {
  const misses: string[] | undefined = token.node.rules.checksResultTypes ? [] : undefined;
  let value: Value;
  try {
    value = evaluate(runtime, token, condition, misses ? { ...options, misses } : options);
  } catch (error) {
    if (showsProse(condition, error)) return null;
    throw error;
  }
  if (typeof value === 'boolean') return value;
  if (condition.kind === 'computed') throw wrongResult('A condition', 'true or false', value, condition);
  if (condition.kind !== 'code') return null;
  if (misses && condition.language === 'feel' && !condition.undeclared)
    throw wrongResult('A condition', 'true or false', value, condition, misses);
  if (condition.language === 'python') return isTruthyInPython(value);
  if (condition.language === 'feel' && value === null) return false;
  if (condition.undeclared) return null;
  const error = new CodeError('runtime', `A condition must give true or false, not ${describeValue(value)}`);
  throw new CodeFault(error, sourceOf(condition));
}

/** Sets the variable that an expression names, if there is one. */
export function setNamed(runtime: Runtime, token: Token, name: Expression | undefined, value: Value): void {
  const variable = evaluateText(runtime, token, name);
  if (variable !== null) setVariable(runtime, token, variable, value);
}
