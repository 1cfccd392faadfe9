import type { ErrorRule, ExceptionRule } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import { attributeOf, flagOf, textOf, vendorAttribute, vendorExtensions } from '../xml/query.ts';
import { Reader } from './reader.ts';

export function readErrorRules(task: XmlElement, reader: Reader): ErrorRule[] {
  if (reader.isFirstEdition || vendorAttribute(task, 'type') !== 'external') return [];
  return vendorExtensions(task, 'errorEventDefinition').flatMap((definition) => {
    const reference = attributeOf(definition, 'errorRef');
    const code = attributeOf(reader.find(reference), 'errorCode') ?? reference;
    const expression = attributeOf(definition, 'expression');
    return code && expression ? [{ code, condition: reader.template(expression) }] : [];
  });
}

export function readExceptionRules(activity: XmlElement, reader: Reader): ExceptionRule[] {
  if (reader.isFirstEdition) return [];
  return vendorExtensions(activity, 'mapException').map((rule) => {
    const code = attributeOf(rule, 'errorCode') ?? '';
    return {
      // Flowable also takes the id of an error for its code.
      code: attributeOf(reader.find(code), 'errorCode') ?? code,
      className: textOf(rule),
      includesChildren: flagOf(rule, 'includeChildExceptions'),
      rootCause: attributeOf(rule, 'rootCause'),
    };
  });
}
