import type { Token } from '../../engine/state.ts';
import { messageOf } from '../../languages/errors.ts';
import type { Value, Variables } from '../../languages/values.ts';
import { readFormSpec } from '../../model/forms.ts';
import type { Expression, FlowNode } from '../../model/graph.ts';
import type { Run } from '../../runs/run.ts';
import type { Session } from '../run/session.ts';
import type { FormDefinition } from './definition.ts';
import { documentForm } from './document-form.ts';
import { fieldForm } from './field-form.ts';
import { findFormFile } from './form-files.ts';
import { offeredFields } from './offered-fields.ts';
import { parseSchema } from './schema.ts';

type Deployed = Pick<Session, 'run' | 'files'>;

export interface FoundForm {
  form: FormDefinition | null;
  /** It is made from the conditions that follow, since the element has none of its own that can be shown. */
  isOffered: boolean;
  /** Why the form that the element names is not shown. */
  problem?: string;
}

export function hasOwnForm({ files }: Deployed, node: FlowNode): boolean {
  const spec = readFormSpec(node);
  return spec?.kind === 'document' ? findFormFile(files, spec.id) !== undefined : spec !== null;
}

/** A default that cannot be evaluated leaves its field empty, for the user to fill. */
function initialValue(run: Run, token: Token | null, variables: Variables, initial: Expression): Value {
  if (initial.kind !== 'code') return initial.kind === 'constant' ? initial.value : null;
  try {
    return run.deployment.languages.compile(initial)(run.engine.trialContext(token, variables));
  } catch {
    return null;
  }
}

/** `token` is null at a start event, where there is no instance yet. */
export function findForm(
  { run, files }: Deployed,
  node: FlowNode,
  token: Token | null,
  variables: Variables,
): FoundForm {
  const evaluate = (initial: Expression): Value => initialValue(run, token, variables, initial);
  const offer = (problem?: string): FoundForm => {
    const fields = offeredFields(node, variables);
    const form = fields.length > 0 ? fieldForm(fields, variables, evaluate) : null;
    return { form, isOffered: form !== null, problem };
  };
  const spec = readFormSpec(node);
  if (!spec) return offer();
  if (spec.kind === 'fields') {
    const fields = spec.fields.map((field) => ({ ...field, isMoment: node.rules.runsOnJava }));
    return { form: fieldForm(fields, variables, evaluate), isOffered: false };
  }
  const file = spec.kind === 'embedded' ? { name: spec.id, text: spec.json } : findFormFile(files, spec.id);
  if (!file) return offer(`The form "${spec.id}" is not among the documents of this project.`);
  try {
    return { form: documentForm(parseSchema(file.text), variables), isOffered: false };
  } catch (error) {
    return offer(`The form "${file.name}" cannot be shown. ${messageOf(error)}`);
  }
}
