import { programOf, type Caller } from '../java/program.ts';
import type { Language } from '../language.ts';
import type { Library } from '../library.ts';
import { coerceArgument } from './members.ts';
import { render } from './render.ts';
import { TemplateParser } from './template-parser.ts';

/** FreeMarker 2.3 as Camunda 7 sets it up. A template's value is the text that it writes. */
export function createFreeMarker(library: Library): Language {
  const caller: Caller = { language: 'freemarker', coerce: coerceArgument, library };
  return {
    compile({ source }) {
      const template = new TemplateParser(source).template();
      return programOf(caller, () => render(template));
    },
  };
}
