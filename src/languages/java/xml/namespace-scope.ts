import { XML_NAMESPACE } from './tree.ts';

const NEVER_DECLARED: [string, string][] = [
  ['', ''],
  ['xml', XML_NAMESPACE],
];

/** The namespaces that prefixes stand for, at one place of a walk through a document. */
export class NamespaceScope {
  private readonly namespaces: Map<string, string | undefined>;
  private readonly hidden: [string, string | undefined][] = [];

  constructor(given = NEVER_DECLARED) {
    this.namespaces = new Map(given);
  }

  namespaceOf(prefix: string): string | undefined {
    return this.namespaces.get(prefix);
  }

  /** False if the prefix stands for that namespace already. */
  declare(prefix: string, namespace: string): boolean {
    const earlier = this.namespaceOf(prefix);
    this.hidden.push([prefix, earlier]);
    this.namespaces.set(prefix, namespace);
    return earlier !== namespace;
  }

  /** What the work declares holds until it ends. */
  within<Result>(work: () => Result): Result {
    const { length } = this.hidden;
    const result = work();
    for (const [prefix, earlier] of this.hidden.splice(length).reverse())
      this.namespaces.set(prefix, earlier);
    return result;
  }
}
