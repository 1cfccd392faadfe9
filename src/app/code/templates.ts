export const JAVASCRIPT = `// Any script or expression in the project can call this, as in \${withTax(amount) > 100}.
function withTax(amount) {
  return amount * 1.2;
}
`;

export const PYTHON = `# Any script or expression in the project can call this, as in \${with_tax(amount) > 100}.
def with_tax(amount):
    return amount * 1.2
`;

export const GROOVY = `// A Groovy script in the project can use this, as in new Pricing().withTax(amount).
class Pricing {
  BigDecimal withTax(amount) {
    (amount * 1.2 as BigDecimal).setScale(2, java.math.RoundingMode.HALF_UP)
  }
}
`;

export const FREEMARKER = `<#-- A script with the format freemarker can name this file as its resource. -->
Hello \${name!"there"}
`;

export const PIPELINE = `# Runs for the \${pipelineDelegate} task whose id is the name of this file.
vars:
  greeting: Hello
pipeline:
  - log:
      message: '#{vars.greeting} from the pipeline'
`;

export const DATA = '{}\n';

export function serviceStub(
  caller = 'the class, delegate, topic or job type that this file is named after',
): string {
  return `// Runs in place of ${caller.replace(/\s+/g, ' ')}.
//
// Read a variable or a field:  amount, fields.url
// Write a variable:            execution.setVariable('paid', true);
// Raise a business error:      throw new BpmnError('DECLINED', 'No funds');
// Give the task's result:      return 42;

console.log('Called by ' + execution.currentActivityId);
`;
}
