import { spend } from '../../budget.ts';
import { CodeError } from '../../errors.ts';
import type { BeanClass, BeanProperty } from '../../java/beans.ts';
import { ClassObject } from '../../java/class-object.ts';
import { lineageOf, OBJECT } from '../../java/classes.ts';
import { JavaMap } from '../../java/collections/map.ts';
import { ENUM, EnumConstant, noSuchConstant } from '../../java/enums.ts';
import { THROWABLE } from '../../java/exception-classes.ts';
import { callStatic, capitalized, signatureOf } from '../../java/members.ts';
import { textOf } from '../../java/objects.ts';
import { raise } from '../../java/raise.ts';
import { findText } from '../../java/signatures.ts';
import { asListOf, refuse, type Thing } from '../../java/things.ts';
import { adopt, findThrowable } from '../../java/throwables.ts';
import type { ClassDeclaration, Expression, Field, Unit } from '../parser/syntax.ts';
import { setProperty } from '../values/access.ts';
import { blankOf } from '../values/casts.ts';
import { bind, callBest, checkSelection, choose, type Candidate } from './calls.ts';
import { beanPropertiesOf } from './bean-properties.ts';
import { Fields } from './fields.ts';
import { Instance } from './instance.ts';
import { Scope, type Frame, type Runner, type Self, type Variable } from './scope.ts';

const FUEL_PER_OBJECT = 300;
/** Any other annotation of a class may change what it does. */
const INERT_ANNOTATIONS =
  /^(CompileStatic|TypeChecked|SuppressWarnings|Deprecated|Component|Service|Named|PackageScope)\b/;
const LOG_ANNOTATIONS = /^(Slf4j|Log|Log4j2?|Commons)$/;

/** Log4j 2's logger has all the methods of the other libraries' loggers. */
const loggerFactoryFor = (annotations: readonly string[]): string =>
  annotations.includes('Log') ? 'java.util.logging.Logger' : 'org.apache.logging.log4j.LogManager';

/** A class that a script or a file of the project declares. */
export class GroovyClass extends ClassObject implements Self, BeanClass {
  private staticFields: Fields | undefined;
  private chain: GroovyClass[] | undefined;

  constructor(
    readonly runner: Runner,
    readonly declaration: ClassDeclaration,
    private readonly unit: Unit,
  ) {
    super(declaration.name);
  }

  override get isMissing(): boolean {
    return false;
  }

  override get isOfProject(): boolean {
    return true;
  }

  frameFor(self: Self): Frame {
    return { unit: this.unit, className: this.name, self, delegations: [] };
  }

  private get base(): ClassObject | undefined {
    const { base, kind } = this.declaration;
    return kind === 'enum' ? new ClassObject(ENUM) : this.runner.typeOf(base ?? 'def', this.frameFor(this));
  }

  private get supertypes(): ClassObject[] {
    const interfaces = this.declaration.interfaces.map((name) =>
      this.runner.typeOf(name, this.frameFor(this)),
    );
    return [this.base, ...interfaces].filter((type) => type !== undefined);
  }

  /** Itself, and then all that it extends and implements of the project's classes. */
  get ancestry(): GroovyClass[] {
    if (this.chain?.length === 0) throw new CodeError('syntax', `The class ${this.name} extends itself`);
    if (!this.chain) {
      this.chain = [];
      const inherited = this.supertypes.flatMap((type) => (type instanceof GroovyClass ? type.ancestry : []));
      this.chain = [...new Set([this, ...inherited])];
    }
    return this.chain;
  }

  get classNames(): string[] {
    const others = this.ancestry
      .flatMap((one) => one.supertypes)
      .flatMap(({ name }) => lineageOf(name).inherited);
    return [...new Set([...this.ancestry.map(({ name }) => name), ...others, OBJECT])];
  }

  override extendsClass(name: string): boolean {
    return this.classNames.includes(name);
  }

  candidatesFor(name: string, self: Self, ancestry = this.ancestry): Candidate[] {
    return ancestry.flatMap((owner) =>
      owner.declaration.methods
        .filter(
          (method) => method.name === name && method.body && (method.isStatic || self instanceof Instance),
        )
        .map((method) => ({ method, frame: owner.frameFor(method.isStatic ? owner : self) })),
    );
  }

  /** Gives the static fields, which get their values when the class is first used. */
  private setUp(): Fields {
    if (this.staticFields) return this.staticFields;
    const { annotations, beyond, kind, fields, constants, setUp } = this.declaration;
    const annotation = annotations.find(
      (name) => !INERT_ANNOTATIONS.test(name) && !LOG_ANNOTATIONS.test(name),
    );
    if (beyond || annotation || kind === 'trait')
      refuse(`${beyond ?? (annotation ? `@${annotation}` : 'traits')}, in ${this.knownAs}`);
    const statics = (this.staticFields = new Fields());
    const scope = new Scope(this.frameFor(this));
    if (annotations.some((name) => LOG_ANNOTATIONS.test(name)))
      statics.add('log', () => callStatic(loggerFactoryFor(annotations), 'getLogger', [this.name]));
    for (const [ordinal, { name, args }] of constants.entries()) {
      const instance = new Instance(this, new EnumConstant(this.name, name, ordinal));
      statics.add(name, () => this.initialize(instance, this.argumentsOf(args, scope)));
    }
    this.addFields(
      statics,
      fields.filter(({ isStatic }) => isStatic),
      scope,
    );
    this.runner.runBody(setUp, scope);
    return statics;
  }

  private addFields(target: Fields, fields: Field[], scope: Scope): void {
    for (const { name, type: typeName, fallback, line } of fields) {
      const type = this.runner.typeOf(typeName, scope.frame);
      const value = fallback
        ? (): Thing => this.runner.runBody([{ kind: 'expression', value: fallback, line }], scope)
        : () => blankOf(type);
      target.add(name, value, type);
    }
  }

  get beanProperties(): BeanProperty[] {
    return beanPropertiesOf(
      this.ancestry.map((owner) => ({
        declaration: owner.declaration,
        typeOf: (name) => this.runner.typeOf(name, owner.frameFor(owner)),
      })),
    );
  }

  get hasPlainConstructor(): boolean {
    const { kind, constructors } = this.declaration;
    return (
      kind === 'class' &&
      (constructors.length === 0 || constructors.some(({ parameters }) => parameters.length === 0))
    );
  }

  typeOfField(name: string): ClassObject | undefined {
    const owner = this.ancestry.find(({ declaration }) =>
      declaration.fields.some((field) => field.name === name),
    );
    const field = owner?.declaration.fields.find((one) => one.name === name);
    return owner && field && this.runner.typeOf(field.type, owner.frameFor(owner));
  }

  /** A nested class also sees those of the classes round it. */
  fieldNamed(name: string): Variable | undefined {
    for (const owner of this.ancestry) {
      const field = owner.setUp().get(name);
      if (field) return field;
    }
    return this.outer?.fieldNamed(name);
  }

  get outer(): GroovyClass | undefined {
    const outerName = /^(.*)\$/.exec(this.name)?.[1]?.replace(/.*\./, '').replaceAll('$', '.');
    const outer = outerName ? this.runner.typeOf(outerName, this.frameFor(this)) : undefined;
    return outer instanceof GroovyClass ? outer : undefined;
  }

  get constants(): Thing[] {
    return this.declaration.constants.map(({ name }) => this.setUp().get(name)?.value ?? null);
  }

  override findProperty(name: string): Thing | undefined {
    if (name === 'class') return this;
    const field = this.fieldNamed(name);
    if (field) return field.value;
    const isNested = this.unit.classes.some((one) => one.name === `${this.name}$${name}`);
    return isNested
      ? this.runner.typeOf(name, this.frameFor(this))
      : this.findMethod(`get${capitalized(name)}`, []);
  }

  override setProperty(name: string, value: Thing): boolean {
    const field = this.fieldNamed(name);
    if (field) field.value = value;
    return field !== undefined;
  }

  override findMethod(name: string, args: Thing[]): Thing | undefined {
    this.setUp();
    const result = callBest(this.runner, this.candidatesFor(name, this), args);
    if (result !== undefined || this.declaration.kind !== 'enum') return result;
    if (name === 'values') return asListOf(`${this.name}[]`, this.constants);
    const wanted = name === 'valueOf' ? findText(args[0] ?? null) : undefined;
    if (wanted === undefined) return undefined;
    return (
      this.constants[this.declaration.constants.findIndex((one) => one.name === wanted)] ??
      noSuchConstant(this.name, wanted)
    );
  }

  /** Where no constructor takes it, a map sets the properties. */
  override construct(args: Thing[]): Instance {
    const [settings] = args;
    const instance = new Instance(this);
    if (!(settings instanceof JavaMap) || args.length > 1 || this.constructorFor(instance, args))
      return this.initialize(instance, args);
    this.initialize(instance, []);
    for (const { key, value } of settings.entries()) setProperty(instance, textOf(key), value);
    return instance;
  }

  private constructorFor(instance: Instance, args: Thing[]): ReturnType<typeof choose> {
    const frame = this.frameFor(instance);
    const candidates = this.declaration.constructors.map((method) => ({ method, frame }));
    return choose(this.runner, candidates, args);
  }

  private argumentsOf(args: Expression[], scope: Scope): Thing[] {
    return this.runner.evaluate({ kind: 'list', items: args }, scope) as Thing[];
  }

  /** As Java does: the base class, then the fields, then the rest of the constructor. */
  private initialize(instance: Instance, args: Thing[]): Instance {
    spend(FUEL_PER_OBJECT);
    this.setUp();
    const { constructors, fields } = this.declaration;
    const method = this.constructorFor(instance, args)?.chosen.method;
    if (!method) checkSelection(constructors, this.name, args);
    if (!method && (args.length > 0 || constructors.length > 0))
      raise(
        'GroovyRuntimeException',
        `Could not find matching constructor for: ${signatureOf(this.name, args)}`,
      );
    const outside = new Scope(this.frameFor(instance));
    const scope = bind(this.runner, method?.parameters ?? [], args, outside.inner());
    const [first, ...others] = method?.body ?? [];
    const call =
      first?.kind === 'expression' && first.value.kind === 'call' && /^(this|super)$/.test(first.value.name)
        ? first.value
        : undefined;
    const passed = this.argumentsOf(call?.args ?? [], scope);
    if (call?.name === 'this') this.runner.nested(() => this.initialize(instance, passed));
    else {
      this.initializeBase(instance, passed);
      this.addFields(
        instance.fields,
        fields.filter(({ isStatic }) => !isStatic),
        outside,
      );
    }
    this.runner.runBody(call ? others : (method?.body ?? []), scope);
    return instance;
  }

  private initializeBase(instance: Instance, args: Thing[]): void {
    const { base } = this;
    if (base instanceof GroovyClass) return void base.initialize(instance, args);
    if (!base || base.name === OBJECT || base.name === ENUM) return;
    const throwable = base.extendsClass(THROWABLE) ? findThrowable(base.construct(args)) : undefined;
    if (!throwable) refuse(`the class ${base.name}, which ${this.knownAs} extends`);
    instance.base = throwable;
    adopt(instance, throwable);
  }
}
