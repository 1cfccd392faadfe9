import { incidentOf } from '../engine/faults.ts';
import type { ServiceCall, ServiceOutcome } from '../engine/runtime.ts';
import { CodeError } from '../languages/errors.ts';
import { isFirstEdition } from '../languages/language.ts';
import { toText, type Value, type Variables } from '../languages/values.ts';
import { checkAddresses, composeMail } from './mail.ts';
import { fieldsOf } from './requests.ts';

/** `textVar` and `htmlVar` name a variable that holds the body as a template. */
function bodyOf(call: ServiceCall, fields: Variables, part: 'text' | 'html'): Value {
  const name = toText(fields[`${part}Var`] ?? null);
  if (!name) return fields[part] ?? null;
  const template = call.context.get(name);
  if (template === undefined) throw new CodeError('unknownVariable', `There is no variable "${name}"`);
  return call.run({ language: 'juel', source: toText(template), mode: 'expression' });
}

export function sendMail(call: ServiceCall): ServiceOutcome {
  try {
    const fields = { ...call.inputs, ...fieldsOf(call) };
    const request = composeMail({
      ...fields,
      text: bodyOf(call, fields, 'text'),
      html: bodyOf(call, fields, 'html'),
    });
    if (!isFirstEdition(call.context)) checkAddresses(request);
    call.record({ kind: 'mail', name: request.subject, outcome: 'done', request });
  } catch (error) {
    if (toText(call.field('ignoreException') ?? null).toLowerCase() !== 'true') throw error;
    const { message } = incidentOf(error);
    const variable = toText(call.field('exceptionVariableName') ?? null);
    if (variable) call.context.set(variable, message);
    call.context.print(`The mail was not sent. ${message}`);
  }
  return {};
}
