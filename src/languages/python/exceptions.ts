import { entryOf, type Variables } from '../values.ts';
import { lacksAttribute } from './attributes.ts';

const MAX_MESSAGE_LENGTH = 300;
const SIGNS: Record<string, string> = {
  add: '+',
  sub: '-',
  mul: '*',
  truediv: '/',
  floordiv: '//',
  mod: '%',
  pow: '**',
  and: '&',
  or: '|',
  xor: '^',
  lshift: '<<',
  rshift: '>>',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
};
const SEQUENCE = /^(str|list|tuple)$/;
/** CPython gives these classes with their module. */
const MODULES: Record<string, string> = {
  Decimal: 'decimal',
  date: 'datetime',
  datetime: 'datetime',
  time: 'datetime',
  timedelta: 'datetime',
  timezone: 'datetime',
  OrderedDict: 'collections',
  defaultdict: 'collections',
  deque: 'collections',
};
/** Arena's functions, which reach into its database and settings. */
const OF_ARENA =
  /^(dateparser|get_(all_permissions|current_task_(data|info)|current_user|encoded_file_data|env|frontend_url|group_members|groups_for_user|last_user_completing_task|localtime|process_initiator_user|secret|task_data_value|task_potential_owners|toplevel_process_info|url_for_task\w*|user|user_properties|users_assigned_to_task)|generate_markdown_table|markdown_file_download_link|refresh_permissions|sanitize_for_md|set_(secret|user_properties))$/;
const MISSING_BUILT_IN =
  /^(aiter|anext|breakpoint|(Base)?ExceptionGroup|__(debug|doc|file|annotations|builtins)__)$/;
/** Calls and operations that CPython may well accept. */
const SHORTCOMING =
  /keyword argument|^function (takes|expected|missing)|^'type' object isn't subscriptable|^overflow converting|^can't (create|add special)|^multiple bases|acceptable base type|^object '\w+' isn't a tuple or list|'type', '|^$/;
const SAME_TEXT =
  /^(\w+ index out of range|pop from empty list|pop from an empty set|popitem\(\): dictionary is empty|substring not found|empty separator|math domain error|negative shift count|too many values to unpack|object of type '\w+' has no len|exceptions must derive|generator (raised|already)|chr\(\) arg|ord\(\) expected|type object '\w+' has no attribute|I\/O operation)/;

const inFull = (type: string): string => (entryOf(MODULES, type) ? `${MODULES[type]}.${type}` : type);

function operandsText(message: string, line: string): string | undefined {
  const [, name = '', ...types] = /^unsupported types for __(\w+)__: '(\w+)', '(\w+)'$/.exec(message) ?? [];
  const [left = '', right = ''] = types.map(inFull);
  const sign = entryOf(SIGNS, name);
  if (!sign) return undefined;
  if (/^[<>]=?$/.test(sign)) return `'${sign}' not supported between instances of '${left}' and '${right}'`;
  if (sign === '+' && SEQUENCE.test(left)) return `can only concatenate ${left} (not "${right}") to ${left}`;
  if (sign === '*' && (SEQUENCE.test(left) || SEQUENCE.test(right)))
    return `can't multiply sequence by non-int of type '${SEQUENCE.test(left) ? right : left}'`;
  const isInPlace = line.includes(`${sign}=`);
  if (isInPlace && line.split(sign).length > 2) return undefined;
  const shown = isInPlace ? `${sign}=` : sign === '**' ? '** or pow()' : sign;
  return `unsupported operand type(s) for ${shown}: '${left}' and '${right}'`;
}

const REWORDINGS: [RegExp, (...parts: string[]) => string][] = [
  [/^unsupported type for __hash__: '(\w+)'$/, (type) => `unhashable type: '${type}'`],
  [/^unsupported type for __neg__: '(\w+)'$/, (type) => `bad operand type for unary -: '${inFull(type)}'`],
  [/^name '(.+)' isn't defined$/, (name) => `name '${name}' is not defined`],
  [
    /^'(\w+)' object has no attribute (.+)$/,
    (type, name) => `'${inFull(type)}' object has no attribute ${name}`,
  ],
  [/^'(\w+)' object isn't (.+)$/, (type, what) => `'${inFull(type)}' object is not ${what}`],
  [
    /^'(\w+)' object doesn't support item assignment$/,
    (type) => `'${type}' object does not support item assignment`,
  ],
  [
    /^(list|tuple) indices must be integers, not (\w+)$/,
    (type, given) => `${type} indices must be integers or slices, not ${given}`,
  ],
  [
    /^string indices must be integers, not (\w+)$/,
    (given) => `string indices must be integers, not '${given}'`,
  ],
  [/^str index out of range$/, () => 'string index out of range'],
  [/^zero step$/, () => 'range() arg 3 must not be zero'],
  [/^can't convert inf to int$/, () => 'cannot convert float infinity to integer'],
  [/^can't convert NaN to int$/, () => 'cannot convert float NaN to integer'],
  [/^can't convert (\w+) to int$/, (type) => `'${inFull(type)}' object cannot be interpreted as an integer`],
];

function refusalOf(type: string, message: string): string | undefined {
  const [, owner = '', attribute = ''] = /'(\w+)'(?: object)? has no attribute '(\w+)'$/.exec(message) ?? [];
  if (attribute && (lacksAttribute(owner, attribute) || (message.startsWith('type') && attribute === 'mro')))
    return `The attribute "${attribute}" of ${owner} is not supported`;
  const name = /^name '(\w+)' isn't defined$/.exec(message)?.[1] ?? '';
  if (OF_ARENA.test(name))
    return `SpiffWorkflow's "${name}" is not available. Define it in a .py file of the project`;
  if (message.startsWith('local variable'))
    return 'A local variable is read before it is assigned, and UnboundLocalError is not supported';
  if (MISSING_BUILT_IN.test(name)) return `The built-in "${name}" is not supported`;
  const isShortcoming =
    type === 'NotImplementedError' || (/^(Type|Overflow)Error$/.test(type) && SHORTCOMING.test(message));
  return isShortcoming
    ? `Rehearsal's Python cannot do this (${type}${message && `: ${message}`})`
    : undefined;
}

/**
 * What an exception that MicroPython itself raised stands for: a `refusal`, or one of CPython's with this `text`.
 * Where CPython's text is not known, there is a `gist` for the incident. `line` is the code that raised it.
 */
export function explain(type: string, wholeMessage: string, line: string): Variables {
  const message = wholeMessage.slice(0, MAX_MESSAGE_LENGTH);
  const refusal = refusalOf(type, message);
  if (refusal) return { refusal };
  if (SAME_TEXT.test(message)) return { text: message };
  for (const [pattern, reword] of REWORDINGS) {
    const match = pattern.exec(message);
    if (match) return { text: reword(...match.slice(1)) };
  }
  const text = operandsText(message, line);
  return text ? { text } : { gist: message.replace('divide by zero', 'division by zero') };
}
