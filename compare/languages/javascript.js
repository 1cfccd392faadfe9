import fc from 'fast-check';
import { askJvm, loadOnJavaValues } from '../jvm/index.js';
import { attempt, FAILS } from '../verdict.js';

const { expression } = fc.letrec((tie) => {
  const part = tie('expression');
  const operand = fc.constantFrom(
    ...'amount count rate price big digits approved nothing tags cost zero scores[1] tags.size()'.split(' '),
  );
  const signs = fc.constantFrom(...'+ + + - * / % || &&'.split(' '));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      operand,
      fc.tuple(part, signs, part).map((parts) => parts.join(' ')),
      fc.tuple(part, signs, part).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('Math.round', 'String'), part)
        .map(([head, inner]) => ` ${head}(${String(inner)})`),
      fc
        .tuple(fc.constantFrom('', '!'), part, part, part)
        .map(([not, test, yes, no]) => `(${[not, test, '?', yes, ':', no].join(' ')})`),
    ),
  };
});

/** Java's values meet JavaScript's operators. A Java list shows the class of a number, even of NaN. */
export const randomSnippet = expression.map(
  (source) =>
    `var cost = new java.math.BigDecimal('4.50'), zero = java.lang.Long.valueOf(0); '' + java.util.Collections.singletonList(${String(source)})`,
);

export const askReal = (snippets) => askJvm('javascript', snippets);

const describe = ({ exception }) =>
  exception ? `throws ${exception.className.replace(/.*[.$]/, '')}` : FAILS;

export async function loadOurs(interpreter) {
  const run = await loadOnJavaValues(interpreter, 'javascript');
  return (snippet) => attempt(() => run(snippet), describe);
}
