import type { LanguageName } from '../../languages/language.ts';

export const LANGUAGE_LABELS: Record<LanguageName, string> = {
  juel: 'JUEL',
  bare: 'JUEL',
  feel: 'FEEL',
  javascript: 'JavaScript',
  python: 'Python',
  groovy: 'Groovy',
  freemarker: 'FreeMarker',
};
