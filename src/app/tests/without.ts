export function without<Entry>(record: Record<string, Entry>, key: string): Record<string, Entry> {
  return Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
}
