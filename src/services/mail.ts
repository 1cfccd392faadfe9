import { CodeError } from '../languages/errors.ts';
import { toText, type Value, type Variables } from '../languages/values.ts';

export type Mail = {
  from: string;
  to: string[];
  cc: string[];
  bcc: string[];
  subject: string;
  text: string;
  /** Untrusted: show it only in a sandbox. */
  html: string;
};

function addressesIn(value: Value = null): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => addressesIn(item));
  return toText(value)
    .split(/[,;]/)
    .map((address) => address.trim())
    .filter(Boolean);
}

/** Also reads a mail back from the request of its call. */
export function mailOf({
  from = null,
  to,
  cc,
  bcc,
  subject = null,
  text = null,
  html = null,
}: Variables): Mail {
  const recipients = { to: addressesIn(to), cc: addressesIn(cc), bcc: addressesIn(bcc) };
  return {
    from: toText(from),
    ...recipients,
    subject: toText(subject),
    text: toText(text),
    html: toText(html),
  };
}

/** Throws a `CodeError` for a mail that could not be sent. */
export function composeMail(fields: Variables): Mail {
  const mail = mailOf(fields);
  if (mail.to.length + mail.cc.length + mail.bcc.length > 0) return mail;
  throw new CodeError('runtime', 'The mail has no recipient: set to, cc or bcc');
}

/** Refuses only what no mail server would take: a second `@`. */
export function checkAddresses({ to, cc, bcc }: Mail): void {
  const wrong = [...to, ...cc, ...bcc].find((address) => /@.*@/.test(address.replace(/^.*</, '')));
  if (wrong !== undefined) throw new CodeError('runtime', `"${wrong}" is not a mail address`);
}
