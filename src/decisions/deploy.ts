import type { DecisionResult, Decisions } from '../engine/runtime.ts';
import { guarded } from '../languages/feel/calls.ts';
import { toValue } from '../languages/feel/convert.ts';
import { withLocalZone } from '../languages/feel/local-time.ts';
import { Environment, Scope } from '../languages/feel/scope.ts';
import type { FeelValue } from '../languages/feel/values.ts';
import { CURRENT_EDITION, type CodeContext } from '../languages/language.ts';
import type { Languages } from '../languages/languages.ts';
import type { Variables } from '../languages/values.ts';
import type { Dialect } from '../model/dialects.ts';
import type { NotRehearsed } from '../model/graph.ts';
import type { ProjectFile } from '../model/project-files.ts';
import { languagesIn } from './entries.ts';
import { Evaluation } from './evaluation.ts';
import { missingDecision } from './faults.ts';
import { readGraph, type DmnFile, type DmnNode } from './graph.ts';
import { describeNode, Logic, type Current } from './logic.ts';
import type { Outcome } from './table.ts';
import { unreadSettingsOf } from './unread-settings.ts';

/** By id, or failing that by name. Of two files with the same id, the later one counts. */
function callableIn(files: readonly DmnFile[]): Map<string, DmnNode> {
  const nodes = files
    .flatMap((file) => [...file.nodes.values()])
    .filter(({ kind }) => kind === 'decision' || kind === 'decisionService');
  const keyed = (key: 'label' | 'id'): [string, DmnNode][] => nodes.map((node) => [node[key], node]);
  return new Map([...keyed('label'), ...keyed('id')]);
}

function resultOf({ value, rows }: Outcome): Pick<DecisionResult, 'value' | 'rows'> {
  return { value: toValue(value), rows: toValue(rows) as Variables[] };
}

class ProjectDecisions implements Decisions, Current {
  private readonly logic: Logic;
  private matches = new Map<DmnNode, { rules: Set<string>; inputs: FeelValue[] }>();
  private environment: Environment | undefined;

  constructor(
    private readonly callable: ReadonlyMap<string, DmnNode>,
    private readonly languages: Languages,
    readonly notRehearsed: readonly NotRehearsed[],
  ) {
    this.logic = new Logic(languages, this);
  }

  has(decisionId: string): boolean {
    return this.callable.has(decisionId);
  }

  evaluate(decisionId: string, context: CodeContext): DecisionResult {
    const node = this.callable.get(decisionId);
    if (!node) throw missingDecision(decisionId);
    const environment = new Environment(context, node.file.variant, this.languages);
    this.environment = environment;
    this.matches = new Map();
    const localZone = node.file.flavor.hasJavaDates ? context.timeZone : undefined;
    return guarded(() => {
      const { value, rows, parts } = withLocalZone(localZone, () =>
        new Evaluation(this.logic, environment).decide(node),
      );
      if (value === null && node.file.variant !== 'earlier')
        environment.reasons.tell(describeNode(node), context);
      return {
        ...resultOf({ value, rows }),
        notRehearsed: this.notRehearsed.filter(({ file }) => file === node.file.name).map(({ what }) => what),
        parts: parts && Object.fromEntries(parts.map(([id, part]) => [id, resultOf(part)])),
        matches: [...this.matches].map(([{ id }, { rules, inputs }]) => ({
          decision: id,
          rules: [...rules],
          inputs: inputs.map((input) => toValue(input, { mayRound: true })),
        })),
      };
    });
  }

  scope(): Scope {
    return new Scope(this.environment as Environment);
  }

  noteMatches(node: DmnNode, rules: string[], inputs: FeelValue[]): void {
    const noted = this.matches.get(node)?.rules ?? new Set();
    for (const rule of rules) noted.add(rule);
    this.matches.set(node, { rules: noted, inputs });
  }
}

export async function deployDecisions(
  sources: readonly ProjectFile[],
  languages: Languages,
  dialects: readonly Dialect[],
  edition = CURRENT_EDITION,
): Promise<Decisions> {
  const files = readGraph(sources, dialects, edition);
  await languages.load(files.flatMap(languagesIn));
  return new ProjectDecisions(callableIn(files), languages, files.flatMap(unreadSettingsOf));
}
