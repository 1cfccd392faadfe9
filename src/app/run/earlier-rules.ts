import { CURRENT_EDITION } from '../../languages/language.ts';
import type { Model } from '../../model/graph.ts';

/** True of a stored run that was recorded before the engine's rules were last corrected. */
export const hasEarlierRules = ({ edition }: Model): boolean => edition < CURRENT_EDITION;
