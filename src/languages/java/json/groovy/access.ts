// How Groovy reaches into the nodes of libraries that know nothing of it.
import { itemsOf } from '../../collections/iteration.ts';
import { JavaMap } from '../../collections/map.ts';
import { callMethod, capitalized, findClassMethod } from '../../members.ts';
import { methodsOf } from '../../signatures.ts';
import { refuse, type Thing } from '../../things.ts';
import { currentWorld } from '../../world.ts';
import type { JsonView } from '../data.ts';

/** `node.name` is `node.get('name')`, unless the class has such a getter. `hidden` are its private fields. */
export function findThroughGet(view: JsonView, name: string, hidden: RegExp): Thing | undefined {
  if (currentWorld().language !== 'groovy' || !(view.data instanceof JavaMap)) return undefined;
  if (hidden.test(name) || /^(properties|metaClass)$/.test(name))
    refuse(`one meaning for the property "${name}" of JSON. Write get('${name}')`);
  const hasGetter = ['get', 'is'].some(
    (prefix) => findClassMethod(view, prefix + capitalized(name), []) !== undefined,
  );
  return hasGetter ? undefined : findClassMethod(view, 'get', [name]);
}

export const INDEXING = methodsOf<JsonView>()({
  'getAt(int)': (view, index) => callMethod(itemsOf(view), 'getAt', [index]),
});
