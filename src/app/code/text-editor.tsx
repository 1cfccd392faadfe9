import { filesOfKind, kindOfFile, type FileKind } from '../../model/project-files.ts';
import type { DocumentRecord } from '../../storage/records.ts';
import { useWorkbench } from '../workbench.ts';
import { CodeEditor, type CodeEditorProps, type Problem } from './code-editor.tsx';
import { knowProject } from './knowledge.ts';
import { suggestFor } from './suggestions.ts';
import { scriptFileProblem, syntaxProblem, yamlProblem } from './syntax.ts';
import { useDocumentText } from './use-document-text.ts';
import { useSettled } from './use-settled.ts';

interface TextKind {
  language: CodeEditorProps['language'];
  hint?: string;
  check?: (text: string) => Promise<Problem | null>;
}

const LIBRARY_HINT = 'Scripts and expressions in this project can call the functions of this file.';
const TEXT_KINDS: Partial<Record<FileKind, TextKind>> = {
  javascript: { language: 'javascript', hint: LIBRARY_HINT, check: scriptFileProblem },
  python: {
    language: 'python',
    hint: LIBRARY_HINT,
    check: (source) => syntaxProblem({ language: 'python', source, mode: 'script' }),
  },
  groovy: {
    language: 'groovy',
    hint: "Groovy scripts in this project can use its classes, and a task can name it as its script's resource.",
    check: (source) => syntaxProblem({ language: 'groovy', source, mode: 'script' }),
  },
  freemarker: {
    language: 'freemarker',
    hint: 'A script with the format freemarker can name this template as its resource.',
    check: (source) => syntaxProblem({ language: 'freemarker', source, mode: 'script' }),
  },
  service: {
    language: 'javascript',
    hint: 'Runs for the class, delegate, topic or job type that this file is named after.',
    check: (source) => syntaxProblem({ language: 'javascript', source, mode: 'script' }),
  },
  pipeline: {
    language: 'yaml',
    hint: 'Runs for the ${pipelineDelegate} task whose id this file is named after.',
    check: yamlProblem,
  },
};

/** Edits a document that is only text. What is of no other kind is JSON. */
export function TextEditor({ document }: { document: DocumentRecord }) {
  const { language, hint, check } = TEXT_KINDS[kindOfFile(document.name)] ?? { language: 'json' };
  const [text, edit] = useDocumentText(document);
  const problem = useSettled(async () => (await check?.(text)) ?? null, [text]);
  const workbench = useWorkbench();
  const suggest = useSettled(async () => {
    if (language !== 'javascript' && language !== 'python' && language !== 'groovy') return undefined;
    return suggestFor(language, knowProject(workbench, filesOfKind(workbench.library.files.peek(), 'bpmn')));
  }, []);
  return (
    <CodeEditor
      label={`Text of ${document.name}`}
      language={language}
      fileName={document.name}
      text={text}
      onEdit={edit}
      problem={problem}
      hint={hint}
      suggest={suggest}
    />
  );
}
