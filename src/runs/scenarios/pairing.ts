/**
 * Gives as many of the expected as can be a candidate of their own that fits. The answer is by the index of the
 * candidate. The newest are tried first, since a test mostly expects what has just happened.
 */
export function pairUp<Expected, Candidate>(
  expected: readonly Expected[],
  candidates: readonly Candidate[],
  fits: (expected: Expected, candidate: Candidate) => boolean,
): Map<number, number> {
  const holders = new Map<number, number>();

  function place(seeker: number, asked: Set<number>): boolean {
    const suits = (candidate: Candidate): boolean => fits(expected[seeker] as Expected, candidate);
    // A vague expectation may hold the only candidate that fits an exact one, and make do with another.
    const canBeFreed = (candidate: Candidate, index: number): boolean => {
      const holder = holders.get(index);
      if (holder === undefined || asked.has(index) || !suits(candidate)) return false;
      return place(holder, asked.add(index));
    };
    const free = candidates.findLastIndex((candidate, index) => !holders.has(index) && suits(candidate));
    const found = free >= 0 ? free : candidates.findLastIndex(canBeFreed);
    if (found >= 0) holders.set(found, seeker);
    return found >= 0;
  }

  for (let seeker = expected.length - 1; seeker >= 0 && holders.size < candidates.length; seeker -= 1)
    place(seeker, new Set());
  return holders;
}
