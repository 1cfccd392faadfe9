import type { FlowNode, Trigger } from '../../../model/graph.ts';
import { calendarFor } from '../../../model/rules.ts';
import { parseDate } from '../../../time/dates.ts';
import { TimeError } from '../../../time/time-error.ts';
import { error, fixedText, warning, type Finding } from './finding.ts';

const SHORT_DURATION = String.raw`P(T[1-9]\d{0,3}[HMS]|[1-9]\d{0,3}[DW])`;

/** Most timers are of these forms, and then the page need not fetch the reader of schedules and cron. */
const PLAINLY_VALID: Record<string, RegExp> = {
  duration: new RegExp(`^${SHORT_DURATION}$`),
  cycle: new RegExp(String.raw`^R([1-9]\d?)?/${SHORT_DURATION}$`),
};

async function checkTimer({ times = [], endDate }: Trigger, { rules }: FlowNode): Promise<Finding[]> {
  if (times.length === 0) return [warning('Its timer has no date, duration or cycle.')];
  const calendar = calendarFor(rules, 'UTC');
  try {
    for (const { kind, value } of times) {
      const text = fixedText(value);
      if (text === undefined || PLAINLY_VALID[kind]?.test(text)) continue;
      const { startSchedule } = await import('../../../time/schedule.ts');
      startSchedule(kind, text, Date.now(), calendar);
    }
    const end = fixedText(endDate);
    if (end !== undefined) parseDate(end, calendar.timeZone);
    return [];
  } catch (fault) {
    if (!(fault instanceof TimeError)) throw fault;
    const isQuoted = times.some(({ value }) => /^\s*["']/.test(fixedText(value) ?? ''));
    const advice = isQuoted
      ? ' Leave out the quotes, or set "Run as" to SpiffWorkflow in the settings of a run.'
      : '';
    return [error(`Its timer is not valid: ${fault.message}.${advice}`)];
  }
}

export async function checkTimers(node: FlowNode): Promise<Finding[]> {
  const timeouts = node.assignment?.listeners.flatMap(({ timer }) => timer ?? []) ?? [];
  const timers = [...node.triggers, ...timeouts].filter(({ kind }) => kind === 'timer');
  return (await Promise.all(timers.map((timer) => checkTimer(timer, node)))).flat();
}
