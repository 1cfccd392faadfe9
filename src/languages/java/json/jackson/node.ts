import { entryOf } from '../../../values.ts';
import { JavaMap } from '../../collections/map.ts';
import { changedMeanwhile } from '../../collections/iteration.ts';
import { BigInteger } from '../../numbers/numbers.ts';
import { isSame } from '../../objects.ts';
import { trim } from '../../text/strings.ts';
import { classNameOf, simpleNameOf, type Thing } from '../../things.ts';
import { childrenOf, JsonView, kindOfData, sizeOfData, type DataKind } from '../data.ts';
import { findThroughGet } from '../groovy/access.ts';
import { jacksonText } from './text.ts';

export const JSON_NODE = 'com.fasterxml.jackson.databind.JsonNode';
export const nodeClass = (kind: string): string => `com.fasterxml.jackson.databind.node.${kind}Node`;

/** By the class of the data. */
export const LEAF_KINDS: Record<string, string> = {
  String: 'Text',
  Boolean: 'Boolean',
  Integer: 'Int',
  Long: 'Long',
  BigInteger: 'BigInteger',
  Float: 'Float',
  Double: 'Double',
  BigDecimal: 'Decimal',
};

function nodeKindOf(data: Thing): string {
  if (data === null) return 'Null';
  if (data instanceof JavaMap) return 'Object';
  return entryOf(LEAF_KINDS, simpleNameOf(classNameOf(data))) ?? 'Array';
}

export class JacksonNode extends JsonView {
  readonly className: string;

  constructor(data: Thing, className = nodeClass(nodeKindOf(data))) {
    super(data);
    this.className = className;
  }

  get isMissing(): boolean {
    return this.className === nodeClass('Missing');
  }

  get kind(): DataKind | 'MISSING' {
    return this.isMissing ? 'MISSING' : kindOfData(this.data);
  }

  asBoolean(fallback: boolean): boolean {
    const { data } = this;
    if (typeof data === 'string') return /^(true|false)$/.test(trim(data)) ? trim(data) === 'true' : fallback;
    if (data instanceof BigInteger) return data.isTrue();
    return typeof data === 'object' ? fallback : Boolean(data);
  }

  override findProperty(name: string): Thing | undefined {
    return findThroughGet(this, name, /^(_|(binary|pojo|short)$)/);
  }

  /** Groovy asks `asBoolean`, so an object or an array is false whatever it holds. */
  override isTrue(): boolean {
    return this.asBoolean(false);
  }

  override *items(): Iterable<Thing> {
    const children = childrenOf(this.data);
    for (const child of children) {
      yield new JacksonNode(child);
      if (sizeOfData(this.data) !== children.length) changedMeanwhile();
    }
  }

  override equals(other: Thing): boolean {
    return other instanceof JacksonNode && other.kind === this.kind && isSame(this.data, other.data);
  }

  override toString(): string {
    return this.isMissing ? '' : jacksonText(this.data);
  }
}

export const missingNode = (): JacksonNode => new JacksonNode(null, nodeClass('Missing'));

export const nodeOrNull = (data: Thing | undefined): JacksonNode | null =>
  data === undefined ? null : new JacksonNode(data);

export const nodeOrMissing = (data: Thing | undefined): JacksonNode => nodeOrNull(data) ?? missingNode();
