import { Crosshair, FileCode, Replace } from 'lucide-preact';
import type { CallRecord } from '../../engine/events.ts';
import type { Value } from '../../languages/values.ts';
import type { FlowNode } from '../../model/graph.ts';
import { captionOf } from '../../model/navigate.ts';
import { isPipelineDelegate } from '../../model/read/pipeline-text.ts';
import { serviceFileName } from '../../services/service-files.ts';
import { PIPELINE, serviceStub } from '../code/templates.ts';
import { isMockable, mockLabelOf, showMockDialog } from '../mocking/mock-dialog.tsx';
import { Button } from '../ui/button.tsx';
import { useWorkbench, type Workbench } from '../workbench.ts';
import type { CallEvent } from './call-log.ts';
import { describeCall, showValue } from './wording.ts';

function Values({ entries }: { entries: [string, Value][] }) {
  return (
    <dl class="rh-values">
      {entries.map(([name, value], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd class="rh-code rh-reading-text">{showValue(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Answer({ call: { answer = {}, listener }, node }: { call: CallRecord; node: FlowNode }) {
  const { result = null, variables = {}, error, fault, waits } = answer;
  const resultName = (!listener && node.resultVariable) || 'Result';
  const entries = Object.entries(variables);
  if (result !== null) entries.unshift([resultName, result]);
  const isEmpty = entries.length === 0 && error === undefined && fault === undefined && !waits;
  return (
    <>
      <h4 class="rh-heading">Answer</h4>
      {fault !== undefined && <p class="rh-problem">{fault}</p>}
      {error !== undefined && <p class="rh-reading-text">It threw the BPMN error "{error}".</p>}
      {waits && <p class="rh-reading-text">It left the task waiting to be completed.</p>}
      {entries.length > 0 && <Values entries={entries} />}
      {isEmpty && <p class="rh-hint">It gave nothing back.</p>}
    </>
  );
}

/** The document that would implement a call, and how to begin it. */
function starterFor(call: CallRecord, node: FlowNode): { name: string; text: string } | null {
  if (isPipelineDelegate(call.name)) return { name: `${node.id}.yaml`, text: PIPELINE };
  const name = serviceFileName(call);
  return name ? { name, text: serviceStub(call.name) } : null;
}

function openOrAdd({ library }: Workbench, file: { name: string; text: string }): void {
  const existing = library.documents.peek().find(({ name }) => name === file.name);
  library.openDocument((existing ?? library.addDocument(file)).id);
}

function Remedies({ event, node }: { event: CallEvent; node: FlowNode }) {
  const workbench = useWorkbench();
  const { call, position } = event;
  const canWrite = call.outcome === 'notImplemented' && !workbench.options.readOnly;
  const starter = canWrite ? starterFor(call, node) : null;
  const canMock = isMockable(node) && !call.listener && event.instance > 0;
  if (!canMock && !starter) return null;
  return (
    <div class="rh-row rh-wrap">
      {canMock && (
        <Button
          label={call.outcome === 'mocked' ? 'Change the mock' : mockLabelOf(node)}
          icon={Replace}
          onClick={() => showMockDialog(workbench, node, { calledAt: position })}
        />
      )}
      {starter && (
        <Button
          label={`Write ${starter.name}`}
          icon={FileCode}
          onClick={() => openOrAdd(workbench, starter)}
        />
      )}
    </div>
  );
}

/** One call: what it asked, what came back, and what can be done about it. */
export function CallView({ event, node }: { event: CallEvent; node: FlowNode }) {
  const { runner } = useWorkbench();
  const { call } = event;
  const request = Object.entries(call.request);
  const isUnanswered = call.outcome === 'notImplemented';
  return (
    <>
      <div class="rh-row">
        <h3 class="rh-reading-title">{describeCall(call)}</h3>
        <Button
          label={`Show ${captionOf(node)}`}
          icon={Crosshair}
          isIconOnly
          onClick={() => runner.reveal(node)}
        />
      </div>
      {isUnanswered && (
        <p class="rh-callout" data-tone="warning">
          {node.adHoc && !call.listener
            ? 'Not implemented: you choose the activities, with the buttons on them.'
            : 'Not implemented: the call had no effect, and the run went on.'}
        </p>
      )}
      {isUnanswered && <Remedies event={event} node={node} />}
      {request.length > 0 && <h4 class="rh-heading">Request</h4>}
      {request.length > 0 && <Values entries={request} />}
      {!isUnanswered && <Answer call={call} node={node} />}
      {!isUnanswered && <Remedies event={event} node={node} />}
    </>
  );
}
