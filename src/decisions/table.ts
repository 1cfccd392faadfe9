import { CodeError } from '../languages/errors.ts';
import type { Evaluator } from '../languages/feel/iterate.ts';
import type { Scope } from '../languages/feel/scope.ts';
import { reserveItems, type FeelContext, type FeelValue } from '../languages/feel/values.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf } from '../model/xml/query.ts';
import { compileInput, compileOutput, type InputColumn, type OutputColumn } from './columns.ts';
import { compileLiteral, compileTest, type InputTest } from './entries.ts';
import { at } from './faults.ts';
import { aggregationNamed, hitPolicyNamed, type Hit, type HitPolicy } from './hit-policies.ts';
import { warn, type Site } from './site.ts';
import { partsOf, sourceOf } from './xml.ts';

export interface Outcome {
  value: FeelValue;
  /** One for each hit, by output name. */
  rows: FeelContext[];
  /** For a decision service, by the id of each output decision. */
  parts?: [string, Outcome][];
}

interface Rule {
  id: string;
  number: number;
  label: string;
  tests: InputTest[];
  outputs: Evaluator[];
  /** The columns in which its output entry is empty. */
  blanks: number[];
}

function compileRule(
  element: XmlElement,
  number: number,
  inputs: InputColumn[],
  outputCount: number,
  site: Site,
): Rule {
  const label = `Rule ${number}`;
  const [cells, results] = [partsOf(element, 'inputEntry'), partsOf(element, 'outputEntry')];
  if (cells.length !== inputs.length || results.length !== outputCount) {
    const has = `${cells.length} input and ${results.length} output entries`;
    throw new CodeError(
      'syntax',
      `${label} has ${has}, but the table needs ${inputs.length} and ${outputCount}`,
    );
  }
  const tests = inputs.map((input, column) =>
    at(`${label}, input ${column + 1}`, () =>
      compileTest(cells[column] as XmlElement, input.element, input.variable, site),
    ),
  );
  const outputs = results.map((result, column) =>
    at(`${label}, output ${column + 1}`, () => compileLiteral(result, site)),
  );
  const blanks = results.flatMap((result, column) => (sourceOf(result) ? [] : [column]));
  return { id: attributeOf(element, 'id') ?? String(number), number, label, tests, outputs, blanks };
}

export class DecisionTable {
  private readonly policy: HitPolicy;
  private readonly aggregate: ((outputs: FeelValue[]) => FeelValue) | undefined;
  private readonly inputs: InputColumn[];
  private readonly outputs: OutputColumn[];
  private readonly rules: Rule[];

  constructor(
    element: XmlElement,
    private readonly site: Site,
  ) {
    const policyName = attributeOf(element, 'hitPolicy');
    const aggregation = attributeOf(element, 'aggregation');
    this.policy = hitPolicyNamed(policyName);
    this.aggregate =
      aggregation && policyName?.toUpperCase() === 'COLLECT'
        ? aggregationNamed(aggregation, site.node.file.variant)
        : undefined;
    this.inputs = partsOf(element, 'input').map((input, column) =>
      at(`Input ${column + 1}`, () => compileInput(input, site, partsOf(element, 'output'))),
    );
    this.outputs = partsOf(element, 'output').map((output, column, all) => {
      const unnamed = all.length === 1 ? site.node.name : `output${column + 1}`;
      return at(`Output ${column + 1}`, () =>
        compileOutput(output, unnamed, this.policy.ranks ?? false, site),
      );
    });
    if (this.outputs.length === 0) throw new CodeError('syntax', 'The table has no output');
    this.rules = partsOf(element, 'rule').map((rule, index) =>
      compileRule(rule, index + 1, this.inputs, this.outputs.length, site),
    );
  }

  evaluate(outer: Scope): Outcome {
    const values = this.inputs.map(({ value }, column) => at(`Input ${column + 1}`, () => value(outer)));
    const scope = outer.with(
      new Map(this.inputs.map(({ variable }, column) => [variable, values[column] ?? null])),
    );
    const matching = this.match(values, scope);
    this.site.noteMatches(
      matching.map(({ id }) => id),
      values,
    );
    const hits = this.policy.select(matching.map((rule) => this.fire(rule, scope)));
    const { aggregate } = this;
    if (
      aggregate &&
      hits.length > 0 &&
      this.outputs.length > 1 &&
      this.site.node.file.flavor.aggregatesAcrossOutputs
    )
      return this.aggregateOfRules(hits, aggregate);
    const outcome = this.outcomeOf(
      hits.length > 0 ? hits.map(({ outputs }) => outputs) : this.defaults(scope),
    );
    return this.site.node.file.flavor.omitsEmptyOutputs ? this.withoutBlanks(outcome, hits) : outcome;
  }

  private filledColumnsOf({ number }: Hit): number[] {
    return [...this.outputs.keys()].filter((column) => !this.rules[number - 1]?.blanks.includes(column));
  }

  /** One value over the single output of each rule, whatever its column, under the name of the first. */
  private aggregateOfRules(hits: Hit[], aggregate: (values: FeelValue[]) => FeelValue): Outcome {
    const entries = hits.flatMap((hit) => {
      const columns = this.filledColumnsOf(hit);
      if (columns.length > 1)
        throw new CodeError(
          'runtime',
          `Rule ${hit.number} has several outputs, so they cannot be aggregated`,
        );
      return columns.map((column) => ({ column, value: hit.outputs[column] ?? null }));
    });
    const value = aggregate(entries.map((entry) => entry.value));
    const name = this.outputs[entries[0]?.column ?? 0]?.name ?? '';
    return { value, rows: value === null ? [] : [new Map([[name, value]])] };
  }

  private withoutBlanks({ value, rows }: Outcome, hits: Hit[]): Outcome {
    if (this.aggregate)
      return {
        value,
        rows: rows.filter((row) => hits.length > 0 || [...row.values()].some((entry) => entry !== null)),
      };
    const isFilled = (row: number, column: number): boolean =>
      !this.rules[(hits[row]?.number ?? 0) - 1]?.blanks.includes(column);
    return {
      value,
      rows: rows.map((entries, row) => new Map([...entries].filter((_, column) => isFilled(row, column)))),
    };
  }

  private match(values: FeelValue[], scope: Scope): Rule[] {
    const outside = this.inputs.findIndex(({ allows }, column) => !allows(values[column] ?? null, scope));
    if (outside >= 0) {
      warn(
        this.site.node,
        `input ${outside + 1} is not among the column's input values, so no rule matches`,
        scope,
      );
      return [];
    }
    const columnScopes = this.inputs.map(({ variable }, column) =>
      scope.withEntry(variable, values[column] ?? null),
    );
    const matches = ({ label, tests }: Rule): boolean => {
      reserveItems(tests.length + 1);
      return at(label, () =>
        tests.every((test, column) => test(values[column] ?? null, columnScopes[column] ?? scope)),
      );
    };
    if (!this.policy.stopsAtFirst) return this.rules.filter(matches);
    const first = this.rules.find(matches);
    return first ? [first] : [];
  }

  private fire(rule: Rule, scope: Scope): Hit {
    reserveItems(this.outputs.length * 4);
    const outputs = at(rule.label, () =>
      this.outputs.map((output, column) => output.convert(rule.outputs[column]?.(scope) ?? null)),
    );
    const ranks = this.outputs.map((output, column) => output.rank(outputs[column] ?? null, scope));
    return { number: rule.number, outputs, ranks };
  }

  private defaults(scope: Scope): FeelValue[][] {
    if (!this.outputs.some(({ fallback }) => fallback)) return [];
    return [this.outputs.map((output) => output.convert(output.fallback?.(scope) ?? null))];
  }

  private outcomeOf(hits: FeelValue[][]): Outcome {
    const { aggregate, outputs } = this;
    if (hits.length === 0 && this.site.node.file.flavor.noHitIsNull) return { value: null, rows: [] };
    const lines = aggregate
      ? [outputs.map((_, column) => aggregate(hits.map((hit) => hit[column] ?? null)))]
      : hits;
    const rows = lines.map(
      (line) => new Map(outputs.map(({ name }, column) => [name, line[column] ?? null])),
    );
    const values = outputs.length === 1 ? lines.map(([only = null]) => only) : rows;
    return { value: this.policy.givesList && !aggregate ? values : (values[0] ?? null), rows };
  }
}
