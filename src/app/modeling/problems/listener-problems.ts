import type { Implementation, Listener } from '../../../model/graph.ts';
import { error, fixedText, warning, type Finding } from './finding.ts';

export function aboutListener({ event }: Listener, finding: Finding): Finding {
  const listener = event === 'all' || !event ? 'Listener' : `Listener on ${event}`;
  return { ...finding, message: `${listener}: ${finding.message}` };
}

export function checkRetries({ retries }: Implementation): Finding[] {
  const text = fixedText(retries);
  return text === undefined || /^\d+$/.test(text)
    ? []
    : [error(`Its retries, "${text}", are neither a number nor an expression that starts with =.`)];
}

/** What is wrong with a listener besides code that does not parse. */
export function checkListener(listener: Listener): Finding[] {
  const { kind, name, code } = listener.implementation;
  const findings = [
    ...(kind === 'job' && !name ? [error('It has no job type.')] : []),
    ...(code?.kind === 'foreign' ? [warning(`Scripts in ${code.language} cannot run here.`)] : []),
    ...checkRetries(listener.implementation),
  ];
  return findings.map((finding) => aboutListener(listener, finding));
}
