// As Camunda's template engine sets it up.
def load = { String name -> Class.forName("freemarker.template.$name", true, getClass().classLoader) }
[
  needs: 'freemarker.template.Configuration',
  run: { String source, Map variables ->
    def configuration = load('Configuration').newInstance(load('Configuration').VERSION_2_3_29)
    configuration.logTemplateExceptions = false
    def written = new StringWriter()
    def spin = { String function, input -> Class.forName('org.camunda.spin.Spin', true, getClass().classLoader)."$function"(input) }
    if (source.contains('jsonNode')) variables.jsonNode = spin('JSON', variables.json)
    if (source.contains('xmlNode')) variables.xmlNode = spin('XML', variables.xml)
    load('Template').newInstance('unknown', new StringReader(source), configuration).process(variables, written)
    written.toString()
  },
  describe: { 'fails' },
]
