// The parts of a URI or URL, as RFC 2396 has them.
import { reserveItems } from '../../../sizes.ts';

/** Each as it is written, with its escapes. */
export interface Address {
  scheme: string | null;
  authority: string | null;
  path: string;
  query: string | null;
  fragment: string | null;
}

export function splitAddress(text: string): Address {
  reserveItems(text.length);
  const [, scheme = null, authority = null, path = '', query = null, fragment = null] =
    /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(text) ?? [];
  return { scheme, authority, path, query, fragment };
}

export function joinAddress({ scheme, authority, path, query, fragment }: Address): string {
  const marked = (mark: string, part: string | null): string => (part === null ? '' : mark + part);
  const start = scheme === null ? '' : `${scheme}:`;
  return start + marked('//', authority) + path + marked('?', query) + marked('#', fragment);
}

export interface Server {
  user: string | null;
  host: string;
  /** -1 if there is none. */
  port: number;
}

/** Undefined unless the authority is a host, perhaps with a user and a port. */
export function findServer(authority: string): Server | undefined {
  const [, user = null, host, port] = /^(?:([^@]*)@)?([^@:]*)(?::(\d{0,9}))?$/.exec(authority) ?? [];
  return host === undefined ? undefined : { user, host, port: port ? Number(port) : -1 };
}

/** As Java does, it keeps a `..` that has nothing to go back over. */
export function withoutDots(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  let isFolder = false;
  for (const segment of segments) {
    const goesBack = segment === '..' && kept.length > 0 && kept.at(-1) !== '..';
    isFolder = goesBack || segment === '.' || segment === '';
    if (goesBack) kept.pop();
    else if (!isFolder) kept.push(segment);
  }
  const start = path.startsWith('/') ? '/' : kept[0]?.includes(':') ? './' : '';
  return start + kept.join('/') + (isFolder && kept.length > 0 ? '/' : '');
}
