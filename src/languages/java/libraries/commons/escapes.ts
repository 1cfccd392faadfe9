// StringEscapeUtils, of commons-text and of both generations of commons-lang.
import { spend } from '../../../budget.ts';
import { counted } from '../../../sizes.ts';
import type { ClassDefinition, MethodTable } from '../../classes.ts';
import { staticsOf } from '../../signatures.ts';
import { refuse } from '../../things.ts';
import { htmlEntities } from './html-entities.ts';

const FUEL_PER_ESCAPE = 30;

type Translation = (text: string) => string;

function replacing(pattern: RegExp, replace: (found: string) => string): Translation {
  return (text) =>
    counted(text).replace(pattern, (found) => {
      spend(FUEL_PER_ESCAPE);
      return replace(found);
    });
}

const BASIC_ENTITIES = new Map([
  ['"', 'quot'],
  ['&', 'amp'],
  ['<', 'lt'],
  ['>', 'gt'],
]);
const XML_ENTITIES = new Map([...BASIC_ENTITIES, ["'", 'apos']]);

const xmlName = (sign: string): string | undefined => XML_ENTITIES.get(sign);
const htmlName = (sign: string): string | undefined => BASIC_ENTITIES.get(sign) ?? htmlEntities().get(sign);
const numbered = (sign: string): string => `&#${sign.charCodeAt(0)};`;

function escaping(nameOf: typeof xmlName, otherwise: Translation = (sign) => sign): Translation {
  return replacing(/["&<>']|[^ -~\t\n\r]/gu, (sign) => {
    const name = nameOf(sign);
    return name ? `&${name};` : otherwise(sign);
  });
}

/** It drops what XML cannot hold. */
function forXml(version: '1.0' | '1.1'): Translation {
  return escaping(xmlName, (sign) => {
    if (sign === '\0' || /[\p{Surrogate}\ufffe\uffff]/u.test(sign)) return '';
    if (sign < ' ') return version === '1.0' ? '' : numbered(sign);
    return sign <= '\x9f' && sign !== '\x85' ? numbered(sign) : sign;
  });
}

/** The second generation gives a number to each half of a surrogate pair. */
const beyondAscii: Translation = (sign) => (sign > '\x7f' ? sign.split('').map(numbered).join('') : sign);

function unescaping(entities: () => Iterable<[string, string]>, greatestCode: number): Translation {
  let signs: Map<string, string> | undefined;
  return replacing(/&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{1,8});|&#[\da-fx]{8}/gi, (entity) => {
    signs ??= new Map(Array.from(entities(), ([sign, name]) => [`&${name};`, sign]));
    if (!entity.startsWith('&#')) return signs.get(entity) ?? entity;
    const code = Number(entity.slice(2, -1).replace(/^x/i, '0x'));
    if (!entity.endsWith(';') || code > 0x10ffff) refuse(`a way to read the entity ${entity}`);
    return code > greatestCode ? entity : String.fromCodePoint(code);
  });
}

const allOfHtml = (): [string, string][] => [...BASIC_ENTITIES, ...htmlEntities()];

const LETTERS: Record<string, string> = { '\b': 'b', '\t': 't', '\n': 'n', '\f': 'f', '\r': 'r' };

function backslashing(special: RegExp): Translation {
  return replacing(special, (sign) => {
    const isPrintable = sign >= ' ' && sign <= '~';
    const digits = sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `\\${isPrintable ? sign : (LETTERS[sign] ?? `u${digits}`)}`;
  });
}

const unbackslashing = (atTheEnd: string): Translation =>
  replacing(/\\(?:u[\da-fA-F]{4}|.?)/gs, (escape) => {
    if (escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
    if (/[u\d]/.test(escape)) refuse(`a way to read the escape ${escape}`);
    return (
      Object.keys(LETTERS).find((sign) => `\\${LETTERS[sign]}` === escape) ?? (escape.slice(1) || atTheEnd)
    );
  });

const unbackslash = unbackslashing('');
const escapeScript = backslashing(/["'\\/]|[^ -\x7f]/g);

const SHARED: Record<string, Translation> = {
  escapeJava: backslashing(/["\\]|[^ -\x7f]/g),
  escapeCsv: (text) => (/[",\r\n]/.test(text) ? `"${counted(text).replaceAll('"', '""')}"` : text),
};

const CURRENT: Record<string, Translation> = {
  ...SHARED,
  escapeXml10: forXml('1.0'),
  escapeXml11: forXml('1.1'),
  unescapeXml: unescaping(() => XML_ENTITIES, Infinity),
  escapeHtml4: escaping(htmlName),
  unescapeHtml4: unescaping(allOfHtml, Infinity),
  unescapeJava: unbackslash,
  unescapeJson: unbackslash,
  escapeEcmaScript: escapeScript,
  unescapeEcmaScript: unbackslash,
};

const SECOND_GENERATION: Record<string, Translation> = {
  ...SHARED,
  escapeXml: escaping(xmlName, beyondAscii),
  unescapeXml: unescaping(() => XML_ENTITIES, 0xffff),
  escapeHtml: escaping(htmlName, beyondAscii),
  unescapeHtml: unescaping(allOfHtml, 0xffff),
  escapeJavaScript: escapeScript,
  unescapeJava: unbackslashing('\\'),
  unescapeJavaScript: unbackslashing('\\'),
  escapeSql: (text) => counted(text).replaceAll("'", "''"),
};

function tableOf(translations: Record<string, Translation>): MethodTable {
  const methods = Object.entries(translations).map(
    ([name, translate]) => [`${name}(String?)`, (text: string | null) => text && translate(text)] as const,
  );
  return staticsOf(Object.fromEntries(methods));
}

export const ESCAPE_CLASSES: ClassDefinition[] = [
  {
    name: 'org.apache.commons.lang3.StringEscapeUtils',
    statics: tableOf({
      ...CURRENT,
      escapeXml: escaping(xmlName),
      escapeJson: backslashing(/["\\/]|[^ -\x7f]/g),
    }),
  },
  {
    name: 'org.apache.commons.text.StringEscapeUtils',
    statics: tableOf({ ...CURRENT, escapeJson: backslashing(/["\\/]|[^ -~]/g) }),
  },
  { name: 'org.apache.commons.lang.StringEscapeUtils', statics: tableOf(SECOND_GENERATION) },
];
