import { CodeError } from '../../errors.ts';
import type { ClassObject } from '../../java/class-object.ts';
import type { Thing } from '../../java/things.ts';
import { Variable } from './scope.ts';

/**
 * The fields of an object or a class. One whose first value needs a class that is not here is missed only where it
 * is used, since real classes hold many clients and helpers that most of their methods never touch.
 */
export class Fields {
  private readonly byName = new Map<string, Variable | CodeError>();

  add(name: string, firstValue: () => Thing, type?: ClassObject): void {
    try {
      this.byName.set(name, new Variable(firstValue(), type));
    } catch (error) {
      if (!(error instanceof CodeError) || error.kind !== 'unsupported') throw error;
      this.byName.set(name, error);
    }
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  get(name: string): Variable | undefined {
    const field = this.byName.get(name);
    if (field instanceof CodeError) throw field;
    return field;
  }
}
