import { readFormSpec } from '../../../model/forms.ts';
import type {
  CodeExpression,
  Expression,
  Flow,
  FlowNode,
  Implementation,
  Listener,
} from '../../../model/graph.ts';
import { payloadLanguageOf } from '../../../services/requests.ts';
import { listenerScriptOf } from '../../../services/script-listeners.ts';
import { fixedText } from './finding.ts';

const expression = (language: CodeExpression['language'], source: string): CodeExpression => ({
  kind: 'code',
  language,
  source,
  mode: 'expression',
  undeclared: false,
});

export function listenersOf(element: FlowNode | Flow): Listener[] {
  return [...element.listeners, ...(('assignment' in element && element.assignment?.listeners) || [])];
}

/** A delegate expression, which a run takes for a name, and the scripts that are written as fields. */
export function codeInText(implementation: Implementation): CodeExpression[] {
  const { kind, name, fields } = implementation;
  const script = listenerScriptOf(implementation);
  const payloadLanguage = payloadLanguageOf(implementation);
  const payload = fixedText(fields.find(([field]) => field === 'payloadExpression')?.[1]);
  return [
    ...(kind === 'delegate' ? [expression('juel', name)] : []),
    ...(script ? [{ ...expression(script.language, script.source), mode: script.mode }] : []),
    ...(payloadLanguage && payload
      ? [{ ...expression(payloadLanguage, payload), mode: 'script' as const }]
      : []),
  ];
}

/** The page reads a form only as it shows it. */
function codeOfForm(node: FlowNode): CodeExpression[] {
  const form = readFormSpec(node);
  if (form?.kind === 'fields')
    return form.fields.flatMap(({ initial }) => (initial?.kind === 'code' ? [initial] : []));
  // The external reference of a Camunda 8 form is among the model's code already.
  if (form?.kind !== 'document' || node.assignment?.formReference) return [];
  if (form.key.startsWith('=')) return [expression('feel', form.key.slice(1))];
  return /[$#]\{/.test(form.key) ? [expression('juel', form.key)] : [];
}

/** The code of an element, apart from its listeners, that the model holds as text and so does not list. */
export function unlistedCodeOf(node: FlowNode): CodeExpression[] {
  return [...(node.implementation ? codeInText(node.implementation) : []), ...codeOfForm(node)];
}

export function expressionsOf({ implementation, timer }: Listener): Expression[] {
  const { code, computedName, retries, resultVariable, fields } = implementation;
  const parts = [code, computedName, retries, resultVariable, ...fields.map(([, value]) => value)];
  return [...parts, ...(timer?.times ?? []).map(({ value }) => value)].filter((part) => part !== undefined);
}
