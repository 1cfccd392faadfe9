import { isJavaValue, type Value } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { hashOfText } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged, javaValue } from '../../stored.ts';
import { JavaObject, type Thing } from '../../things.ts';
import { qualified, type Name } from '../tree.ts';

const QNAME = 'groovy.xml.QName';
const NAMESPACE = 'groovy.xml.Namespace';
const ANY = '*';

export class QName extends JavaObject implements Name {
  readonly className = QNAME;

  constructor(
    readonly namespace: string,
    readonly localName: string,
    readonly prefix = '',
  ) {
    super();
  }

  /** Unlike `equals`, it takes a star for any part, and a bare name if it has no prefix. */
  matches(other: Thing): boolean {
    const areAlike = (left: string, right: string): boolean =>
      left === right || left === ANY || right === ANY;
    if (other instanceof QName)
      return areAlike(this.namespace, other.namespace) && areAlike(this.localName, other.localName);
    if (typeof other !== 'string') return false;
    if (!other.includes(':')) return !this.prefix && other === this.localName;
    return this.isSpelled(other, [ANY]);
  }

  override equals(other: Thing): boolean {
    if (other instanceof QName)
      return other.namespace === this.namespace && other.localName === this.localName;
    return typeof other === 'string' && other.includes(':') && this.isSpelled(other, []);
  }

  override hashCode(): number {
    return (Math.imul(29, hashOfText(this.namespace)) + hashOfText(this.localName)) | 0;
  }

  override toString(): string {
    return this.namespace ? `{${this.namespace}}${this.localName}` : this.localName;
  }

  override stored(): Value {
    return javaValue(QNAME, this.toString(), { prefix: this.prefix });
  }

  /** Before its last colon, a text may have the prefix or the whole namespace. */
  private isSpelled(text: string, wildcards: string[]): boolean {
    const colon = text.lastIndexOf(':');
    return (
      [this.prefix, this.namespace, ...wildcards].includes(text.slice(0, colon)) &&
      [this.localName, ...wildcards].includes(text.slice(colon + 1))
    );
  }
}

/** Each of its properties is a name in it. */
class Namespace extends JavaObject {
  readonly className = NAMESPACE;

  constructor(
    readonly uri: string,
    readonly prefix: string | null = null,
  ) {
    super();
  }

  override findProperty(name: string): Thing | undefined {
    return /^(uri|prefix|class)$/.test(name) ? undefined : this.nameOf(name);
  }

  nameOf(localName: string): QName {
    return this.uri ? new QName(this.uri, localName, this.prefix ?? '') : new QName('', localName);
  }
}

const QNAME_STATICS = staticsOf({
  'new(String)': (localName) => new QName('', localName),
  'new(String, String)': (namespace, localName) => new QName(namespace, localName),
  'new(String, String, String)': (namespace, localName, prefix) => new QName(namespace, localName, prefix),
});

export const NAME_CLASSES: ClassDefinition[] = [
  { name: 'groovy.namespace.QName', statics: QNAME_STATICS },
  {
    name: QNAME,
    isAlso: ['groovy.namespace.QName'],
    statics: QNAME_STATICS,
    methods: methodsOf<QName>()({
      'getLocalPart()': ({ localName }) => localName,
      'getNamespaceURI()': ({ namespace }) => namespace,
      'getPrefix()': ({ prefix }) => prefix,
      'getQualifiedName()': qualified,
      'matches(Object)': (name, other) => name.matches(other),
    }),
    restore: (stored) => {
      if (!isJavaValue(stored) || typeof stored.value !== 'string' || typeof stored.prefix !== 'string')
        return damaged(stored);
      const end = stored.value.startsWith('{') ? stored.value.lastIndexOf('}') : -1;
      return new QName(stored.value.slice(1, Math.max(1, end)), stored.value.slice(end + 1), stored.prefix);
    },
  },
  {
    name: NAMESPACE,
    statics: staticsOf({
      'new(String)': (uri) => new Namespace(uri.trim()),
      'new(String, String)': (uri, prefix) => new Namespace(uri.trim(), prefix.trim()),
    }),
    methods: methodsOf<Namespace>()({
      'get(String)': (namespace, localName) => namespace.nameOf(localName),
      'getUri()': ({ uri }) => uri,
      'getPrefix()': ({ prefix }) => prefix,
    }),
  },
];
