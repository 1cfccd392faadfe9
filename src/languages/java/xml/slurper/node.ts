// The tree under the paths of XmlSlurper.
import { counted } from '../../../sizes.ts';
import { HASH_MAP, JavaMap, type MapEntry } from '../../collections/map.ts';
import { joined, textOf } from '../../objects.ts';
import { raise } from '../../raise.ts';
import { findText } from '../../signatures.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { depthFirst, splitName } from '../tree.ts';

/** What all the nodes and paths of one document share. */
export interface Origin {
  /** Groovy 3 moved the classes from `groovy.util` to `groovy.xml`. */
  packageName: string;
  /** The last namespace that each prefix has had. Empty if namespaces are ignored. */
  hints: JavaMap;
}

export const expandedName = (namespace: string, name: string): string =>
  namespace ? `{${namespace}}${name}` : name;

/** Takes a key such as `xsi:type` for the expanded name that it stands for. */
class AttributeMap extends JavaMap {
  constructor(private readonly hints: JavaMap) {
    super(HASH_MAP);
  }

  override entryOf(key: Thing): MapEntry | undefined {
    return super.entryOf(this.expanded(key));
  }

  override put(key: Thing, value: Thing): Thing {
    if (value !== null && typeof value !== 'string')
      refuse('a way to give an attribute of XmlSlurper a value that is not a String');
    return super.put(this.expanded(key), value);
  }

  private expanded(key: Thing): Thing {
    const name = findText(key);
    if (!name?.includes(':') || name.includes('{') || this.hints.size === 0) return name ?? key;
    const { prefix, localName } = splitName(name);
    return expandedName(textOf(this.hints.get(prefix) ?? raise('NullPointerException', null)), localName);
  }
}

/** Markup that a script has added with a closure. Groovy runs it only when the document is written. */
export class LateMarkup extends JavaObject {
  readonly className = 'groovy.util.slurpersupport.ReplacementNode';

  constructor(readonly write: (builder: JavaObject) => void) {
    super();
  }
}

export class SlurpedNode extends JavaObject {
  readonly className: string;
  readonly attributes: JavaMap;
  /** By expanded name, for the attributes that were read with a namespace. */
  readonly attributeNamespaces = new Map<Thing, string>();
  readonly replacements: LateMarkup[] = [];
  readonly children: Thing[] = [];

  constructor(
    readonly origin: Origin,
    readonly name: string,
    readonly namespace: string,
    readonly parent?: SlurpedNode,
  ) {
    super();
    this.className = `${origin.packageName}.slurpersupport.Node`;
    this.attributes = new AttributeMap(origin.hints);
  }

  get elements(): SlurpedNode[] {
    return counted(this.children).filter((child) => child instanceof SlurpedNode);
  }

  get localTexts(): string[] {
    return counted(this.children)
      .filter((child) => !(child instanceof SlurpedNode))
      .map(textOf);
  }

  text(): string {
    const parts = depthFirst<Thing>(this, (part) => (part instanceof SlurpedNode ? part.children : []));
    return joined(parts, '', (part) => (part instanceof SlurpedNode ? '' : textOf(part)));
  }
}
