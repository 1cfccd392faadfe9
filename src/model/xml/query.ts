import type { XmlElement } from './element.ts';
import { markAttribute, markElements } from './read-marks.ts';

/** These engines descend from one another, and share most of their extensions under different names. */
const VENDOR_PREFIXES = ['camunda', 'activiti', 'flowable'];

type Maybe = XmlElement | undefined;

export function childrenOf(element: Maybe, tag: string): XmlElement[] {
  return markElements(element?.children.filter((child) => child.tag === tag) ?? []);
}

/** Those with one of these local names, whatever their namespace. */
export function childrenNamed(element: Maybe, ...names: string[]): XmlElement[] {
  return markElements(element?.children.filter((child) => names.includes(child.localName)) ?? []);
}

export function childOf(element: Maybe, tag: string): Maybe {
  const found = element?.children.find((child) => child.tag === tag);
  if (found) markElements([found]);
  return found;
}

export function descendantsOf(element: XmlElement): XmlElement[] {
  return element.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** As written, with its white space. */
export function rawAttributeOf(element: Maybe, name: string): string | undefined {
  const value = element?.attributes.get(name);
  if (element && value !== undefined) markAttribute(element, name);
  return value;
}

/** Trimmed, and undefined if absent or blank. */
export function attributeOf(element: Maybe, name: string): string | undefined {
  return rawAttributeOf(element, name)?.trim() || undefined;
}

/** Trimmed, and undefined if absent or blank. */
export function textOf(element: Maybe): string | undefined {
  return element?.text.trim() || undefined;
}

export function toFlag(text: string | undefined, fallback = false): boolean {
  return text === undefined ? fallback : /^(true|1)$/i.test(text);
}

export function flagOf(element: Maybe, name: string, fallback = false): boolean {
  return toFlag(attributeOf(element, name), fallback);
}

/** The id that a reference names, without a `tns:` prefix. */
export function withoutPrefix(reference: string): string {
  return reference.slice(reference.indexOf(':') + 1);
}

/** Looks a reference up as written, then without its prefix. */
export function resolve<Target>(
  targets: ReadonlyMap<string, Target>,
  reference: string | undefined,
): Target | undefined {
  return reference === undefined
    ? undefined
    : (targets.get(reference) ?? targets.get(withoutPrefix(reference)));
}

export function extensionsOf(element: Maybe, tag: string): XmlElement[] {
  return childrenOf(element, 'extensionElements').flatMap((extensions) => childrenOf(extensions, tag));
}

export function extensionOf(element: Maybe, tag: string): Maybe {
  return extensionsOf(element, tag)[0];
}

/** An attribute in the namespace of Camunda 7, Activiti or Flowable. */
export function vendorAttribute(element: Maybe, name: string): string | undefined {
  return VENDOR_PREFIXES.map((prefix) => attributeOf(element, `${prefix}:${name}`)).find(Boolean);
}

export function vendorFlag(element: Maybe, name: string): boolean {
  return toFlag(vendorAttribute(element, name));
}

export function vendorChildren(element: Maybe, name: string): XmlElement[] {
  const tags = VENDOR_PREFIXES.map((prefix) => `${prefix}:${name}`);
  return markElements(element?.children.filter((child) => tags.includes(child.tag)) ?? []);
}

export function vendorExtensions(element: Maybe, name: string): XmlElement[] {
  return childrenOf(element, 'extensionElements').flatMap((extensions) => vendorChildren(extensions, name));
}
