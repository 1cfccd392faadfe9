import type { Assignment, Expression } from '../graph.ts';
import type { XmlElement } from '../xml/element.ts';
import { attributeOf, childOf, childrenOf, extensionOf, textOf, vendorAttribute } from '../xml/query.ts';
import { readHeaders } from './implementations.ts';
import { readListeners } from './listeners.ts';
import type { Reader } from './reader.ts';

function readRoles(task: XmlElement, tag: string, reader: Reader): Expression[] {
  return childrenOf(task, tag).flatMap((role) => {
    const written = textOf(childOf(role, 'resourceAssignmentExpression')?.children[0]);
    const resource = attributeOf(reader.find(textOf(childOf(role, 'resourceRef'))), 'name');
    return reader.text(written ?? resource) ?? [];
  });
}

function readDetails(task: XmlElement, reader: Reader): Partial<Assignment> {
  const setting = (attribute: string): Expression | undefined =>
    reader.text(vendorAttribute(task, attribute));
  // Headers are for the task list of a server.
  readHeaders(extensionOf(task, 'zeebe:taskHeaders'));
  return {
    owner: setting('owner'),
    category: setting('category'),
    idVariable: setting('taskIdVariableName'),
    completerVariable: setting('taskCompleterVariableName'),
    formReference: reader.text(attributeOf(extensionOf(task, 'zeebe:formDefinition'), 'externalReference')),
  };
}

export function readAssignment(task: XmlElement, name: string, reader: Reader): Assignment {
  const setting = (attribute: string, zeebeTag: string): Expression | undefined =>
    reader.text(vendorAttribute(task, attribute) ?? attributeOf(extensionOf(task, zeebeTag), attribute));
  const candidates = (attribute: string): Expression[] => {
    const list = setting(attribute, 'zeebe:assignmentDefinition');
    return list ? [list] : [];
  };
  return {
    ...(!reader.isFirstEdition && readDetails(task, reader)),
    assignee:
      setting('assignee', 'zeebe:assignmentDefinition') ?? readRoles(task, 'humanPerformer', reader)[0],
    candidateUsers: candidates('candidateUsers'),
    candidateGroups: candidates('candidateGroups'),
    potentialOwners: readRoles(task, 'potentialOwner', reader),
    priority: setting('priority', 'zeebe:priorityDefinition'),
    dueDate: setting('dueDate', 'zeebe:taskSchedule'),
    followUpDate: setting('followUpDate', 'zeebe:taskSchedule'),
    name: reader.template(name),
    description: reader.template(textOf(childOf(task, 'documentation')) ?? ''),
    listeners: readListeners(task, 'taskListener', reader),
  };
}
