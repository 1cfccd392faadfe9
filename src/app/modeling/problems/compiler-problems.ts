import { CodeError } from '../../../languages/errors.ts';
import { Languages } from '../../../languages/languages.ts';
import { compileModel } from '../../../model/compile.ts';
import { DIALECT_LABELS, type Dialect } from '../../../model/dialects.ts';
import { readFormSpec } from '../../../model/forms.ts';
import type { CodeExpression, Expression, FlowNode, Listener, Model } from '../../../model/graph.ts';
import { findProcess } from '../../../model/navigate.ts';
import { scriptFilesOf, type ProjectFile } from '../../../model/project-files.ts';
import { findFormFile } from '../../forms/form-files.ts';
import { describeSettings, settingsByElement } from '../../not-rehearsed/settings-by-element.ts';
import { error, fixedText, warning, type Finding } from './finding.ts';
import { codeInText, expressionsOf, listenersOf, unlistedCodeOf } from './held-code.ts';
import { aboutListener, checkListener, checkRetries } from './listener-problems.ts';
import type { ModelProblem } from './problem.ts';
import { checkTimers } from './timer-problems.ts';
import { decisionNames, readableModels, unreadSettingsNear } from '../project-index.ts';

const QUOTED_LENGTH = 40;
const PAGE_OF_AN_APPLICATION = /^https?:|\.(x?html?|js[fp])$/i;

function isCondition(code: CodeExpression, { flows }: Model): boolean {
  return [...flows.values()].some(({ condition }) => condition === code);
}

/** It runs here, and would stop the engine that the file is for. */
function checkMarking({ source }: CodeExpression, dialect: Dialect | undefined): Finding[] {
  if (dialect === undefined || dialect === 'standard' || dialect === 'spiff') return [];
  const marked = dialect === 'camunda8' ? `=${source}` : `\${${source}}`;
  return [warning(`${DIALECT_LABELS[dialect]} takes this condition for plain text. Write it as ${marked}`)];
}

function checkCode(languages: Languages, code: CodeExpression, model: Model, fileName: string): Finding[] {
  const dialect = model.dialects.get(fileName);
  try {
    languages.check(code);
    return code.undeclared && isCondition(code, model) ? checkMarking(code, dialect) : [];
  } catch (fault) {
    if (!(fault instanceof CodeError)) throw fault;
    const { source, mode, undeclared } = code;
    const quoted = source.length > QUOTED_LENGTH ? `${source.slice(0, QUOTED_LENGTH)}…` : source;
    if (undeclared) {
      // In a diagram that is for no engine, prose is what one expects.
      const severity = dialect === 'standard' ? 'hint' : 'warning';
      return [
        { severity, message: `"${quoted}" is taken for prose, since it does not parse: ${fault.message}` },
      ];
    }
    const subject = mode === 'script' ? 'Its script' : `The expression ${quoted}`;
    const line = fault.line && source.includes('\n') ? ` at line ${fault.line}` : '';
    return [error(`${subject} does not parse${line}: ${fault.message}`)];
  }
}

function checkCall(node: FlowNode, model: Model): Finding[] {
  if (node.kind !== 'callActivity' || node.mock) return [];
  if (!node.call) return [warning('It names no process to call.')];
  const id = fixedText(node.call.process);
  return id === undefined || findProcess(model, id)
    ? []
    : [error(`There is no process "${id}" in the project. Add its file, or mock the call.`)];
}

function checkDecision(
  node: FlowNode,
  decisions: readonly string[],
  files: readonly ProjectFile[],
): Finding[] {
  if (node.kind !== 'businessRuleTask' || node.mock) return [];
  if (!node.decision)
    return node.implementation ? [] : [{ severity: 'hint', message: 'It names no decision.' }];
  const id = fixedText(node.decision.decision);
  if (id === undefined) return [];
  if (!decisions.includes(id))
    return [error(`There is no decision "${id}" in the project. Add its file, or mock the task.`)];
  const settings = unreadSettingsNear(id, files);
  return settings.length > 0 ? [warning(describeSettings(settings, ' in its decision'))] : [];
}

function checkForm(node: FlowNode, files: readonly ProjectFile[]): Finding[] {
  const form = readFormSpec(node);
  if (form?.kind !== 'document' || /^=|[$#]\{/.test(form.key) || findFormFile(files, form.id)) return [];
  return PAGE_OF_AN_APPLICATION.test(form.key)
    ? [
        {
          severity: 'hint',
          message: `Its form "${form.key}" is a page of another application, which a run does not show.`,
        },
      ]
    : [warning(`There is no form "${form.id}" in the project.`)];
}

function checkLanguage({ implementation, mock }: FlowNode): Finding[] {
  const code = implementation?.code;
  return code?.kind === 'foreign' && !mock
    ? [warning(`Scripts in ${code.language} cannot run here. A mock can stand in.`)]
    : [];
}

interface HeldCode {
  elementId: string;
  code: CodeExpression;
  listener?: Listener;
}

function codeIn(model: Model, fileName: string): HeldCode[] {
  const nodes = [...model.nodes.values()].filter(({ file }) => file === fileName);
  const listeners = [...nodes, ...nodes.flatMap(({ outgoing }) => outgoing)].flatMap((element) =>
    listenersOf(element).map((listener) => ({ elementId: element.id, listener })),
  );
  const owners = new Map<Expression, Listener>(
    listeners.flatMap(({ listener }) => expressionsOf(listener).map((part) => [part, listener])),
  );
  return [
    ...model.code
      .filter(({ file }) => file === fileName)
      .map((held) => ({ ...held, listener: owners.get(held.code) })),
    ...listeners.flatMap((held) =>
      codeInText(held.listener.implementation).map((code) => ({ ...held, code })),
    ),
    ...nodes.flatMap((node) => unlistedCodeOf(node).map((code) => ({ elementId: node.id, code }))),
  ];
}

/** What a run of the project would stumble over in one of its files. No code of the model is run. */
export async function compilerProblems(
  files: readonly ProjectFile[],
  fileName: string,
  dialect?: Dialect,
): Promise<ModelProblem[]> {
  const model = compileModel(readableModels(files), dialect, scriptFilesOf(files));
  const isHere = ({ file }: { file: string }): boolean => file === fileName;
  const code = codeIn(model, fileName);
  const languages = new Languages();
  await languages.loadParsers(code.map((held) => held.code.language));
  const decisions = decisionNames(files);

  const checkNode = async (node: FlowNode): Promise<Finding[]> => [
    ...(await checkTimers(node)),
    ...checkCall(node, model),
    ...checkDecision(node, decisions, files),
    ...checkForm(node, files),
    ...checkLanguage(node),
    ...(node.implementation ? checkRetries(node.implementation) : []),
    ...listenersOf(node).flatMap(checkListener),
  ];
  const checkHeld = ({ code: held, listener }: HeldCode): Finding[] =>
    checkCode(languages, held, model, fileName).map((finding) =>
      listener ? aboutListener(listener, finding) : finding,
    );
  const flows = [...model.flows.values()].filter(({ source }) => isHere(source));
  const at = (elementId: string, findings: Finding[]): ModelProblem[] =>
    findings.map((finding) => ({ elementId, ...finding }));
  const ofNodes = await Promise.all(
    [...model.nodes.values()].filter(isHere).map(async (node) => at(node.id, await checkNode(node))),
  );
  const notRehearsed = [...settingsByElement(model, fileName)];
  return [
    ...code.flatMap((held) => at(held.elementId, checkHeld(held))),
    ...ofNodes.flat(),
    ...flows.flatMap(({ id, listeners }) => at(id, listeners.flatMap(checkListener))),
    ...model.problems.filter(isHere).flatMap(({ elementId, message }) => at(elementId, [warning(message)])),
    ...notRehearsed.flatMap(([elementId, settings]) => at(elementId, [warning(describeSettings(settings))])),
  ];
}
