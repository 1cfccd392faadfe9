import { CodeError } from '../languages/errors.ts';
import { passes } from '../languages/feel/evaluate.ts';
import { normalName } from '../languages/feel/names.ts';
import { parseUnaryTests } from '../languages/feel/parser.ts';
import type { Scope } from '../languages/feel/scope.ts';
import { parseDateTime, parseTemporal } from '../languages/feel/temporal-text.ts';
import { ANY, conforms, simpleType, type FeelType } from '../languages/feel/types.ts';
import { isContext, type FeelValue } from '../languages/feel/values.ts';
import { STANDARD_NAMES } from '../languages/feel/vocabulary.ts';
import type { XmlElement } from '../model/xml/element.ts';
import { attributeOf, flagOf, textOf, withoutPrefix } from '../model/xml/query.ts';
import type { DmnFile } from './graph.ts';
import { partOf, partsOf, sourceOf } from './xml.ts';

function definitionIn(file: DmnFile, name: string): [XmlElement, DmnFile] | undefined {
  const element = partsOf(file.definitions, 'itemDefinition').find(
    (candidate) => normalName(attributeOf(candidate, 'name') ?? '') === name,
  );
  return element && [element, file];
}

function findDefinition(file: DmnFile, name: string): [XmlElement, DmnFile] | undefined {
  const imported = file.imports.map((other) =>
    definitionIn(other.file, name.startsWith(`${other.name}.`) ? name.slice(other.name.length + 1) : name),
  );
  return definitionIn(file, name) ?? imported.find(Boolean);
}

/** The types of a project's files. Allowed values are tested in `scope()`, the current evaluation's. */
export class ItemDefinitions {
  private readonly types = new Map<XmlElement, FeelType>();

  constructor(private readonly scope: () => Scope) {}

  /** Undefined if the reference names no type. DMN 1.1 puts a prefix before it. */
  find(file: DmnFile, reference: string | undefined): FeelType | undefined {
    if (reference === undefined) return undefined;
    const name = normalName(withoutPrefix(reference));
    const found = reference.startsWith('feel:') ? undefined : findDefinition(file, name);
    return found ? this.typeOf(...found) : simpleType(name);
  }

  /** What a function of that type gives. Undefined if it is not a function's type. */
  resultOf(file: DmnFile, reference: string | undefined): FeelType | undefined {
    const found = findDefinition(file, normalName(withoutPrefix(reference ?? '')));
    const signature = partOf(found?.[0], 'functionItem');
    return found && signature && (this.find(found[1], attributeOf(signature, 'outputTypeRef')) ?? ANY);
  }

  private typeOf(element: XmlElement, file: DmnFile): FeelType {
    let type = this.types.get(element);
    if (!type) {
      const name = attributeOf(element, 'name') ?? '';
      let shape: FeelType | undefined;
      const base = (): FeelType => (shape ??= this.shapeOf(element, file));
      const item: FeelType = {
        kind: 'defined',
        name,
        base,
        allows: this.constraint(element, 'allowedValues', file),
      };
      const whole: FeelType = flagOf(element, 'isCollection') ? { kind: 'list', item } : item;
      type = {
        kind: 'defined',
        name,
        base: () => whole,
        allows: this.constraint(element, 'typeConstraint', file),
      };
      this.types.set(element, type);
    }
    return type;
  }

  private shapeOf(element: XmlElement, file: DmnFile): FeelType {
    const components = partsOf(element, 'itemComponent').map((component): [string, FeelType] => [
      normalName(attributeOf(component, 'name') ?? ''),
      this.typeOf(component, file),
    ]);
    if (components.length > 0) return { kind: 'context', entries: new Map(components) };
    const signature = partOf(element, 'functionItem');
    if (signature) return { kind: 'function', parameters: partsOf(signature, 'parameters').map(() => ANY) };
    const reference = textOf(partOf(element, 'typeRef')) ?? attributeOf(element, 'typeRef');
    const base = this.find(file, reference) ?? ANY;
    if (base !== this.types.get(element) || flagOf(element, 'isCollection')) return base;
    const shadowed = simpleType(withoutPrefix(reference ?? ''));
    if (shadowed) return shadowed;
    throw new CodeError('runtime', `The type "${reference}" is defined as itself`);
  }

  private constraint(
    element: XmlElement,
    part: string,
    { variant }: DmnFile,
  ): ((value: FeelValue) => boolean) | undefined {
    const source = sourceOf(partOf(element, part));
    if (!source) return undefined;
    const tests = parseUnaryTests(source, { names: STANDARD_NAMES, variant });
    return (value) => passes(tests, value, this.scope());
  }
}

/** Data from outside is JSON: its dates are text, and it leaves out the entries that are null. */
export function adaptInput(value: FeelValue, type: FeelType): FeelValue {
  if (type.kind === 'defined') return adaptInput(value, type.base());
  if (type.kind === 'list' && Array.isArray(value)) return value.map((item) => adaptInput(item, type.item));
  if (type.kind === 'context' && isContext(value)) {
    const adapted = new Map(value);
    for (const [key, entry] of type.entries) {
      const given = value.get(key) ?? null;
      adapted.set(key, given === null ? null : adaptInput(given, entry));
    }
    return adapted;
  }
  if (typeof value !== 'string' || type.kind !== 'simple' || !/date|time|duration/.test(type.name))
    return value;
  const parsed = type.name === 'date and time' ? parseDateTime(value) : parseTemporal(value);
  return parsed && conforms(parsed, type) ? parsed : value;
}
