import { entryOf } from '../values.ts';

const NUMBER = 'real imag numerator denominator conjugate';
const BYTES =
  'capitalize expandtabs isalnum isascii istitle ljust maketrans removeprefix removesuffix rjust swapcase title translate zfill';

/** By the name of a type, the attributes that it has in CPython and not here. */
const LACKING: Record<string, string> = {
  int: NUMBER,
  bool: `${NUMBER} as_integer_ratio bit_count bit_length from_bytes to_bytes`,
  float: 'real imag conjugate fromhex',
  complex: 'conjugate',
  bytes: BYTES,
  bytearray: `${BYTES} clear copy insert pop remove reverse`,
  range: 'count index',
  dict_view: 'isdisjoint mapping',
  generator: 'gi_code gi_frame gi_running gi_suspended gi_yieldfrom',
  property: 'fget fset fdel',
  type: 'mro',
  Decimal:
    'canonical compare_signal compare_total compare_total_mag conjugate imag is_canonical is_normal is_qnan is_snan is_subnormal exp fma ln log10 logb logical_and logical_invert logical_or logical_xor max_mag min_mag next_minus next_plus next_toward number_class radix real remainder_near rotate shift to_integral_exact',
  Context:
    'Emax Emin Etiny Etop capitals clamp flags traps clear_flags clear_traps abs compare divide_int divmod exp fma ln log10 max min minus normalize power quantize remainder scaleb sqrt to_integral to_integral_value',
  Pattern: 'groupindex groups scanner',
  Match: 'endpos lastgroup lastindex pos regs',
  UUID: 'bytes_le clock_seq fields is_safe node time variant',
  ZoneInfo: 'clear_cache from_file no_cache',
  Template: 'get_identifiers idpattern is_valid pattern',
};
const OF_EXCEPTIONS = /^(add_note|with_traceback|errno|strerror|filename|name|obj|code|msg|path)$/;

/** Special names count for every type, since MicroPython shows few of them. */
export function lacksAttribute(type: string, name: string): boolean {
  if (/^__\w+__$/.test(name)) return true;
  if (/(Error|Exception|Exit)$/.test(type) && OF_EXCEPTIONS.test(name))
    return (
      /^(add_note|with_traceback)$/.test(name) || /^(OS|Name|Attribute|Import|Syntax|System)E/.test(type)
    );
  return (entryOf(LACKING, type) ?? '').split(' ').includes(name);
}
