// A value with its class, on one line. Both Groovy and Rehearsal run this.
def show(value) {
  if (value == null || value instanceof Boolean || value instanceof Integer) return String.valueOf(value)
  if (value instanceof CharSequence || value instanceof Character)
    return '"' + value.toString().replace('\n', '\\n').replace('\r', '\\r').replace('\t', '\\t') + '"'
  if (value instanceof Byte || value instanceof Short) return value.toString()
  if (value instanceof Map) return '{' + value.collect { key, entry -> show(key) + ': ' + show(entry) }.join(', ') + '}'
  if (value instanceof Set) return 'Set' + show(new ArrayList(value))
  if (value instanceof Collection || value.getClass().isArray()) return '[' + value.collect { show(it) }.join(', ') + ']'
  if (value instanceof Map.Entry) return show(value.key) + '=' + show(value.value)
  return value.getClass().getSimpleName() + ' ' + value.toString().replace('\n', '\\n')
}
