// What Groovy's builders share: a call of any method makes an element.
import { isInstance } from '../../classes.ts';
import { JavaMap } from '../../collections/map.ts';
import { signatureOf } from '../../members.ts';
import { textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { Closure, JavaObject, refuse, type Thing } from '../../things.ts';

/** A script has these itself, and is asked before the builder. */
export const FUNCTIONS_OF_SCRIPT = /^(print|println|printf|sprintf|sleep|S|XML|JSON)$/;

export interface ElementCall {
  name: string;
  attributes?: JavaMap;
  /** Absent where none is given, which is not the same as null. */
  value?: Thing;
  body?: Closure;
}

/** For the builders that write a value by Java's `toString`, which a lambda has none of. */
export function contentOf(value: Thing): string {
  return isInstance(value, 'Closure') ? refuse('a closure as the text of XML') : textOf(value);
}

export abstract class Builder extends JavaObject {
  protected abstract build(call: ElementCall): Thing;

  protected fill({ body }: ElementCall): void {
    body?.withDelegate(this, false).call();
  }

  override findMissingMethod(name: string, args: Thing[]): Thing | undefined {
    if (FUNCTIONS_OF_SCRIPT.test(name)) return undefined;
    const last = args.at(-1);
    const body = last instanceof Closure ? last : undefined;
    const others = body ? args.slice(0, -1) : args;
    const attributes = others.find((argument) => argument instanceof JavaMap);
    const values = attributes ? others.toSpliced(others.indexOf(attributes), 1) : others;
    if (values.length <= 1) return this.build({ name, attributes, value: values[0], body });
    return raise(
      'MissingMethodException',
      `No signature of method: ${this.className}.${signatureOf(name, args)} is applicable`,
    );
  }
}
