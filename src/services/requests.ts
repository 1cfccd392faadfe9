import { incidentOf } from '../engine/faults.ts';
import type { ServiceCall } from '../engine/runtime.ts';
import { isFirstEdition, type LanguageName } from '../languages/language.ts';
import { entryOf, toText, type Value, type Variables } from '../languages/values.ts';
import type { Implementation } from '../model/graph.ts';
import { processOf, sourceOf } from '../model/navigate.ts';
import { languageNamed } from '../model/read/reader.ts';
import { attributeOf } from '../model/xml/query.ts';
import { connectorScope } from './connectors.ts';
import { namesakeInputs } from './web-service.ts';

/** Decides what a fault in one part of a request does to the whole. */
type Guard = (resolve: () => Value) => Value;

/** The kind of a call's record. Only mail that was sent has the kind `mail`, and so lands in the outbox. */
export function callKindOf({ kind, name }: Implementation): string {
  return kind === 'builtIn' && name !== 'mail' ? name : kind;
}

/** The language of a Mule task's `payloadExpression`. */
export function payloadLanguageOf(implementation: Implementation): LanguageName | undefined {
  if (callKindOf(implementation) !== 'mule') return undefined;
  const language = implementation.fields.find(([name]) => name === 'language')?.[1];
  return language ? languageNamed(sourceOf(language)) : 'juel';
}

/** What a kind of call adds to its fields. */
type Addition = (call: ServiceCall, fields: Variables, guard: Guard) => Variables;

const CALL_PARTS = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^]/g;

/** The source of each argument, from a text that begins inside the brackets of a call. */
function argumentsIn(text: string): string[] {
  const sources: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: part, index } of text.matchAll(CALL_PARTS)) {
    if (depth === 0 && (part === ',' || part === ')')) {
      sources.push(text.slice(start, index).trim());
      if (part === ')') break;
      start = index + 1;
    }
    if (part === '(' || part === '[') depth += 1;
    if (part === ')' || part === ']') depth -= 1;
  }
  return sources;
}

/** The method and arguments of an expression such as `${bean.method(a, b)}`. Of a chain of calls, the first. */
const beanCall: Addition = (call, _fields, guard): Variables => {
  const { code, name } = call.implementation;
  const [, method, rest = ''] = (name && code && /\.([\w$]+)\((.*)/s.exec(sourceOf(code))) || [];
  if (!method) return {};
  // A script has `execution` and `task` anyway, and they are not values.
  const values = argumentsIn(rest).map((source) => source.replace(/^(execution|task)$/, 'null'));
  return {
    method,
    args: guard(() => call.run({ language: 'bare', source: `[${values.join(', ')}]`, mode: 'expression' })),
  };
};

const shell: Addition = (_call, { command, arg1, arg2, arg3, arg4, arg5 }) => {
  const words = [command, arg1, arg2, arg3, arg4, arg5].map((word) => toText(word ?? null)).filter(Boolean);
  return { commandLine: words.map((word) => (/\s/.test(word) ? JSON.stringify(word) : word)).join(' ') };
};

const camel: Addition = ({ node, context }) => ({
  endpoint: `${attributeOf(node.xml, 'flowable:type') ? 'flowable' : 'activiti'}:${processOf(node).id}:${node.id}`,
  variables: context.all(),
});

const mule: Addition = (call, { payloadExpression }, guard): Variables => {
  const language = payloadLanguageOf(call.implementation);
  if (!language || payloadExpression === undefined) return {};
  if (typeof payloadExpression !== 'string') return { payload: payloadExpression };
  return { payload: guard(() => call.run({ language, source: payloadExpression, mode: 'script' })) };
};

const ADDITIONS: Record<string, Addition> = { code: beanCall, operation: namesakeInputs, shell, camel, mule };

function fieldOf(call: ServiceCall, name: string): Value {
  const { connector, fields } = call.implementation;
  const expression = connector?.outputs && fields.find(([fieldName]) => fieldName === name)?.[1];
  const isInConnector = expression && !isFirstEdition(call.context);
  return isInConnector
    ? call.evaluate(expression, connectorScope(call.context, {}))
    : (call.field(name) ?? null);
}

function resolveFields(call: ServiceCall, guard: Guard): Variables {
  const { implementation } = call;
  const fields = Object.fromEntries(
    implementation.fields.map(([name]) => [name, guard(() => fieldOf(call, name))]),
  );
  return { ...entryOf(ADDITIONS, callKindOf(implementation))?.(call, fields, guard), ...fields };
}

export function fieldsOf(call: ServiceCall): Variables {
  return resolveFields(call, (resolve) => resolve());
}

/** For a call that is only recorded: a field that cannot be evaluated says why, and stops nothing. */
export function describeFields(call: ServiceCall): Variables {
  return resolveFields(call, (resolve) => {
    try {
      return resolve();
    } catch (error) {
      return `(${incidentOf(error).message})`;
    }
  });
}
