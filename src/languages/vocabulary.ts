import type { LanguageName } from './language.ts';

// The words by which reads.ts tells variables from the rest, and guesses their types.

export type GuessedType = 'boolean' | 'number' | 'text' | 'list' | 'map';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));
const JUEL_WORDS = 'and or not eq ne lt le gt ge div mod empty true false null execution task';
const BLOCK_WORDS =
  'if else for in while do switch case default break continue return throw try catch finally new import class this instanceof true false null execution task';
export const RESERVED: Record<LanguageName, ReadonlySet<string>> = {
  juel: words(JUEL_WORDS),
  bare: words(`${JUEL_WORDS} AND OR NOT True False TRUE FALSE`),
  feel: words(
    'and or not if then else for in return some every satisfies between instance of function true false null item partial',
  ),
  javascript: words(
    `${BLOCK_WORDS} var let const function of typeof delete void async await yield undefined NaN Infinity console globalThis arguments org java Java Packages Math JSON Date Object Array Number String Boolean Promise Error BpmnError`,
  ),
  groovy: words(
    `${BLOCK_WORDS} def var final as assert it print println int long double float boolean void org java groovy`,
  ),
  freemarker: words('if for in def as lt lte gt gte true false execution task'),
  python: words(
    'and or not is in if elif else for while def class return lambda import from as del pass break continue try except finally raise with global assert True False None execution task datetime timedelta calendar decimal json pytz random re time uuid int float str bool list dict len Exception BpmnError ValueError KeyError TypeError',
  ),
};
export const DECLARING = words(
  'var let const def function class for some every lambda as int long double float boolean',
);
export const COMPARING = words('== === != !== = <> < <= > >= eq ne lt le gt ge is between');
export const CALCULATING = words('- * / % div mod');
export const LOGICAL = words('&& || and or ! not');
export const TYPE_BY_METHOD: [ReadonlySet<string>, GuessedType][] = [
  [
    words(
      'startsWith endsWith startswith endswith toUpperCase toLowerCase upper lower trim strip substring concat equalsIgnoreCase matches split length',
    ),
    'text',
  ],
  [words('size add append push each collect findAll map filter reduce forEach join'), 'list'],
  [words('containsKey keySet put keys items prop'), 'map'],
];
export const ORDERING = words('< <= > >= lt le gt ge');
export const FEEL_FUNCTIONS_WITH_KEYWORDS = /^(date and time|index of|years and months duration|\w+ of \w+)$/;
