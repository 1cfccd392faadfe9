// Declarations: of variables, methods, classes and imports.
import { NAME } from '../../scanner.ts';
import { STATEMENT_END, StatementParser } from './statement-parser.ts';
import type { BareStatement, ClassDeclaration, Method, Parameter, TypeName, Unit } from './syntax.ts';

const MODIFIER =
  /(?:final|static|private|public|protected|abstract|synchronized|transient|volatile|def|var(?=\s+\w))(?![\w$])/y;
const GENERIC_TYPE = /[\w.]{1,200}<[\w\s,.?[\]<>]{1,200}>(?=\s*\w)/y;
const MAPPING_ANNOTATION = /^(Json|SerializedName|Expose)/;
const CLASS_KIND = /(?:class|interface|enum|trait)(?=\s+\w)/y;
const NOTHING: BareStatement = { kind: 'nothing' };

/** What comes before the value of a variable, or the parameters of a method. */
interface Head {
  modifiers: string[];
  type: TypeName;
  name: string;
}

class Parser extends StatementParser {
  private readonly unit: Unit = {
    packageName: '',
    imports: new Map(),
    starImports: [],
    staticImports: new Map(),
    staticStarImports: [],
    classes: [],
    methods: [],
    statements: [],
  };

  parse(): Unit {
    this.scanner.takeHere(/\uFEFF?(?:#!.*)?/y);
    this.unit.statements = this.statementsTo(/$/y);
    return this.unit;
  }

  protected takeAnnotations(): string[] {
    const names: string[] = [];
    for (let name; (name = this.scanner.take(/@[\w.]+/y)); this.skipLines()) {
      const hasArguments = this.scanner.take('(') && this.argumentsTo(')').length > 0;
      names.push(name.replace(/.*[@.]/, '') + (hasArguments ? '(…)' : ''));
    }
    return names;
  }

  /** With the annotations among them. */
  private takeModifiers(): string[] {
    const modifiers = this.takeAnnotations();
    for (let word; (word = this.scanner.take(MODIFIER)); this.skipLines())
      modifiers.push(word, ...this.takeAnnotations());
    return modifiers;
  }

  protected declaration(): BareStatement | undefined {
    const { scanner } = this;
    if (scanner.take(/package\s/y)) {
      this.unit.packageName = scanner.expect(/[\w.]+/y, 'a package');
      return NOTHING;
    }
    return this.attempt(() => {
      const modifiers = this.takeModifiers();
      if (scanner.take(/import\s/y)) return this.importation();
      if (scanner.sees(CLASS_KIND)) {
        this.unit.classes.push(
          this.classDeclaration(modifiers, this.unit.packageName && `${this.unit.packageName}.`),
        );
        return NOTHING;
      }
      const head = this.takeHead(modifiers);
      if (!head) return undefined;
      if (!scanner.take('('))
        return {
          kind: 'declare',
          variables: this.declare(this.variables(head)),
          isField: modifiers.includes('Field'),
        };
      this.unit.methods.push(this.method(head));
      return NOTHING;
    });
  }

  private importation(): BareStatement {
    const { scanner, unit } = this;
    const isStatic = scanner.take(/static\s/y);
    const path = scanner.expect(/[\w$]+(?:\.[\w$]+)*(?:\.\*)?/y, 'a class');
    const [, owner = '', last = path] = /^(.*)\.(.*)$/.exec(path) ?? [];
    const alias = scanner.take(/as\s/y) ? scanner.expect(NAME, 'a name') : last;
    if (last === '*') (isStatic ? unit.staticStarImports : unit.starImports).push(owner);
    else if (isStatic) unit.staticImports.set(alias, { type: owner, member: last });
    else unit.imports.set(alias, path);
    return NOTHING;
  }

  private takeHead(modifiers: string[]): Head | undefined {
    if (modifiers.length > 0) this.skipGenerics();
    const typed = this.attempt(() => {
      const type = this.takeType();
      const name = type && this.takeName();
      return type && name ? { modifiers, type, name } : undefined;
    });
    if (typed || modifiers.length === 0) return typed;
    return { modifiers, type: 'def', name: this.takeName() ?? this.scanner.fail('a name') };
  }

  private variables({ type, name: firstName }: Head): Parameter[] {
    const variables: Parameter[] = [];
    for (let name = firstName; ; name = this.takeAhead(NAME) ?? this.scanner.fail('a name')) {
      variables.push({ name, type, fallback: this.takeAhead(/=(?![=~])/y) ? this.command() : undefined });
      if (!this.scanner.take(',')) return variables;
    }
  }

  private typeList(): TypeName[] {
    const types: TypeName[] = [];
    do {
      this.skipLines();
      types.push(this.expectType());
    } while (this.scanner.take(','));
    return types;
  }

  /** After the opening bracket. An array as the last parameter takes the rest. */
  private method({ modifiers, type, name }: Head): Method {
    const parameters = this.listTo(')', () => this.parameter());
    const last = parameters.at(-1);
    if (last?.type.endsWith('[]')) last.takesRest = true;
    if (this.takeAhead(/throws\b/y)) this.typeList();
    const body = this.takeAhead('{')
      ? this.inBlock(parameters, () => this.statementsToBrace(), true)
      : undefined;
    return { name, type, parameters, body, isStatic: modifiers.includes('static') };
  }

  private classDeclaration(annotations: string[], prefix: string): ClassDeclaration {
    const { scanner } = this;
    const kind = scanner.expect(CLASS_KIND) as ClassDeclaration['kind'];
    const declared = emptyClass(prefix + scanner.expect(NAME, 'a name'), kind, annotations);
    this.skipGenerics();
    const extended = this.takeAhead(/extends\b/y) ? this.typeList() : [];
    const implemented = this.takeAhead(/implements\b/y) ? this.typeList() : [];
    if (kind !== 'interface') declared.base = extended.shift();
    declared.interfaces = [...extended, ...implemented];
    this.close('{');
    if (kind === 'enum') this.constants(declared);
    scanner.nested(() => this.inBlock([], () => this.within(false, () => this.members(declared)), true));
    return declared;
  }

  protected skipClassBody(): void {
    this.within(false, () => this.members(emptyClass('', 'class', [])));
  }

  private constants(declared: ClassDeclaration): void {
    for (let name; (name = this.takeAhead(/[A-Z_a-z]\w*(?= *(?:[,;({}\r\n]|\/[/*]))/y));) {
      declared.constants.push({ name, args: this.scanner.take('(') ? this.argumentsTo(')') : [] });
      if (this.scanner.take('{')) {
        this.skipClassBody();
        declared.beyond = 'constants with methods of their own';
      }
      if (!this.takeAhead(',')) return;
    }
  }

  /** Up to and including the closing brace. */
  private members(declared: ClassDeclaration): void {
    const { scanner } = this;
    for (;;) {
      while (scanner.take(/[\n;]/y));
      if (scanner.take('}')) return;
      this.classMember(declared, this.takeModifiers());
    }
  }

  private classMember(declared: ClassDeclaration, modifiers: string[]): void {
    const { scanner } = this;
    const isStatic = modifiers.includes('static') || declared.kind === 'interface';
    if (scanner.sees(CLASS_KIND))
      return void this.unit.classes.push(this.classDeclaration(modifiers, `${declared.name}$`));
    if (scanner.take('{')) {
      declared.setUp.push(...this.statementsToBrace());
      if (!isStatic) declared.beyond = 'a block that sets up each object';
      return;
    }
    const { line } = scanner;
    declared.mappingAnnotation ??= modifiers.find((word) => MAPPING_ANNOTATION.test(word));
    let genericType: string | undefined;
    this.attempt(() => void (genericType = scanner.take(GENERIC_TYPE)));
    const head = this.takeHead(modifiers) ?? {
      modifiers,
      type: 'def',
      name: scanner.expect(NAME, 'a field or a method'),
    };
    if (scanner.take('(')) {
      const isConstructor = head.type === 'def' && head.name === declared.name.replace(/.*[.$]/, '');
      return void (isConstructor ? declared.constructors : declared.methods).push(this.method(head));
    }
    const isProperty = !modifiers.some((word) => /^(public|private|protected)$/.test(word));
    declared.fields.push(
      ...this.variables(head).map((variable) => ({
        ...variable,
        isStatic,
        isProperty,
        modifiers,
        genericType,
        line,
      })),
    );
    if (!scanner.sees(STATEMENT_END)) scanner.fail('the end of the field');
  }
}

function emptyClass(name: string, kind: ClassDeclaration['kind'], modifiers: string[]): ClassDeclaration {
  const annotations = modifiers.filter((word) => /^[A-Z]/.test(word));
  return {
    name,
    kind,
    annotations,
    interfaces: [],
    fields: [],
    methods: [],
    constructors: [],
    setUp: [],
    constants: [],
  };
}

export function parseUnit(source: string): Unit {
  return new Parser(source).parse();
}
