import { useState } from 'preact/hooks';
import { messageOf } from '../../languages/errors.ts';
import type { LanguageName } from '../../languages/language.ts';
import { Languages } from '../../languages/languages.ts';
import { rulesFor } from '../../model/editions.ts';
import { codeOf } from '../../runs/inspection.ts';
import { runSettingsOf } from '../run/run-settings.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { useWorkbench, type Workbench } from '../workbench.ts';
import { breakpointAt, putBreakpoint, type Place } from './breakpoints.ts';
import { LANGUAGE_LABELS } from './language-labels.ts';

function languageAt({ library, runner, diagram, mode }: Workbench, { file }: Place): LanguageName {
  const deployed =
    mode.value === 'run' ? runner.session.value?.run.deployment.model.dialects.get(file) : undefined;
  return rulesFor(deployed ?? runSettingsOf(library).dialect ?? diagram.dialect.value).expressionLanguage;
}

function ConditionDialog({ place, onClose }: { place: Place; onClose: () => void }) {
  const workbench = useWorkbench();
  const { library, runner } = workbench;
  const [condition, setCondition] = useState(breakpointAt(library, place)?.condition ?? '');
  const [problem, setProblem] = useState<string | null>(null);
  const language = languageAt(workbench, place);
  const save = async (): Promise<void> => {
    if (condition.trim()) {
      // A run cannot wait for an interpreter, so the one on show gets it now.
      const languages = runner.session.peek()?.run.deployment.languages ?? new Languages();
      const code = codeOf(condition, language);
      await languages.load([code.language]);
      languages.compile(code);
    }
    putBreakpoint(library, { ...place, condition: condition.trim() });
    onClose();
  };
  return (
    <Dialog
      title="Breakpoint"
      onClose={onClose}
      onSubmit={() => void save().catch((error: unknown) => setProblem(messageOf(error)))}
      footer={<Button label="Save" tone="primary" type="submit" />}
    >
      <label class="rh-field">
        <span>Pause only if</span>
        <input
          class="rh-input rh-code"
          placeholder="amount > 1000"
          spellcheck={false}
          aria-invalid={problem !== null}
          value={condition}
          onInput={(event) => setCondition(event.currentTarget.value)}
        />
      </label>
      {problem && (
        <p class="rh-problem" role="alert">
          {problem}
        </p>
      )}
      <p class="rh-hint">
        In {LANGUAGE_LABELS[language]}, with the variables that the arriving token sees. Leave it empty to
        pause every time.
      </p>
    </Dialog>
  );
}

export function showCondition(workbench: Workbench, { file, element }: Place): void {
  workbench.showDialog((close) => <ConditionDialog place={{ file, element }} onClose={close} />);
}
