def load = { String name -> Class.forName(name, true, getClass().classLoader) }
[
  needs: 'org.camunda.bpm.impl.juel.ExpressionFactoryImpl',
  run: { String source, Map variables ->
    def factory = load('org.camunda.bpm.impl.juel.ExpressionFactoryImpl').newInstance()
    def context = load('org.camunda.bpm.impl.juel.SimpleContext').newInstance()
    variables.each { name, value -> context.setVariable(name, factory.createValueExpression(value, Object)) }
    if (source =~ /\b(S|XML|JSON)\(/)
      ['S', 'XML', 'JSON'].each { context.setFunction('', it, load('org.camunda.spin.Spin').getMethod(it, Object)) }
    if (source.contains('dateTime('))
      context.setFunction('', 'dateTime', load('org.joda.time.DateTime').getMethod('now'))
    factory.createValueExpression(context, source, Object).getValue(context)
  },
  describe: { 'fails' },
]
