import type { ClassDefinition } from '../../java/classes.ts';
import { itemsOf } from '../../java/collections/iteration.ts';
import { raise } from '../../java/raise.ts';
import { methodsOf } from '../../java/signatures.ts';
import { replaceMatches, type Matcher } from '../../java/text/matcher.ts';
import type { Regex } from '../../java/text/regex.ts';
import { STRING } from '../../java/text/strings.ts';
import type { Closure, Thing } from '../../java/things.ts';
import type { Match } from '../../patterns/pattern.ts';
import { regexOf } from '../values/access.ts';
import { groovyText } from '../values/text.ts';

/** A closure with one parameter is given the match, or the list of it and its groups. */
function callWith(closure: Closure, { groups }: Match): Thing {
  return groups.length > 1 && closure.parameterCount === 1
    ? closure.call([...groups])
    : closure.call(...groups);
}

const matchesIn = (text: string, pattern: Thing, limit?: number): Match[] =>
  regexOf(pattern).pattern.findAll(text, limit);
const replaceBy = (text: string, pattern: Thing, closure: Closure, limit?: number): string =>
  regexOf(pattern).replace(text, (match) => groovyText(callWith(closure, match)), limit);

/** Each takes its pattern as text or compiled. */
const searchesBy = (type: 'CharSequence' | 'Pattern'): ClassDefinition['groovyMethods'] => ({
  [`find(${type})`]: (text: string, pattern: Thing) => matchesIn(text, pattern, 1)[0]?.groups[0],
  [`findAll(${type})`]: (text: string, pattern: Thing) =>
    matchesIn(text, pattern).map(({ groups }) => groups[0] ?? null),
  [`find(${type}, Closure)`]: (text: string, pattern: Thing, closure: Closure) => {
    const [match] = matchesIn(text, pattern, 1);
    return match && groovyText(callWith(closure, match));
  },
  [`findAll(${type}, Closure)`]: (text: string, pattern: Thing, closure: Closure) =>
    matchesIn(text, pattern).map((match) => callWith(closure, match)),
  [`eachMatch(${type}, Closure)`]: (text: string, pattern: Thing, closure: Closure) => {
    for (const match of matchesIn(text, pattern)) callWith(closure, match);
    return text;
  },
  [`replaceAll(${type}, Closure)`]: replaceBy,
  [`replaceFirst(${type}, Closure)`]: (text: string, pattern: Thing, closure: Closure) =>
    replaceBy(text, pattern, closure, 1),
});

function matchAt(matcher: Matcher, index: number): Thing {
  const matches = itemsOf(matcher);
  const { length } = matches;
  if (index < -length || index >= length)
    raise('IndexOutOfBoundsException', `index is out of range ${-length}..${length - 1} (index = ${index})`);
  // Groovy leaves the matcher at that match.
  matcher.reset();
  for (let found = 0; found <= (index + length) % length; found += 1) matcher.find();
  return matches.at(index) ?? null;
}

export const PATTERN_METHODS: ClassDefinition[] = [
  {
    name: STRING,
    groovyMethods: {
      ...searchesBy('CharSequence'),
      ...searchesBy('Pattern'),
      ...methodsOf<string>()({
        'matches(Pattern)': (text, { pattern }: Regex) => pattern.matchesWhole(text),
        'replaceAll(Pattern, CharSequence)': (text, regex: Regex, replacement) =>
          replaceMatches(regex, text, replacement),
        'replaceFirst(Pattern, CharSequence)': (text, regex: Regex, replacement) =>
          replaceMatches(regex, text, replacement, 1),
      }),
    },
  },
  {
    name: 'java.util.regex.Pattern',
    groovyMethods: methodsOf<Regex>()({
      'isCase(Object)': ({ pattern }, thing) => thing !== null && pattern.matchesWhole(groovyText(thing)),
    }),
  },
  {
    name: 'java.util.regex.Matcher',
    groovyMethods: methodsOf<Matcher>()({
      'getAt(int)': matchAt,
      'getCount()': (matcher) => itemsOf(matcher).length,
      'size()': (matcher) => BigInt(itemsOf(matcher).length),
      'hasGroup()': ({ regex }) => regex.pattern.parsed.groups > 0,
    }),
  },
];
