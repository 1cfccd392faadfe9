import { spend } from '../../../budget.ts';
import { add } from '../../collections/changes.ts';
import { JavaMap } from '../../collections/map.ts';
import { descend } from '../../objects.ts';
import type { Thing } from '../../things.ts';
import { childAt, childrenOf, isContainer } from '../data.ts';
import { COMPARISONS, sideOf, type Side } from './comparisons.ts';
import { PATH_FUNCTIONS } from './functions.ts';
import { PathFault, type Operand, type Path, type Step, type Test } from './syntax.ts';

const FUEL_PER_STEP = 30;

type Of<Kind> = Step & { kind: Kind };

/** Whether it leads to one value at most. Several names at the end of a path give one object. */
function isDefinite(step: Step, isLast: boolean): boolean {
  if (step.kind === 'names') return isLast || step.names.length === 1;
  return step.kind === 'function' || (step.kind === 'indexes' && step.indexes.length === 1);
}

/** A slice with both ends is not counted from the end as a whole: `[-2:1]` is -2, -1 and 0. */
function indexesOf({ from, to }: Of<'slice'>, length: number): number[] {
  let [first, end] = [Math.max(from ?? 0, -length), Math.min(to ?? length, length)];
  if (to === undefined && first < 0) first += length;
  if (from === undefined && end < 0) end += length;
  spend(Math.max(0, end - first));
  return Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
}

/** Gives undefined in place of the faults that are named. */
function unless<Result>(exceptions: PathFault['exception'][], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PathFault && exceptions.includes(error.exception)) return undefined;
    throw error;
  }
}

class Walk {
  private readonly results: Thing[] = [];
  private readonly steps: Step[];
  /** How many steps at the start are definite. What is missing after them is passed over. */
  private readonly definiteSteps: number;
  /** The index from which a deep scan last came to the last step. Jayway never forgets it. */
  private scannedIndex: number | undefined;

  constructor(
    path: Path,
    private readonly root: Thing,
    private readonly requiresNames = false,
  ) {
    const { steps } = path;
    const first = steps.findIndex((step, place) => !isDefinite(step, place === steps.length - 1));
    this.steps = steps;
    this.definiteSteps = first < 0 ? steps.length : first;
  }

  /** Undefined if a definite path ends at nothing. */
  from(data: Thing): Thing | undefined {
    this.visit(data, 0);
    return this.definiteSteps === this.steps.length ? this.results.at(-1) : this.results;
  }

  private visit(data: Thing, place: number): void {
    spend(FUEL_PER_STEP);
    const step = this.steps[place];
    if (!step) return void add(this.results, data);
    switch (step.kind) {
      case 'names':
        return this.names(data, step.names, place);
      case 'indexes':
      case 'slice':
        return this.indexes(data, step, place);
      case 'wildcard':
        return this.wildcard(data, place);
      case 'scan':
        return this.scan(data, place + 1);
      case 'filter':
        return this.filter(data, step.test, place);
      case 'function':
        return this.visit(PATH_FUNCTIONS[step.name]?.(data) ?? null, place + 1);
    }
  }

  private notFound(place: number, what: string): void {
    if (place <= this.definiteSteps) throw new PathFault('PathNotFoundException', `Expected to find ${what}`);
  }

  private isLast(place: number): boolean {
    return place === this.steps.length - 1;
  }

  private names(data: Thing, names: string[], place: number): void {
    if (!(data instanceof JavaMap)) return this.notFound(place, `an object with property ['${names[0]}']`);
    const present = names.filter((name) => data.entryOf(name));
    const isNeeded = this.requiresNames || (place < this.definiteSteps && !this.isLast(place));
    if (isNeeded && present.length < names.length)
      throw new PathFault('PathNotFoundException', `Missing property in path ['${names[0]}']`);
    if (names.length > 1 && this.isLast(place))
      return this.visit(JavaMap.of(present.map((name) => [name, data.get(name)])), place + 1);
    for (const name of present) this.field(childAt(data, name) ?? null, place);
  }

  /** After a deep scan of an array, Jayway checks the index only here, at the end of the path. */
  private field(value: Thing, place: number): void {
    const before = this.steps[place - 1];
    const isWanted = before?.kind === 'indexes' && before.indexes.join() === String(this.scannedIndex);
    if (!this.isLast(place) || this.scannedIndex === undefined || isWanted) this.visit(value, place + 1);
  }

  private indexes(data: Thing, step: Of<'indexes' | 'slice'>, place: number): void {
    if (!Array.isArray(data)) return this.notFound(place, 'an array');
    for (const index of step.kind === 'slice' ? indexesOf(step, data.length) : step.indexes) {
      spend(1);
      const item = childAt(data, index < 0 ? data.length + index : index);
      if (item !== undefined) this.visit(item, place + 1);
    }
  }

  private wildcard(data: Thing, place: number): void {
    for (const child of childrenOf(data)) {
      if (Array.isArray(data)) this.visit(child, place + 1);
      else this.field(child, place);
    }
  }

  private filter(data: Thing, test: Test, place: number): void {
    if (!isContainer(data) && place <= this.definiteSteps)
      throw new PathFault('InvalidPathException', 'Filter can not be applied to primitives');
    for (const item of data instanceof JavaMap ? [data] : childrenOf(data))
      if (this.accepts(test, item)) this.visit(item, place + 1);
  }

  private scan(data: Thing, place: number): void {
    spend(FUEL_PER_STEP);
    if (!isContainer(data)) return;
    const children = childrenOf(data);
    if (this.isScanned(data, place)) {
      if (data instanceof JavaMap || this.isLast(place)) this.visit(data, place);
      else
        for (const [index, child] of children.entries()) {
          if (this.isLast(place + 1)) this.scannedIndex = index;
          this.visit(child, place + 1);
        }
    }
    for (const child of children) descend(() => this.scan(child, place));
  }

  private isScanned(data: JavaMap | Thing[], place: number): boolean {
    const step = this.steps[place];
    if (step?.kind === 'filter') return this.accepts(step.test, data);
    if (step?.kind === 'indexes' || step?.kind === 'slice') return Array.isArray(data);
    if (step?.kind !== 'names') return step?.kind === 'wildcard';
    if (!(data instanceof JavaMap)) return false;
    return !isDefinite(step, this.isLast(place)) || step.names.every((name) => data.entryOf(name));
  }

  private accepts(test: Test, item: Thing): boolean {
    return unless(['InvalidPathException', 'PathNotFoundException'], () => this.holds(test, item)) ?? false;
  }

  private holds(test: Test, item: Thing): boolean {
    spend(FUEL_PER_STEP);
    switch (test.kind) {
      case 'all':
        return test.tests.every((part) => this.holds(part, item));
      case 'any':
        return test.tests.some((part) => this.holds(part, item));
      case 'not':
        return !this.holds(test.test, item);
      case 'exists':
        // Even a path from `$` is tried on the item here.
        return this.find(test.path, item, true) !== undefined;
      case 'comparison':
        return COMPARISONS[test.operator]?.(this.side(test.left, item), this.side(test.right, item)) ?? false;
    }
  }

  private find(path: Path, start: Thing, requiresNames = false): Side {
    return unless(['PathNotFoundException'], () => new Walk(path, this.root, requiresNames).from(start));
  }

  private side(operand: Operand, item: Thing): Side {
    if ('literal' in operand) return operand.literal;
    return sideOf(this.find(operand.path, operand.path.isFromRoot ? this.root : item));
  }
}

/** After a scan from the root, a function is given all that was found, and not each in turn. */
function overScan(steps: Step[], name: string, data: Thing): Thing {
  const isCount = /^(length|size)$/.test(name);
  const scan: Path = { isFromRoot: true, steps: isCount ? [...steps, { kind: 'wildcard' }] : steps };
  const found = childrenOf(new Walk(scan, data).from(data) ?? null);
  if (isCount) return found.length;
  return PATH_FUNCTIONS[name]?.(Array.isArray(data) ? [...data, ...found] : found) ?? null;
}

/** One value for a definite path, and a list for any other. Throws a `PathFault`. */
export function readPath(path: Path, data: Thing): Thing {
  const last = path.steps.at(-1);
  if (path.steps[0]?.kind === 'scan' && last?.kind === 'function')
    return overScan(path.steps.slice(0, -1), last.name, data);
  const result = new Walk(path, data).from(data);
  if (result === undefined) throw new PathFault('PathNotFoundException', 'No results for path');
  return result;
}
