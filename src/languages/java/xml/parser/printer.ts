// Groovy's XmlNodePrinter, which XmlUtil uses too.
import { counted } from '../../../sizes.ts';
import type { ClassDefinition } from '../../classes.ts';
import { callMethod } from '../../members.ts';
import { textOf } from '../../objects.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { TextBuilder } from '../../text/builder.ts';
import { JavaObject, type Thing } from '../../things.ts';
import { escaped } from '../escape.ts';
import { NamespaceScope } from '../namespace-scope.ts';
import type { PrintWriter } from '../streams.ts';
import { switchesOf } from '../switches.ts';
import { deeper, qualified } from '../tree.ts';
import { isNode, type GroovyNode } from './node.ts';
import { QName } from './qname.ts';

const PRINTERS = ['groovy.util.XmlNodePrinter', 'groovy.xml.XmlNodePrinter'];

const nameText = (name: Thing): string => (name instanceof QName ? qualified(name) : textOf(name));
const groovyText = (value: Thing): string =>
  textOf(value === null ? null : callMethod(value, 'toString', []));

class NodePrinter extends JavaObject {
  readonly switches = { preserveWhitespace: false, expandEmptyElements: false };
  private readonly scope = new NamespaceScope([]);

  constructor(
    readonly className: string,
    private readonly out: TextBuilder,
    private readonly indent = '  ',
  ) {
    super();
  }

  print(node: GroovyNode, depth = 0): void {
    this.scope.within(() => {
      const children = node.value === null ? [null] : counted(node.children);
      const endTag = `</${nameText(node.name)}>\n`;
      this.open(node, depth);
      if (children.length === 0)
        return void this.out.append(this.switches.expandEmptyElements ? `>${endTag}` : '/>\n');
      const isOneLine = this.switches.preserveWhitespace && !children.some(isNode);
      this.out.append(isOneLine ? '>' : '>\n');
      for (const child of children) this.printChild(child, deeper(depth));
      if (!isOneLine) this.startLine(depth);
      this.out.append(endTag);
    });
  }

  private startLine(depth: number): void {
    for (let level = 0; level < depth; level += 1) this.out.append(this.indent);
  }

  private printChild(child: Thing, depth: number): void {
    if (isNode(child)) return this.print(child, depth);
    const text = escaped(groovyText(child), /[&<>]/g);
    if (this.switches.preserveWhitespace) return void this.out.append(text);
    this.startLine(depth);
    this.out.append(`${text}\n`);
  }

  private open({ name, attributes }: GroovyNode, depth: number): void {
    this.startLine(depth);
    this.out.append(`<${nameText(name)}`);
    this.declare(name);
    for (const { key, value } of attributes.entries()) {
      this.out.append(` ${nameText(key)}="${escaped(groovyText(value), /[&<>"\n\r]/g)}"`);
      this.declare(key);
    }
  }

  private declare(name: Thing): void {
    if (name instanceof QName && this.scope.declare(name.prefix, name.namespace))
      this.out.append(` xmlns${name.prefix && ':'}${name.prefix}="${name.namespace}"`);
  }
}

/** Indented, yet with its texts left as they are. */
export function printNode(node: GroovyNode): string {
  const out = new TextBuilder('java.io.StringWriter');
  const printer = new NodePrinter('groovy.util.XmlNodePrinter', out);
  printer.switches.preserveWhitespace = true;
  printer.print(node);
  return out.text;
}

export const PRINTER_CLASSES: ClassDefinition[] = PRINTERS.map((name) => ({
  name,
  statics: staticsOf({
    'new(PrintWriter)': ({ out }: PrintWriter) => new NodePrinter(name, out),
    'new(PrintWriter, String)': ({ out }: PrintWriter, indent) => new NodePrinter(name, out, indent),
  }),
  methods: {
    ...switchesOf(['preserveWhitespace', 'expandEmptyElements']),
    ...methodsOf<NodePrinter>()({
      'print(groovy.util.Node)': (printer, node: GroovyNode) => printer.print(node),
    }),
  },
}));
