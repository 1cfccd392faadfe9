import { useMemo, useState } from 'preact/hooks';
import { BpmnError, CodeError } from '../../../languages/errors.ts';
import type { Code } from '../../../languages/language.ts';
import type { Languages } from '../../../languages/languages.ts';
import { describeReads } from '../../../languages/reads.ts';
import { describeValue, type Value, type Variables } from '../../../languages/values.ts';
import { useWorkbench } from '../../workbench.ts';
import type { Problem } from '../code-editor.tsx';
import { guessValue, liveVariables, type ProjectKnowledge } from '../knowledge.ts';
import { trialContext, type TrialContext } from './trial-context.ts';
import { TrialValues } from './trial-values.tsx';

const LONGEST_VALUE = 2000;

interface Outcome {
  code: Code;
  context: TrialContext;
  result?: Value;
  error?: CodeError | BpmnError;
}

async function run(code: Code, languages: Languages, context: TrialContext): Promise<Outcome> {
  await languages.load([code.language, ...languages.files.map(({ language }) => language)]);
  try {
    return { code, context, result: languages.compile(code)(context, true) };
  } catch (error) {
    if (error instanceof CodeError || error instanceof BpmnError) return { code, context, error };
    throw error;
  }
}

function Verdict({
  outcome: { error, result = null },
  isCondition,
}: {
  outcome: Outcome;
  isCondition: boolean;
}) {
  if (error instanceof BpmnError) {
    return (
      <p class="rh-callout" data-tone="warning">
        It throws the business error "{error.code}". {error.message}
      </p>
    );
  }
  if (error) {
    return (
      <p class="rh-callout" data-tone="danger">
        {error.line ? `Line ${error.line}: ${error.message}` : error.message}
      </p>
    );
  }
  return (
    <section aria-label="Result">
      <h3 class="rh-heading">Result</h3>
      <pre class="rh-code rh-trial-text">{describeValue(result, LONGEST_VALUE)}</pre>
      {isCondition && typeof result !== 'boolean' && (
        <p class="rh-problem">A condition should give true or false.</p>
      )}
    </section>
  );
}

function Lines({ title, lines }: { title: string; lines: string[] }) {
  if (lines.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3 class="rh-heading">{title}</h3>
      <pre class="rh-code rh-trial-text">{lines.join('\n')}</pre>
    </section>
  );
}

/** As in a run, code that fails changes nothing. */
function changedLines({ context, error }: Outcome): string[] {
  return (error instanceof CodeError ? [] : context.changes()).map(([name, value]) =>
    value === undefined ? `${name} is removed` : `${name} = ${describeValue(value, LONGEST_VALUE)}`,
  );
}

interface CodeTrialProps {
  code: Code | null;
  nodeKey: string;
  isCondition: boolean;
  knowledge: ProjectKnowledge;
  onFault: (fault: Problem | null) => void;
}

/** Runs code on sample or live values. Nothing that it writes is kept. */
export function CodeTrial({ code, nodeKey, isCondition, knowledge, onFault }: CodeTrialProps) {
  const { runner } = useWorkbench();
  const { model, languages, samples } = knowledge;
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const wanted = useMemo(() => {
    const reads = code
      ? describeReads(code, { isCondition }).filter(({ name }) => !languages.defines(name))
      : [];
    return Object.fromEntries(reads.map((read) => [read.name, guessValue(read)]));
  }, [code]);
  const onTry = async (variables: Variables, timeZone: string): Promise<void> => {
    if (!code) return;
    const latest = await run(code, languages, trialContext(variables, timeZone, model.nodes.get(nodeKey)));
    setOutcome(latest);
    onFault(latest.error instanceof CodeError ? latest.error : null);
  };
  return (
    <div class="rh-trial">
      <TrialValues
        samples={samples}
        live={liveVariables(runner, nodeKey)}
        wanted={wanted}
        canTry={code !== null}
        onTry={onTry}
      />
      <div class="rh-stack rh-trial-outcome" role="status" aria-label="Outcome">
        {outcome ? (
          <>
            {outcome.code !== code && <p class="rh-hint">The code has changed since this try.</p>}
            <Verdict outcome={outcome} isCondition={isCondition} />
            <Lines title="Changed variables" lines={changedLines(outcome)} />
            <Lines title="Printed" lines={outcome.context.printed} />
          </>
        ) : (
          <p class="rh-hint">
            "Try it" runs the code on these values. It changes neither the model nor a run.
          </p>
        )}
      </div>
    </div>
  );
}
