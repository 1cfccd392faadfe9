/** Each entry must fit a different one of those at the element. An empty list says that there are none. */
export type ByElement<Entry> = Record<string, Entry | Entry[]>;

export const entriesOf = <Entry>(oneOrMore: Entry | Entry[]): Entry[] =>
  Array.isArray(oneOrMore) ? oneOrMore : [oneOrMore];

/** Gathers entries under their elements. One that is alone there needs no list, and null stands for none. */
export function byElement<Entry>(placed: readonly (readonly [string, Entry | null])[]): ByElement<Entry> {
  const lists = new Map<string, Entry[]>();
  for (const [element, entry] of placed) {
    const list = lists.get(element) ?? [];
    if (entry !== null) list.push(entry);
    lists.set(element, list);
  }
  return Object.fromEntries(
    [...lists].map(([element, list]) => [element, list.length === 1 && list[0] ? list[0] : list]),
  );
}
