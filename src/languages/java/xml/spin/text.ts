// Spin writes an element through a stylesheet that copies it without the space between its children.
import { counted } from '../../../sizes.ts';
import { refuse } from '../../things.ts';
import { NamespaceScope } from '../namespace-scope.ts';
import {
  childrenOf,
  deeper,
  isDeclaration,
  prefixDeclaredBy,
  XMLNS_NAMESPACE,
  type Attribute,
  type Child,
  type Element,
} from '../tree.ts';
import { keepsSpace, writeXml } from '../write.ts';

const isSpace = (child: Child): boolean => child.kind === 'text' && !/[^ \t\r\n]/.test(counted(child.value));

function declarationOf(prefix: string, value: string): Attribute {
  const name = prefix ? { prefix: 'xmlns', localName: prefix } : { prefix, localName: 'xmlns' };
  return { kind: 'attribute', namespace: XMLNS_NAMESPACE, value, ...name };
}

/** By prefix: those that the element declares, those of its other attributes, and its own. */
function namespacesOf(element: Element, others: Attribute[]): Map<string, string> {
  const written = element.attributes
    .filter(isDeclaration)
    .map((one) => ({ prefix: prefixDeclaredBy(one), namespace: one.value }));
  const used = [...others, element].filter(({ namespace }) => namespace);
  const namespaces = new Map<string, string>();
  for (const { prefix, namespace } of [...written, ...used]) {
    if ((namespaces.get(prefix) ?? namespace) !== namespace || /^xml./.test(prefix))
      refuse(`a way to write the prefix "${prefix}", which is reserved or has two meanings in one element`);
    namespaces.set(prefix, namespace);
  }
  return namespaces;
}

class Copier {
  private readonly scope = new NamespaceScope();
  private madePrefixes = 0;

  /** `outerPrefixes` are in the order in which the elements round it have first declared them. */
  copy(element: Element, depth: number, isInKeptSpace: boolean, outerPrefixes: string[]): Element {
    const others = counted(element.attributes)
      .filter((attribute) => !isDeclaration(attribute))
      .map((one) => (one.namespace && !one.prefix ? { ...one, prefix: `ns${this.madePrefixes++}` } : one));
    const needed = namespacesOf(element, others);
    const prefixes = counted([...new Set([...outerPrefixes, ...needed.keys()])]);
    const declarations = (element.namespace ? [element.prefix, ...prefixes] : prefixes).flatMap((prefix) => {
      const namespace = needed.get(prefix);
      const isNew = namespace !== undefined && this.scope.declare(prefix, namespace);
      return isNew ? [declarationOf(prefix, namespace)] : [];
    });
    const isSpaceKept = keepsSpace(element, isInKeptSpace);
    const copyOf = (child: Child): Child =>
      child.kind === 'element'
        ? this.scope.within(() => this.copy(child, deeper(depth), isSpaceKept, prefixes))
        : child;
    const children = childrenOf(element).filter((child) => isSpaceKept || !isSpace(child));
    return { ...element, attributes: [...declarations, ...others], children: children.map(copyOf) };
  }
}

export const spinTextOf = (element: Element): string => writeXml([new Copier().copy(element, 0, false, [])]);
