import type { Value } from '../../../values.ts';
import { SPIN_LIST } from '../../json/spin/node.ts';
import { compareTexts } from '../../objects.ts';
import { javaValue } from '../../stored.ts';
import { asListOf, JavaObject, type Thing } from '../../things.ts';
import { readXml } from '../read.ts';
import { isElement, qualified, subtreeOf, type Attribute, type Element } from '../tree.ts';
import { spinFault } from './faults.ts';
import { spinTextOf } from './text.ts';

export const SPIN_ELEMENT = 'org.camunda.spin.impl.xml.dom.DomXmlElement';
export const SPIN_ATTRIBUTE = 'org.camunda.spin.impl.xml.dom.DomXmlAttribute';

/** Spin wraps a node anew each time, and no two wrappers are equal. */
export class SpinElement extends JavaObject {
  readonly className = SPIN_ELEMENT;

  constructor(readonly node: Element) {
    super();
  }

  override toString(): string {
    return spinTextOf(this.node);
  }

  override stored(): Value {
    return javaValue(SPIN_ELEMENT, this.toString());
  }
}

export class SpinAttribute extends JavaObject {
  readonly className = SPIN_ATTRIBUTE;

  constructor(readonly node: Attribute) {
    super();
  }

  override toString(): string {
    return this.node.value;
  }
}

export const spinList = (nodes: (Element | Attribute)[]): Thing[] =>
  asListOf(
    SPIN_LIST,
    nodes.map((node) => (isElement(node) ? new SpinElement(node) : new SpinAttribute(node))),
  );

/** The order in which Java's DOM keeps attributes. */
export const byName = (left: Attribute, right: Attribute): number =>
  compareTexts(qualified(left), qualified(right));

const unreadable = (reason: string): never =>
  spinFault(
    'SpinXmlDataFormatException',
    9,
    'Unable to parse input into DOM document',
    `Spin cannot read the XML: ${reason}`,
  );

export function readSpinElement(text: string, fail = unreadable): SpinElement {
  const root = readXml(text, { fail });
  for (const node of subtreeOf(root)) if (isElement(node)) node.attributes.sort(byName);
  return new SpinElement(root);
}
