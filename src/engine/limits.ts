/** Moves after one command, before the run is taken to be running away. */
export const MAX_MOVES_PER_COMMAND = 300_000;
/** Rounds of a loop in which nothing waited and no variable changed, so nothing can end it. */
export const MAX_IDLE_LAPS = 100;
/** In one process or sub-process. The iterations of a multi-instance activity do not count. */
export const MAX_TOKENS_IN_SCOPE = 10_000;
/** In the whole run. Multi-instance activities inside each other would fill the memory long before the moves run out. */
export const MAX_READY_TOKENS = 300_000;
export const MAX_ITERATIONS = 100_000;
/** With transactions on, each copies the whole state, so their cost grows as their square. */
export const MAX_WAITING_JOBS = 2000;
export const MAX_TRIES = 1000;
export const MAX_BUFFERED_MESSAGES = 10_000;
export const MAX_CALL_DEPTH = 200;
export const MAX_COMPLETION_QUANTITY = 1000;
export const MAX_PRINTED_LINES = 200;
