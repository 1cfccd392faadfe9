import { useMemo, useState } from 'preact/hooks';
import type { BusinessObject } from '../../../../custom-modules/moddle/types.ts';
import type { LanguageName } from '../../../languages/language.ts';
import { rulesFor } from '../../../model/editions.ts';
import { keyOf } from '../../../model/navigate.ts';
import { isWholeExpression, languageNamed, type SourceFile } from '../../../model/read/reader.ts';
import { parseBpmn } from '../../../model/xml/parse.ts';
import { LANGUAGE_LABELS } from '../../debugger/language-labels.ts';
import { runSettingsOf } from '../../run/run-settings.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/select.tsx';
import { useWorkbench, type Workbench } from '../../workbench.ts';
import { CodeEditor, type Problem } from '../code-editor.tsx';
import { knowProject, type ProjectKnowledge } from '../knowledge.ts';
import { suggestFor } from '../suggestions.ts';
import { syntaxProblem } from '../syntax.ts';
import { CodeTrial } from '../trying/code-trial.tsx';
import { useSettled } from '../use-settled.ts';
import { PlaceWriter } from './place-writer.ts';
import type { Place, Written } from './places.ts';
import { readWritten } from './reading.ts';
import './place-dialog.css';

const FORMATS = ['juel', 'feel', 'javascript', 'python', 'groovy'] as const;
const EXAMPLES: Record<LanguageName, [condition: string, other: string]> = {
  juel: ['${amount > 100}', '${amount * 1.2}'],
  bare: ['amount > 100', 'amount * 1.2'],
  feel: ['amount > 100', 'amount * 1.2'],
  javascript: ['amount > 100', "execution.setVariable('total', amount * 1.2);"],
  groovy: ['amount > 100', "execution.setVariable('total', amount * 1.2)"],
  freemarker: ['Total: ${amount}', 'Dear ${customer}, your total is ${amount}.'],
  python: ['amount > 100', "execution.setVariable('total', amount * 1.2)"],
};

interface PlaceDialogProps {
  element: BusinessObject;
  place: Place;
  file: SourceFile;
  knowledge: ProjectKnowledge;
  onClose: () => void;
}

const choosesLanguage = ({ kind, hasFixedLanguage }: Place): boolean =>
  !hasFixedLanguage && (kind === 'script' || kind === 'formal');

function startingPoint(place: Place): Written {
  const isNewScript = place.kind === 'script' && choosesLanguage(place) && !place.text.trim();
  return { text: place.text, format: place.format ?? (isNewScript ? 'javascript' : undefined) };
}

function hintFor(
  language: LanguageName | undefined,
  { format, text }: Written,
  { dialect }: SourceFile,
): string {
  if (!language)
    return `Rehearsal cannot run ${format ?? 'this'}. Choose another language, or mock the task.`;
  if (language === 'bare' && dialect !== 'standard')
    return 'This runs here, but its engine needs ${ } round it.';
  if (language === 'freemarker' && dialect === 'camunda7' && isWholeExpression(text))
    return 'Camunda reads a template that begins with ${ as JUEL first. To prevent that, put <#-- --> before it.';
  return 'Changes are saved as you type.';
}

function PlaceDialog({ element, place, file, knowledge, onClose }: PlaceDialogProps) {
  const { diagram, saving } = useWorkbench();
  const writer = useMemo(() => new PlaceWriter(diagram, element.id ?? '', place.key), []);
  const [written, setWritten] = useState(startingPoint(place));
  const [hasGone, setHasGone] = useState(false);
  const [fault, setFault] = useState<Problem | null>(null);
  const { language, code } = useMemo(() => readWritten(place.kind, written, file), [written]);
  const problem = useSettled(async () => code && syntaxProblem(code), [code]);
  const suggest = useSettled(async () => language && suggestFor(language, knowledge), [language]);
  const change = (changes: Partial<Written>): void => {
    const next = { ...written, ...changes };
    setWritten(next);
    setFault(null);
    saving.schedule(`code ${element.id} ${place.key}`, () => setHasGone(!writer.write(next)));
  };
  const close = (): void => {
    void saving.gather();
    onClose();
  };
  const chosen = language === 'bare' ? 'juel' : (language ?? written.format ?? '');
  const offersTemplate =
    language === 'freemarker' || (place.kind === 'script' && file.dialect === 'camunda7');
  const formats = offersTemplate ? ([...FORMATS, 'freemarker'] as const) : FORMATS;
  const choices: [string, string][] = formats.map((name) => [name, LANGUAGE_LABELS[name]]);
  // On an expression, naming a language makes it a script.
  const choose = (name: string): void =>
    change({ format: place.kind === 'formal' && languageNamed(name) === 'juel' ? undefined : name });
  const name = element.get('name');
  return (
    <Dialog
      title={name ? `${place.label} of "${name}"` : place.label}
      size="full"
      onClose={close}
      footer={<Button label="Done" onClick={close} />}
    >
      {hasGone && (
        <p class="rh-callout" data-tone="danger" role="alert">
          This is no longer in the model, so it cannot be saved. Copy the text before you close it.
        </p>
      )}
      <div class="rh-place">
        <div class="rh-place-code">
          <div class="rh-row">
            {choosesLanguage(place) ? (
              <Select
                label="Language"
                hidesLabel
                value={chosen}
                choices={language ? choices : [[chosen, chosen], ...choices]}
                onChoose={choose}
              />
            ) : (
              <h3 class="rh-heading">{language ? LANGUAGE_LABELS[language] : written.format}</h3>
            )}
          </div>
          <CodeEditor
            label={place.label}
            language={language ?? 'plaintext'}
            text={written.text}
            onEdit={(text) => change({ text })}
            problem={problem ?? fault}
            hint={hintFor(language, written, file)}
            placeholder={language && `Such as ${EXAMPLES[language][place.isCondition ? 0 : 1]}`}
            wraps
            suggest={suggest}
            // Once Monaco is loaded, it is ready before the dialog has opened and placed the focus.
            onReady={(editor) => queueMicrotask(() => editor.focus())}
          />
        </div>
        <CodeTrial
          code={code}
          nodeKey={keyOf(file.name, element.id ?? '')}
          isCondition={place.isCondition ?? false}
          knowledge={knowledge}
          onFault={setFault}
        />
      </div>
    </Dialog>
  );
}

export async function editPlace(workbench: Workbench, element: BusinessObject, place: Place): Promise<void> {
  const { library, diagram, saving } = workbench;
  await saving.gather();
  const document = library.document.peek();
  if (!document) return;
  const dialect = runSettingsOf(library).dialect ?? diagram.dialect.peek();
  const definitions = parseBpmn(document.text);
  const file = {
    name: document.name,
    dialect,
    rules: rulesFor(dialect, definitions),
    definitions,
    byId: new Map(),
  };
  const knowledge = knowProject(workbench, [document]);
  workbench.showDialog((close) => (
    <PlaceDialog element={element} place={place} file={file} knowledge={knowledge} onClose={close} />
  ));
}
