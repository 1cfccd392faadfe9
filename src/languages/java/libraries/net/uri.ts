import { isJavaValue } from '../../../values.ts';
import type { ClassDefinition } from '../../classes.ts';
import { raise } from '../../raise.ts';
import { methodsOf, staticsOf } from '../../signatures.ts';
import { damaged } from '../../stored.ts';
import { STRING } from '../../text/strings.ts';
import { JavaObject, refuse, type Thing } from '../../things.ts';
import { findServer, joinAddress, splitAddress, withoutDots, type Address, type Server } from './address.ts';
import { percentDecoded, percentEncoded } from './percent-encoding.ts';

export const URI = 'java.net.URI';

/** Beyond ASCII, only controls and spaces are forbidden. */
const ILLEGAL = /[\p{Cc}\p{Z}"#<>\\^`{|}]|%(?![\da-fA-F]{2})/u;
const ILLEGAL_IN_PATH = new RegExp(`[[\\]]|${ILLEGAL.source}`, 'u');

const isOpaque = ({ scheme, authority, path }: Address): boolean =>
  scheme !== null && authority === null && !path.startsWith('/');

function check(text: string, address: Address, exception: string): void {
  const { scheme, authority, path, query, fragment } = address;
  let index = 0;
  const fail = (reason: string, at = index): never => raise(exception, `${reason} at index ${at}: ${text}`);
  const pass = (part: string, name: string, illegal = ILLEGAL): void => {
    const offset = part.search(illegal);
    const isEscape = part[offset] === '%' && name !== 'scheme name';
    // Java names the start of an authority, whatever in it is wrong.
    const at = name === 'authority' && !isEscape ? index : index + offset;
    if (offset >= 0) fail(isEscape ? 'Malformed escape pair' : `Illegal character in ${name}`, at);
    index += part.length;
  };
  if (scheme === '') fail('Expected scheme name');
  if (scheme !== null) {
    pass(scheme, 'scheme name', /^[^A-Za-z]|[^A-Za-z\d+.-]/);
    index += 1;
  }
  if (isOpaque(address)) {
    if (path === '' && query === null) fail('Expected scheme-specific part');
    pass(query === null ? path : `${path}?${query}`, 'opaque part');
  } else {
    if (authority !== null) {
      index += 2;
      if (index === text.length) fail('Expected authority');
      if (/[[\]]/.test(authority)) refuse('IPv6 addresses in a URI');
      pass(authority, 'authority');
    }
    pass(path, 'path', ILLEGAL_IN_PATH);
    if (query !== null) pass(`?${query}`, 'query');
  }
  index += 1;
  if (fragment !== null) pass(fragment, 'fragment');
}

function isHost(host: string): boolean {
  const labels = host.replace(/\.$/, '').split('.');
  if (/^\d+\.\d+\.\d+\.\d+$/.test(host)) return labels.every((label) => Number(label) <= 255);
  const areWords = labels.every((label) => /^[a-z\d-]+$/i.test(label) && !/^-|-$/.test(label));
  return areWords && (labels.length === 1 || /^[a-z]/i.test(labels.at(-1) ?? ''));
}

export class Uri extends JavaObject {
  readonly className = URI;
  readonly address: Address;
  readonly isOpaque: boolean;
  /** Undefined also for a name that no host may have, such as one with an underscore. */
  readonly server: Server | undefined;

  constructor(
    private readonly text: string,
    exception = 'URISyntaxException',
  ) {
    super();
    const address = splitAddress(text);
    check(text, address, exception);
    this.isOpaque = isOpaque(address);
    this.address = { ...address, authority: address.authority || null };
    const server = findServer(address.authority ?? '');
    this.server = server && isHost(server.host) ? server : undefined;
  }

  override equals(other: Thing): boolean {
    if (!(other instanceof Uri)) return false;
    if (other.text === this.text) return true;
    const loosely = ({ text }: Uri): string => text.toLowerCase().replace(/[:/0]/g, '');
    return loosely(other) === loosely(this) && refuse('a way to compare URIs that are spelt so much alike');
  }

  override toString(): string {
    return this.text;
  }
}

const create = (text: string): Uri => new Uri(text, 'IllegalArgumentException');

function resolve(base: Uri, child: Uri): Uri {
  const { scheme, authority, path, query, fragment } = child.address;
  if (base.isOpaque || scheme !== null) return child;
  if (authority === null && path === '' && query === null && fragment !== null)
    return create(joinAddress({ ...base.address, fragment }));
  const whole = {
    ...child.address,
    scheme: base.address.scheme,
    authority: authority ?? base.address.authority,
  };
  if (authority !== null || path.startsWith('/')) return create(joinAddress(whole));
  if (base.address.path === '' && whole.authority !== null)
    refuse('one way to resolve a path against a URI that has none, since versions of Java differ');
  const folder = base.address.path.slice(0, base.address.path.lastIndexOf('/') + 1);
  return create(joinAddress({ ...whole, path: withoutDots(folder + path) }));
}

function normalize(uri: Uri): Uri {
  const path = withoutDots(uri.address.path);
  return uri.isOpaque || path === uri.address.path ? uri : create(joinAddress({ ...uri.address, path }));
}

type Part = string | null;

function ofParts(scheme: Part, authority: Part, path: Part, query: Part, fragment: Part): Uri {
  if (scheme !== null && path && !path.startsWith('/')) refuse('a URI with a scheme and a relative path');
  if ([authority, path, query, fragment].some((part) => part?.includes('%')))
    refuse('a URI made of parts that have percent signs in them');
  const quoted = (part: Part): Part => part && percentEncoded(part, /[\p{Cc}\p{Z}"#<>\\^`{|}]+/gu);
  const address = {
    scheme,
    authority,
    path: percentEncoded(quoted(path) ?? '', /[?[\]]+/g),
    query: quoted(query),
    fragment: quoted(fragment),
  };
  const uri = new Uri(joinAddress(address));
  const isPlain = authority === null || (uri.server !== undefined && uri.address.authority === authority);
  return isPlain ? uri : refuse(`a URI made with the host "${authority.slice(0, 40)}"`);
}

/** Each has a getter that decodes it, and a raw one. */
const ESCAPED_PARTS: Record<string, (uri: Uri) => Part> = {
  Authority: ({ address }) => address.authority,
  UserInfo: ({ server }) => server?.user ?? null,
  Path: (uri) => (uri.isOpaque ? null : uri.address.path),
  Query: (uri) => (uri.isOpaque ? null : uri.address.query),
  Fragment: ({ address }) => address.fragment,
  SchemeSpecificPart: (uri) => joinAddress({ ...splitAddress(String(uri)), scheme: null, fragment: null }),
};

const decoded = (part: Part): Part => part && percentDecoded(part);
const PART_GETTERS = Object.entries(ESCAPED_PARTS).flatMap(([name, read]) => [
  [`getRaw${name}()`, read] as const,
  [`get${name}()`, (uri: Uri) => decoded(read(uri))] as const,
]);

export const URI_CLASSES: ClassDefinition[] = [
  {
    name: URI,
    bases: ['java.io.Serializable'],
    statics: staticsOf({
      'new(String)': (text) => new Uri(text),
      'new(String?, String?, String?, String?)': (scheme, host, path, fragment) =>
        host?.includes(':') ? refuse('IPv6 addresses in a URI') : ofParts(scheme, host, path, null, fragment),
      'new(String?, String?, String?, String?, String?)': ofParts,
      'new(String?, String?, String, int, String?, String?, String?)': (scheme, user, host, port, ...rest) =>
        ofParts(scheme, `${user === null ? '' : `${user}@`}${host}${port === -1 ? '' : `:${port}`}`, ...rest),
      'create(String)': create,
    }),
    methods: {
      ...Object.fromEntries(PART_GETTERS),
      ...methodsOf<Uri>()({
        'getScheme()': ({ address }) => address.scheme,
        'getHost()': ({ server }) => server?.host,
        'getPort()': ({ server }) => server?.port ?? -1,
        'isAbsolute()': ({ address }) => address.scheme !== null,
        'isOpaque()': (uri) => uri.isOpaque,
        'toASCIIString()': (uri) => percentEncoded(String(uri).normalize('NFC'), /[^ -~]+/g),
        'normalize()': normalize,
        'resolve(URI)': resolve,
        'resolve(String)': (base, child) => resolve(base, create(child)),
      }),
    },
    restore: (stored) =>
      isJavaValue(stored) && typeof stored.value === 'string' ? create(stored.value) : damaged(stored),
  },
  { name: STRING, groovyMethods: methodsOf<string>()({ 'toURI()': (text) => new Uri(text) }) },
];
