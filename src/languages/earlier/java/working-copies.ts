import { toStorable } from '../../bounds.ts';
import type { HostObject } from '../../host-object.ts';
import type { CodeContext, CodeRules, EngineAccess, ExecutionFacts, TaskAccess } from '../../language.ts';
import { sameValue, type Value, type Variables } from '../../values.ts';

/**
 * Variables never change in place, but `list.add(1)` must work. So code that may do that is given copies
 * of the lists and maps that it reads, and those that it has changed are written back at its end.
 */
export class WorkingCopies implements CodeContext {
  private readonly copies = new Map<string, { original: Value; copy: Value }>();

  constructor(private readonly inner: CodeContext) {}

  get storesVariables(): boolean {
    return this.inner.storesVariables;
  }

  get execution(): ExecutionFacts {
    return this.inner.execution;
  }

  get task(): TaskAccess | null {
    return this.inner.task;
  }

  get rules(): CodeRules | undefined {
    return this.inner.rules;
  }

  get engine(): EngineAccess | undefined {
    const { engine } = this.inner;
    return (
      engine && {
        ...engine,
        setTransient: (name, value, isLocal) => {
          this.copies.delete(name);
          engine.setTransient(name, value, isLocal);
        },
      }
    );
  }

  get now(): number {
    return this.inner.now;
  }

  get timeZone(): string {
    return this.inner.timeZone;
  }

  get(name: string): Value | undefined {
    const known = this.copies.get(name);
    if (known) return known.copy;
    const original = this.inner.get(name);
    if (typeof original !== 'object' || original === null) return original;
    const copy = toStorable(original);
    this.copies.set(name, { original, copy });
    return copy;
  }

  getLocal(name: string): Value | undefined {
    const local = this.inner.getLocal(name);
    if (local === undefined) return undefined;
    return local === this.inner.get(name) ? this.get(name) : toStorable(local);
  }

  all(): Variables {
    const changed = [...this.copies].map(([name, { copy }]) => [name, copy] as const);
    return { ...this.inner.all(), ...Object.fromEntries(changed) };
  }

  set(name: string, value: Value): void {
    this.noteWrite(name, value);
    this.inner.set(name, value);
  }

  setLocal(name: string, value: Value, activityId?: string): void {
    this.noteWrite(name, value);
    this.inner.setLocal(name, value, activityId);
  }

  setBusinessKey(key: string | null): void {
    this.inner.setBusinessKey?.(key);
  }

  remove(name: string): void {
    this.copies.delete(name);
    this.inner.remove(name);
  }

  random(): number {
    return this.inner.random();
  }

  print(text: string): void {
    this.inner.print(text);
  }

  hostObject(name: string): HostObject | undefined {
    return this.inner.hostObject(name);
  }

  writeBack(): void {
    for (const [name, { original, copy }] of this.copies) {
      const changed = toStorable(copy);
      if (!sameValue(changed, original)) this.inner.set(name, changed);
    }
  }

  /** A variable that is set to its own copy goes on following that copy. */
  private noteWrite(name: string, value: Value): void {
    const known = this.copies.get(name);
    if (known && sameValue(value, known.copy)) known.original = value;
    else this.copies.delete(name);
  }
}
