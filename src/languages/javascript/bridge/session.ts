import { MAX_CHARACTERS, tooLarge } from '../../bounds.ts';
import { spend } from '../../budget.ts';
import { BpmnError, CodeError } from '../../errors.ts';
import { errorFor, findThrowable, throwableFor, type Throwable } from '../../java/throwables.ts';
import type { Thing } from '../../java/things.ts';
import { currentWorld } from '../../java/world.ts';
import type { CodeContext } from '../../language.ts';
import type { Library } from '../../library.ts';
import type { CallBack } from '../../sandbox/machine.ts';
import { Session, type Dialogue } from '../../sandbox/session.ts';
import { entryOf, isRecord, type Value } from '../../values.ts';
import { Parcels, type Parcel } from './parcels.ts';
import { REQUESTS } from './requests.ts';

const FUEL_PER_REQUEST = 150;
const NO_MORE_VERBS: Dialogue = { encode: (value) => value, perform: () => undefined };

/** Takes what a script's function has thrown past the Java code that called it. */
class ThrownByScript extends Error {}

/** The host's side of one run of JavaScript. */
export class ScriptSession extends Session {
  readonly parcels = new Parcels((own, args) => this.callFunction(own, args));
  private callBack: CallBack | undefined;
  /** A refusal, which ends the run as soon as the prelude has said where it is. */
  private refusal: CodeError | undefined;
  /** What has cut the interpreter off inside a function that Java called. It cannot go on from there. */
  private cutOff: { error: unknown } | undefined;
  /** The errors that the script has been handed as exceptions, which keep their wording if it does not catch them. */
  private readonly errors = new Map<Throwable, Error>();

  constructor(context: CodeContext, library: Library) {
    super(context, library, NO_MORE_VERBS);
  }

  override write(text: string): void {
    currentWorld().output.write(text);
  }

  override answer(request: string, callBack?: CallBack): string {
    this.callBack = callBack;
    const [, verb = ''] = /^\["(\w+)"/.exec(request) ?? [];
    const perform = entryOf(REQUESTS, verb);
    if (!perform && !this.refusal && verb !== 'thrown') return super.answer(request);
    const operands = (this.read(request) as Value[]).slice(1);
    if (this.refusal) throw at(this.refusal, verb === 'refused' ? operands[0] : null);
    const reply = JSON.stringify(
      perform ? this.attempt(() => perform(this.parcels, operands)) : this.endWith(operands),
    );
    if (this.cutOff) throw this.cutOff.error;
    spend(reply.length);
    return reply;
  }

  private read(json: string): Value {
    if (json.length > 2 * MAX_CHARACTERS) throw tooLarge();
    spend(FUEL_PER_REQUEST + json.length);
    return JSON.parse(json) as Value;
  }

  private attempt(work: () => Parcel): Parcel {
    try {
      return work();
    } catch (error) {
      if (error instanceof ThrownByScript) return { isThrownAgain: true };
      const throwable = throwableFor(error);
      if (throwable && error instanceof Error) {
        const isJavas = error instanceof CodeError && error.exception !== undefined;
        if (this.parcels.manner === 'plain' && !isJavas)
          return { error: error.message, ...(error instanceof BpmnError && { code: error.code }) };
        this.errors.set(throwable, error);
        return { thrown: this.parcels.pack(throwable.whole) };
      }
      if (!(error instanceof CodeError) || error.kind === 'limit') throw error;
      this.refusal = error;
      return { isRefused: true };
    }
  }

  /** The script has not caught one of Java's exceptions. */
  private endWith([exception, line]: Value[]): Parcel {
    const throwable = findThrowable(this.parcels.unpack(exception));
    const error = throwable && (this.errors.get(throwable) ?? errorFor(throwable));
    this.fault = error instanceof CodeError ? at(error, line) : error;
    return null;
  }

  private callFunction(own: number, args: Thing[]): Thing {
    const request = JSON.stringify([own, ...args.map((arg) => this.parcels.pack(arg))]);
    const reply = this.read(this.askScript(request));
    if (isRecord(reply) && reply.hasThrown) throw new ThrownByScript();
    return this.parcels.unpack(reply);
  }

  private askScript(request: string): string {
    if (this.cutOff) throw this.cutOff.error;
    try {
      return this.callBack?.(request) ?? 'null';
    } catch (error) {
      this.cutOff = { error };
      throw error;
    }
  }
}

function at(error: CodeError, line: Value | undefined): CodeError {
  return typeof line === 'number' ? Object.assign(error, { line }) : error;
}
