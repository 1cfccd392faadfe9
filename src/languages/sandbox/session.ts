import { fromWallTime } from '../../time/dates.ts';
import { formatDuration } from '../../time/durations.ts';
import { MAX_CHARACTERS, tooLarge, tooNested, toStorable } from '../bounds.ts';
import { spend, tooDeep } from '../budget.ts';
import { BpmnError, CodeError, type JavaException } from '../errors.ts';
import { HostObject, type HostValue } from '../host-object.ts';
import type { CodeContext } from '../language.ts';
import type { Library } from '../library.ts';
import { lengthOf, onCalendar, timeOf, zoneOffset } from '../moments.ts';
import { isRecord, toText, type Value, type Variables } from '../values.ts';
import { outOfMemory, type Host } from './machine.ts';
import { Output } from './output.ts';

const FUEL_PER_REQUEST = 400;
const MAX_MESSAGE_LENGTH = 1000;

/** A value on its way in or out. An object of the host stays outside, and is known by its number. */
export type Parcel = { value?: unknown; host?: number; wrapsData?: boolean; items?: Parcel[] };

/** How a language's prelude wants values written, where plain JSON will not do. */
export type Encode = (value: Value) => unknown;

/** What a session needs to know of its language. */
export interface Dialogue {
  encode: Encode;
  /** Answers a request that only this language's prelude makes. Undefined if it is none of them. */
  perform(verb: unknown, operands: Value[], session: Session): HostValue | undefined;
}

function exceptionFrom(exception: Value | undefined): JavaException | undefined {
  if (!isRecord(exception)) return undefined;
  return { className: toText(exception.className ?? null), rootCause: toText(exception.rootCause ?? null) };
}

/** A prelude's account of an exception. */
function faultFrom({ kind, message, line, code, exception, data }: Variables): Error {
  const text = toText(message ?? null).slice(0, MAX_MESSAGE_LENGTH);
  const place = typeof line === 'number' ? line : undefined;
  switch (kind) {
    case 'bpmn':
      return Object.assign(new BpmnError(toText(code ?? null), text), { data: isRecord(data) ? data : {} });
    case 'recursion':
      return tooDeep(place);
    case 'memory':
      return outOfMemory(place);
    case 'nesting':
      return tooNested();
    case 'syntax':
    case 'unknownVariable':
    case 'unsupported':
      return new CodeError(kind, text, place);
    default:
      return Object.assign(new CodeError('runtime', text, place), { exception: exceptionFrom(exception) });
  }
}

/** The host's side of one run. The script can forge any request, so none is trusted. */
export class Session implements Host {
  /** What the prelude is to do, as JSON. */
  job = '{}';
  /** What the prelude reported at the end. */
  outcome: Variables = {};
  fault: Error | undefined;
  readonly output: Output;
  private readonly objects: HostObject[] = [];

  constructor(
    readonly context: CodeContext,
    private readonly library: Library,
    private readonly dialogue: Dialogue,
  ) {
    this.output = new Output(context);
  }

  get now(): number {
    return this.context.now;
  }

  offsetAt(time: number): number {
    return zoneOffset(time, this.context.timeZone);
  }

  random(): number {
    spend(20);
    return this.context.random();
  }

  write(text: string): void {
    this.output.write(text);
  }

  answer(request: string): string {
    if (request.length > 2 * MAX_CHARACTERS) throw tooLarge();
    spend(FUEL_PER_REQUEST + request.length);
    const [verb, ...operands] = JSON.parse(request) as unknown[];
    if (verb === 'job') return this.job;
    try {
      const reply = JSON.stringify(this.pack(this.perform(verb, operands.map(toStorable))));
      spend(reply.length);
      return reply;
    } catch (error) {
      // The script may catch these, but never a limit.
      if (error instanceof BpmnError) return JSON.stringify({ code: error.code, error: error.message });
      if (error instanceof CodeError && error.kind !== 'limit')
        return JSON.stringify({ error: error.message });
      throw error;
    }
  }

  pack(value: HostValue | undefined): Parcel {
    if (value instanceof HostObject)
      return { host: this.objects.push(value) - 1, wrapsData: Boolean(value.content) };
    const items: HostValue[] = Array.isArray(value) ? value : [];
    if (items[0] instanceof HostObject) return { items: items.map((item) => this.pack(item)) };
    return value === undefined ? {} : { value: this.dialogue.encode(value) };
  }

  unpack(parcels: Value): HostValue[] {
    return [parcels]
      .flat()
      .filter(isRecord)
      .map(({ host, value }) => (host === undefined ? (value ?? null) : this.objectAt(host)));
  }

  objectAt(index: Value): HostObject {
    const object = this.objects[Number(index)];
    if (!object) throw new CodeError('runtime', 'There is no such object');
    return object;
  }

  private callMethod(object: HostObject, method: string, args: HostValue[]): HostValue {
    const result = object.call(method, args);
    if (result === undefined) throw new CodeError('runtime', `${object.name} has no method "${method}"`);
    return result;
  }

  private perform(verb: unknown, operands: Value[]): HostValue | undefined {
    const [first = null, second = null, third = null] = operands;
    const { context, library } = this;
    switch (verb) {
      case 'property':
        return this.objectAt(first).property(toText(second));
      case 'method':
        return this.callMethod(this.objectAt(first), toText(second), this.unpack(third));
      case 'function':
        return library.call(toText(first), this.unpack(second), context);
      case 'content':
        return toStorable(this.objectAt(first).content?.());
      case 'print':
        this.write(toText(first));
        return null;
      case 'random':
        return this.random();
      case 'now':
        return this.now;
      case 'offset':
        return this.offsetAt(Number(first));
      case 'fromWallTime':
        return onCalendar(() => fromWallTime(Number(first), context.timeZone));
      case 'timeOf':
        return timeOf(first, context.timeZone);
      case 'lengthOf':
        return lengthOf(toText(first));
      case 'formatDuration':
        return onCalendar(() => formatDuration(Number(first)));
      case 'done':
        if (isRecord(first)) this.outcome = first;
        return null;
      case 'fault':
        if (isRecord(first)) this.fault = faultFrom(first);
        return null;
      default:
        return this.dialogue.perform(verb, operands, this);
    }
  }
}
