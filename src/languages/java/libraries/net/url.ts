// A URL only gives its parts. What would connect is not here, and so is refused.
import { entryOf, isJavaValue } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import { STRING, trim } from '../../text/strings.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { findServer, joinAddress, splitAddress, type Address, type Server } from './address.ts';
import { URI, Uri } from './uri.ts';

const URL_CLASS = 'java.net.URL';
const DEFAULT_PORTS: Record<string, number> = { http: 80, https: 443, ftp: 21 };

class Url extends JavaObject {
  readonly className = URL_CLASS;
  readonly address: Address;
  readonly server: Server;
  readonly defaultPort: number;

  constructor(text: string) {
    super();
    const address = splitAddress(trim(text));
    const scheme = address.scheme?.toLowerCase() ?? '';
    if (!/^[a-z][a-z\d+.-]*$/.test(scheme)) raise('MalformedURLException', `no protocol: ${text}`);
    const unreadable = (): never => refuse(`a way to read "${text.slice(0, 60)}" as a URL`);
    const { authority } = address;
    this.address = { ...address, scheme };
    this.defaultPort = entryOf(DEFAULT_PORTS, scheme) ?? unreadable();
    this.server = (authority && !/[^!-~]|[[\]]/.test(authority) && findServer(authority)) || unreadable();
  }

  override equals(other: Thing): boolean {
    if (!(other instanceof Url)) return false;
    return (
      String(other) === String(this) || refuse('a way to compare URLs, for which Java looks up their hosts')
    );
  }

  override toString(): string {
    return joinAddress(this.address);
  }
}

export const URL_CLASSES: ClassDefinition[] = [
  {
    name: URL_CLASS,
    bases: ['java.io.Serializable'],
    statics: staticsOf({ 'new(String)': (text) => new Url(text) }),
    methods: methodsOf<Url>()({
      'getProtocol()': ({ address }) => address.scheme,
      'getAuthority()': ({ address }) => address.authority,
      'getUserInfo()': ({ server }) => server.user,
      'getHost()': ({ server }) => server.host,
      'getPort()': ({ server }) => server.port,
      'getDefaultPort()': ({ defaultPort }) => defaultPort,
      'getPath()': ({ address }) => address.path,
      'getQuery()': ({ address }) => address.query,
      'getFile()': ({ address: { path, query } }) => (query === null ? path : `${path}?${query}`),
      'getRef()': ({ address }) => address.fragment,
      'toExternalForm()': String,
      'toURI()': (url) => new Uri(String(url)),
    }),
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string' ? new Url(stored.value) : damaged(stored),
  },
  {
    name: URI,
    methods: methodsOf<Uri>()({
      'toURL()': (uri) =>
        uri.address.scheme === null
          ? raise('IllegalArgumentException', 'URI is not absolute')
          : new Url(String(uri)),
    }),
  },
  { name: STRING, groovyMethods: methodsOf<string>()({ 'toURL()': (text) => new Url(text) }) },
];
