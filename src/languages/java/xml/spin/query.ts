import type { ClassDefinition } from '../../classes.ts';
import { JavaMap } from '../../collections/map.ts';
import { Double } from '../../numbers/numbers.ts';
import { describe } from '../../objects.ts';
import { methodsOf } from '../../signatures.ts';
import { JavaObject, refuse } from '../../things.ts';
import { isElement, XML_NAMESPACE, type Element, type TreeNode } from '../tree.ts';
import { evaluate } from '../xpath/evaluate.ts';
import { parseXPath } from '../xpath/parser.ts';
import { asBoolean, asNodes, asNumber, asText, XPathFault, type XPathValue } from '../xpath/values.ts';
import { given, inShort, spinFault } from './faults.ts';
import { SpinAttribute, SpinElement, spinList } from './nodes.ts';

const QUERY = 'org.camunda.spin.impl.xml.dom.query.DomXPathQuery';
const EXCEPTION = 'SpinXPathException';

export class XPathQuery extends JavaObject {
  readonly className = QUERY;
  namespaces = new JavaMap();

  constructor(
    private readonly element: Element,
    private readonly source: string,
  ) {
    super();
  }

  result<Result>(convert: (value: XPathValue) => Result): Result {
    const { element, source } = this;
    if (source === '/') spinFault(EXCEPTION, 34, "XPath expression '/' not allowed");
    try {
      const expression = parseXPath(source, (prefix) => this.namespaceOf(prefix));
      return convert(evaluate(expression, { node: element }));
    } catch (error) {
      if (!(error instanceof XPathFault)) throw error;
      const message = `Unable to evaluate XPath expression on element ${inShort(element)}`;
      const explanation = `Spin cannot evaluate the XPath ${describe(source)}. Check its syntax, functions and prefixes`;
      return spinFault(EXCEPTION, 24, message, explanation);
    }
  }

  nodes(): [TreeNode, ...TreeNode[]] {
    const [first, ...others] = this.result(asNodes);
    return first
      ? [first, ...others]
      : spinFault(EXCEPTION, 35, `Unable to find XPath expression '${this.source}'`);
  }

  private namespaceOf(prefix: string): string | undefined {
    const namespace = prefix === 'xml' ? XML_NAMESPACE : this.namespaces.get(prefix);
    if (typeof namespace === 'string') return namespace;
    return namespace === null ? undefined : refuse('a namespace for XPath that is not a String');
  }
}

const notA = (type: string): never =>
  spinFault(EXCEPTION, 25, `Unable to cast XPath expression to class 'org.w3c.dom.${type}'`);

export const QUERY_CLASSES: ClassDefinition[] = [
  { name: 'org.camunda.spin.xml.SpinXPathQuery' },
  {
    name: QUERY,
    bases: ['org.camunda.spin.xml.SpinXPathQuery'],
    methods: methodsOf<XPathQuery>()({
      'ns(String?, String?)': (query, prefix, namespace) => {
        query.namespaces.put(given('Prefix', prefix), given('Namespace URI', namespace));
        return query;
      },
      'ns(Map)': (query, namespaces) => Object.assign(query, { namespaces }),
      'string()': (query) => query.result(asText),
      'number()': (query) => new Double(query.result(asNumber)),
      'bool()': (query) => query.result(asBoolean),
      'element()': (query) => {
        const [node] = query.nodes();
        return isElement(node) ? new SpinElement(node) : notA('Element');
      },
      'attribute()': (query) => {
        const [node] = query.nodes();
        return node.kind === 'attribute' ? new SpinAttribute(node) : notA('Attr');
      },
      'elementList()': (query) => spinList(query.nodes().filter(isElement)),
      'attributeList()': (query) =>
        spinList(query.nodes().map((node) => (node.kind === 'attribute' ? node : notA('NodeList')))),
    }),
  },
];
