import type { ClassDefinition } from '../../classes.ts';
import { raise } from '../../raise.ts';
import { methodsOf } from '../../signatures.ts';
import { JavaObject, type Thing } from '../../things.ts';
import { jacksonText, readAsJackson } from '../jackson/text.ts';
import { readPath } from '../path/evaluate.ts';
import { parsePath } from '../path/parser.ts';
import { PathFault, type Path } from '../path/syntax.ts';
import { failInSpin, given, SPIN_NODE, spinDataOf, SpinNode, TYPED_READERS } from './node.ts';

const QUERY = 'org.camunda.spin.json.SpinJsonPathQuery';

class Query extends JavaObject {
  readonly className = QUERY;
  private readonly path: Path;

  constructor(
    private readonly node: SpinNode,
    private readonly source: string,
  ) {
    super();
    this.path =
      parsePath(source) ?? failInSpin('SpinJsonPathException', 14, `Unable to compile '${source}'!`);
  }

  /** Spin runs the path on the node's text, so changing the result leaves the node as it is. */
  result(): Thing {
    try {
      return spinDataOf(readPath(this.path, readAsJackson(jacksonText(this.node.data)) ?? null));
    } catch (error) {
      if (!(error instanceof PathFault)) throw error;
      if (error.exception === 'JsonPathException') return raise(error.exception, error.message);
      if (error.exception === 'InvalidPathException')
        return failInSpin(
          'SpinJsonPathException',
          17,
          "Invalid json path to 'org.camunda.spin.json.SpinJsonNode'",
        );
      const message = `SPIN/JACKSON-JSON-01013 Unable to evaluate JsonPath expression on element '${SPIN_NODE}'`;
      return raise('SpinJsonPathException', message, {
        explanation: `The JSON has nothing at "${this.source}"`,
      });
    }
  }
}

export const SPIN_QUERY_CLASSES: ClassDefinition[] = [
  {
    name: SPIN_NODE,
    methods: methodsOf<SpinNode>()({
      'jsonPath(String?)': (node, source) => new Query(node, given('expression', source)),
    }),
  },
  {
    name: QUERY,
    methods: methodsOf<Query>()({
      'element()': (query) => new SpinNode(query.result()),
      'elementList()': (query) => TYPED_READERS.elements(query.result()),
      'stringValue()': (query) => TYPED_READERS.stringValue(query.result()),
      'numberValue()': (query) => TYPED_READERS.numberValue(query.result()),
      'boolValue()': (query) => TYPED_READERS.boolValue(query.result()),
    }),
  },
];
