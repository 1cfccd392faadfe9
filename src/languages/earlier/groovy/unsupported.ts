import { CodeError } from '../../errors.ts';

export function unsupported(construct: string, line?: number): never {
  throw new CodeError('unsupported', `Rehearsal runs everyday Groovy, but not ${construct}`, line);
}
