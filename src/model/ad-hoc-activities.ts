import type { Value, Variables } from '../languages/values.ts';
import type { FlowNode } from './graph.ts';
import { sourceOf } from './navigate.ts';
import { attributeOf, childOf, childrenOf, extensionOf, textOf } from './xml/query.ts';

const TEXT = String.raw`\s*,\s*"((?:\\.|[^"\\])*)"`;
const FROM_AI = new RegExp(String.raw`fromAi\(\s*(?:value\s*:\s*)?([\w.]+)(?:${TEXT})?(?:${TEXT})?`, 'g');

function withoutEmpty(fields: Record<string, Value | undefined>): Variables {
  const isEmpty = (value: Value): boolean =>
    value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
  return Object.fromEntries(
    Object.entries(fields).flatMap(([key, value]) =>
      value === undefined || isEmpty(value) ? [] : [[key, value]],
    ),
  );
}

/** What an activity's input mappings expect an AI agent to give. */
export function agentParametersOf({ inputs }: FlowNode): Variables[] {
  const sources = inputs.flatMap((mapping) => (mapping.kind === 'one' ? [sourceOf(mapping.source)] : []));
  const calls = sources.flatMap((source) => [...source.matchAll(FROM_AI)]);
  return calls.map(([, name, description, type]) => withoutEmpty({ name, description, type }));
}

/** An entry of Camunda 8's `adHocSubProcessElements`. */
export function describeActivity(activity: FlowNode): Variables {
  const properties = childrenOf(extensionOf(activity.xml, 'zeebe:properties'), 'zeebe:property');
  return withoutEmpty({
    elementId: activity.id,
    elementName: activity.name,
    documentation: textOf(childOf(activity.xml, 'documentation')),
    properties: Object.fromEntries(
      properties.map((property) => [
        attributeOf(property, 'name') ?? '',
        attributeOf(property, 'value') ?? null,
      ]),
    ),
    parameters: agentParametersOf(activity),
  });
}
