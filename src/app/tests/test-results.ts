import { computed, signal } from '@preact/signals';
import { kindOfFile, type ProjectFile } from '../../model/project-files.ts';
import type { Coverage } from '../../runs/coverage.ts';
import type { UnrehearsedSetting } from '../../runs/not-rehearsed.ts';
import type { Fault } from '../../runs/scenarios/wording.ts';
import type { DocumentRecord } from '../../storage/records.ts';
import type { Library } from '../library/library.ts';

export interface TestOutcome {
  verdict: 'passed' | 'failed' | 'unreadable';
  name?: string;
  faults: Fault[];
  warnings: string[];
  notRehearsed: UnrehearsedSetting[];
  /** By id, the labels of the elements that the faults may name. */
  labels: ReadonlyMap<string, string>;
  coverage: Coverage | null;
  /** The test itself, and what it deployed. */
  sources: ProjectFile[];
}

/** How the tests of a project went when they were last run. */
export class TestResults {
  readonly documents = computed(() =>
    this.library.documents.value.filter(({ name }) => kindOfFile(name) === 'scenario'),
  );
  /** The test whose result is on show. Null leaves it to the first that failed. */
  readonly chosenId = signal<string | null>(null);
  readonly isRunning = signal(false);
  private readonly outcomes = signal<ReadonlyMap<string, TestOutcome>>(new Map());

  constructor(private readonly library: Library) {}

  /** Undefined unless the test has been run with the files as they are now. */
  of({ id }: DocumentRecord): TestOutcome | undefined {
    const outcome = this.outcomes.value.get(id);
    const files = this.library.files.value;
    const isUnchanged = ({ name, text }: ProjectFile): boolean =>
      files.some((file) => file.name === name && file.text === text);
    return outcome?.sources.every(isUnchanged) ? outcome : undefined;
  }

  set({ id }: DocumentRecord, outcome: TestOutcome): void {
    this.outcomes.value = new Map(this.outcomes.peek()).set(id, outcome);
  }
}
