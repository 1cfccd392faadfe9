import org.codehaus.groovy.control.CompilationFailedException

def loader = getClass().classLoader
def spin = { String function ->
  { input -> Class.forName('org.camunda.spin.Spin', true, loader)."$function"(input) }
}
[
  run: { String source, Map variables ->
    def functions = ['S', 'XML', 'JSON'].collectEntries { [(it): spin(it)] }
    new GroovyShell(loader, new Binding(variables + functions)).evaluate(source, 'Script1.groovy')
  },
  describe: { thrown -> thrown instanceof CompilationFailedException ? 'fails' : 'throws ' + thrown.getClass().simpleName },
]
