import javax.script.ScriptEngineManager
import javax.script.ScriptException

def loader = getClass().classLoader
def manager = new ScriptEngineManager(loader)
def isOwn = { it?.getClass()?.simpleName == 'ScriptObjectMirror' }

// The script's own arrays and objects, as a variable would hold them.
def plain
plain = { value ->
  if (value?.getClass()?.simpleName == 'Undefined') return null
  if (!isOwn(value)) return value
  if (value.getClassName() == 'Date') return new Date(value.callMember('getTime') as long)
  if (value.isArray()) return (0..<value.getMember('length')).collect { plain(value.getSlot(it)) }
  value.collectEntries { key, entry -> [(key): plain(entry)] }
}

[
  needs: 'org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory',
  run: { String source, Map variables ->
    Thread.currentThread().contextClassLoader = loader
    def engine = manager.getEngineByName('nashorn')
    variables.each { name, value -> engine.put(name, value) }
    if (source =~ /\b(S|XML)\(/) engine.eval('var S = org.camunda.spin.Spin.S, XML = org.camunda.spin.Spin.XML')
    plain(engine.eval(source))
  },
  describe: { thrown ->
    def cause = thrown
    while (cause instanceof ScriptException || cause?.getClass()?.simpleName == 'ECMAException') cause = cause.cause
    if (cause?.getClass() == RuntimeException && cause.cause && cause.message == cause.cause.toString()) cause = cause.cause
    cause == null || cause.getClass().name.contains('nashorn') ? 'fails' : 'throws ' + cause.getClass().simpleName
  },
]
