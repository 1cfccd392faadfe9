import { isRecord, type Value } from '../../languages/values.ts';

// The mock of an ad-hoc sub-process answers as its worker would: with `activateElements`, a list of ids or of objects
// that have an `elementId` and variables.

function activationsIn(result: Value | undefined): Value[] {
  return isRecord(result) && Array.isArray(result.activateElements) ? result.activateElements : [];
}

const idOf = (activation: Value): Value | undefined =>
  isRecord(activation) ? activation.elementId : activation;

export function isChosen(result: Value | undefined, id: string): boolean {
  return activationsIn(result).some((activation) => idOf(activation) === id);
}

/** Whatever else the result holds is kept. */
export function withChoice(result: Value | undefined, id: string, isOn: boolean): Value {
  const others = activationsIn(result).filter((activation) => idOf(activation) !== id);
  return { ...(isRecord(result) && result), activateElements: isOn ? [...others, id] : others };
}
