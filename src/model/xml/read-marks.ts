import type { XmlElement } from './element.ts';

/** For each element that a reader has asked for, the attributes that it has asked for. */
export type ReadMarks = Map<XmlElement, Set<string>>;

let marks: ReadMarks | null = null;

/** Notes what the queries find while `read` runs, so that what no reader asked for can be reported. */
export function withReadMarks(read: () => void): ReadMarks {
  const own: ReadMarks = new Map();
  marks = own;
  try {
    read();
  } finally {
    marks = null;
  }
  return own;
}

export function markElements(elements: XmlElement[]): XmlElement[] {
  if (!marks) return elements;
  for (const element of elements) if (!marks.has(element)) marks.set(element, new Set());
  return elements;
}

export function markAttribute(element: XmlElement, name: string): void {
  marks?.set(element, (marks.get(element) ?? new Set<string>()).add(name));
}
