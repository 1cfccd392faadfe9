import {
  hasEarlierLanguages,
  type Code,
  type Edition,
  type LanguageName,
  type ScriptFile,
} from '../../languages/language.ts';
import type { Value } from '../../languages/values.ts';
import type { Dialect } from '../dialects.ts';
import type { CodeExpression, Expression, Model } from '../graph.ts';
import type { Rules } from '../rules.ts';
import type { XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/parse.ts';
import { attributeOf, resolve, textOf, vendorAttribute } from '../xml/query.ts';

export interface SourceFile {
  name: string;
  dialect: Dialect;
  rules: Rules;
  definitions: XmlElement;
  byId: ReadonlyMap<string, XmlElement>;
  /** The project's script files, which Camunda 7's `resource` can name. */
  scripts?: readonly ScriptFile[];
}

export type ModelNotes = Pick<Model, 'code' | 'problems' | 'notRehearsed'>;

const LANGUAGE_NAMES: readonly [RegExp, LanguageName][] = [
  [/juel|^uel/i, 'juel'],
  [/feel/i, 'feel'],
  [/javascript|ecmascript|nashorn|graal\.js|^js$/i, 'javascript'],
  [/python|jython/i, 'python'],
  [/groovy/i, 'groovy'],
];

export function languageNamed(name: string | undefined): LanguageName | undefined {
  return LANGUAGE_NAMES.find(([pattern]) => pattern.test(name ?? ''))?.[1];
}

/** A script may be a template too, which the first two editions did not run. */
export function scriptLanguageNamed(name: string | undefined, edition?: Edition): LanguageName | undefined {
  return /^freemarker$/i.test(name ?? '') && !hasEarlierLanguages(edition)
    ? 'freemarker'
    : languageNamed(name);
}

export function constant(value: Value): Expression {
  return { kind: 'constant', value };
}

/** Drops the indentation that a script has only because of where it stands in the XML. */
function dedent(source: string): string {
  const lines = source
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indents = lines.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length);
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((line) => line.slice(shared)).join('\n');
}

/** The file that holds an element's script, if the element does not hold it itself. */
export function resourceOf(element: XmlElement | undefined): string | undefined {
  return vendorAttribute(element, 'resource') ?? attributeOf(element, 'resource');
}

const baseNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function findScript(scripts: readonly ScriptFile[], resource: string): ScriptFile | undefined {
  return scripts.find(({ name }) => baseNameOf(name) === baseNameOf(resource));
}

/** The languages that a computed one may turn out to be, besides JUEL. */
const SCRIPT_LANGUAGES: readonly LanguageName[] = ['groovy', 'javascript'];

export const isWholeExpression = (text = ''): boolean => /^\s*[$#]\{/.test(text);

const hasJuel = (text: string): boolean => /[$#]\{/.test(text);

/** Reads the expressions of one element, choosing a language for each, and notes them in the model. */
export class Reader {
  constructor(
    readonly file: SourceFile,
    private readonly elementId: string,
    private readonly notes: ModelNotes,
  ) {}

  /** A run of the first edition is replayed as it was recorded, without the settings that it did not follow. */
  get isFirstEdition(): boolean {
    return this.file.rules.edition === 1;
  }

  find(reference: string | undefined): XmlElement | undefined {
    return resolve(this.file.byId, reference);
  }

  report(message: string): void {
    this.notes.problems.push({ file: this.file.name, elementId: this.elementId, message });
  }

  /** For a setting that has been read, but whose value a run cannot follow. */
  notRehearsed(what: string): void {
    this.notes.notRehearsed.push({ file: this.file.name, elementId: this.elementId, what });
  }

  resourceText(resource: string): string | undefined {
    const script = findScript(this.file.scripts ?? [], resource);
    if (!script)
      this.report(`Its script "${resource}" is not among the project's files, so it does not run.`);
    return script?.source;
  }

  code(language: LanguageName, source: string, mode: Code['mode'], undeclared = false): CodeExpression {
    const code: CodeExpression = { kind: 'code', language, source, mode, undeclared };
    this.notes.code.push({ file: this.file.name, elementId: this.elementId, code });
    return code;
  }

  private markedCode(text: string): Expression | undefined {
    if (text.startsWith('=')) return this.code('feel', text.slice(1).trim(), 'expression');
    return hasJuel(text) ? this.code('juel', text, 'expression') : undefined;
  }

  /** Text that stands for itself unless it is marked as an expression: a name, an assignee. */
  text(text: string): Expression;
  text(text: string | undefined): Expression | undefined;
  text(text: string | undefined): Expression | undefined {
    return text === undefined ? undefined : (this.markedCode(text) ?? constant(text));
  }

  /** Prose with `${}` in it, where a leading `=` means nothing. */
  template(text: string): Expression {
    return hasJuel(text) ? this.code('juel', text, 'expression') : constant(text);
  }

  /** Text that is always an expression: a condition, a count. */
  formula(text: string): Expression;
  formula(text: string | undefined): Expression | undefined;
  formula(text: string | undefined): Expression | undefined {
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text)) return constant(Number(text));
    const { definitions, rules } = this.file;
    const ofFile = languageNamed(attributeOf(definitions, 'expressionLanguage'));
    const language = ofFile === 'juel' ? 'bare' : (ofFile ?? rules.expressionLanguage);
    return this.markedCode(text) ?? this.code(language, text, 'expression', true);
  }

  /** A formal expression, which may declare its language. */
  formal(element: XmlElement | undefined): Expression | undefined {
    const resource = resourceOf(element);
    // A condition whose file is missing is not true: like prose, it is a question for the user.
    if (resource)
      return this.scriptIn(element, undefined, attributeOf(element, 'language')) ?? constant(resource);
    const text = textOf(element);
    if (text?.startsWith('<') && text.includes('omg.org/spec/DMN')) return this.boxed(text);
    const language = languageNamed(attributeOf(element, 'language'));
    if (!element || !text || !language || language === 'juel') return this.formula(text);
    if (language === 'feel') return this.code(language, text.replace(/^=/, ''), 'expression');
    return this.computedScript(text, language, false) ?? this.code(language, dedent(element.text), 'script');
  }

  /** The script that an element holds as `text`, or names as its resource. */
  scriptIn(
    holder: XmlElement | undefined,
    text: string | undefined,
    format: string | undefined,
  ): Expression | undefined {
    const resource = resourceOf(holder);
    return (
      this.computedScript(resource ?? text, format, resource !== undefined) ??
      this.script(resource ? this.resourceText(resource) : text, format)
    );
  }

  private computedScript(text = '', format = '', isResource = false): Expression | undefined {
    const named = scriptLanguageNamed(format, this.file.rules.edition);
    const computesLanguage = !this.isFirstEdition && isWholeExpression(format);
    const computesSource =
      this.file.rules.scriptsMayBeExpressions &&
      isWholeExpression(text) &&
      (isResource || (named !== undefined && named !== 'juel'));
    if (!computesLanguage && !computesSource) return undefined;
    // Interpreters are loaded before a run, for the code that the model is known to hold.
    for (const language of computesLanguage || !named ? SCRIPT_LANGUAGES : [named])
      this.code(language, '0', 'script');
    const keepsSpace = named === 'freemarker' && !isResource;
    const source = computesSource ? this.template(keepsSpace ? text : text.trim()) : constant(dedent(text));
    return { kind: 'computed', language: this.template(format), source, isResource };
  }

  script(source: string | undefined, format: string | undefined): Expression | undefined {
    if (!source?.trim()) return undefined;
    const text = dedent(source);
    const language = format
      ? scriptLanguageNamed(format, this.file.rules.edition)
      : this.languageByForm(text);
    if (!language) return { kind: 'foreign', language: format ?? '', source: text };
    // A template writes its indentation too.
    if (language === 'freemarker') return this.code(language, source, 'script');
    return this.code(language, language === 'feel' ? text.replace(/^=/, '') : text, 'script');
  }

  /** Some tools write a DMN boxed expression as the text of a formal expression. */
  private boxed(xml: string): Expression {
    try {
      const box = parseXml(xml);
      const source = textOf(box.children.find(({ localName }) => localName === 'text'));
      if (source && box.localName === 'literalExpression') return this.code('feel', source, 'expression');
    } catch {
      this.report('Its DMN expression is not well-formed XML.');
    }
    return { kind: 'foreign', language: 'DMN boxed expression', source: xml };
  }

  private languageByForm(script: string): LanguageName {
    if (/^[$#]\{/.test(script)) return 'juel';
    return script.startsWith('=') ? 'feel' : this.file.rules.scriptLanguage;
  }
}
