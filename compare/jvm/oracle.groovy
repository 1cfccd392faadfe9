// Answers a file of snippets, each on fresh variables of the types that Camunda gives to JSON.
import groovy.json.JsonOutput
import com.fasterxml.jackson.databind.ObjectMapper

class Execution {
  Map variables
  def getVariable(String name) { variables[name] }
  void setVariable(String name, value) { variables[name] = value }
  boolean hasVariable(String name) { variables.containsKey(name) }
  void removeVariable(String name) { variables.remove(name) }
}

def revive(value) {
  if (value instanceof List) return value.collect { revive(it) }
  if (!(value instanceof Map)) return value
  if (value['$type'] == 'dateTime') return Date.from(java.time.Instant.parse(value.iso))
  return value.collectEntries { key, entry -> [(key): revive(entry)] }
}

boolean isThere(String className) {
  try {
    return Class.forName(className, false, getClass().classLoader) != null
  } catch (ClassNotFoundException missing) {
    return false
  }
}

// JsonSlurper sorts its keys where Groovy 2.4 does not know the version of Java, so it is told one that it knows.
def javaVersion = System.setProperty('java.version', '1.8.0')
new groovy.json.JsonSlurper().parseText('{"a":1}').keySet()
System.setProperty('java.version', javaVersion)

def job = new ObjectMapper().readValue(new File(args[0]), Map)
def shell = new GroovyShell(getClass().classLoader)
def shower = shell.parse(job.show)
def engine = shell.evaluate(new File(job.engineFile))
def answers = job.snippets.collect { snippet ->
  if (![engine.needs, snippet.needs].findAll().every { isThere(it) }) return null
  TimeZone.setDefault(TimeZone.getTimeZone(snippet.zone))
  if (isThere('org.joda.time.DateTimeZone')) {
    def zones = Class.forName('org.joda.time.DateTimeZone', true, getClass().classLoader)
    zones.setDefault(zones.forID(snippet.zone))
  }
  def variables = revive(job.variables)
  def result
  try {
    result = engine.run(snippet.source, variables + [execution: new Execution(variables: variables)])
  } catch (Throwable thrown) {
    return engine.describe(thrown)
  }
  return shower.show(result)
}
new File(args[1]).setText(JsonOutput.toJson(answers), 'UTF-8')
