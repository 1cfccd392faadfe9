import { expect, it } from 'vitest';
import { describeStep } from './wording.ts';

it.each([
  [{ complete: 'a', refused: true }, 'Complete A (must be refused)'],
  [{ fail: 'a' }, 'Fail A'],
  [{ fail: 'a', errorCode: 'OUT' }, 'Fail A with the error "OUT"'],
  [{ fail: 'a', retries: 1 }, 'Fail A, leaving 1 retry'],
  [{ fail: 'a', retries: 0, variables: { x: 1, y: 2 } }, 'Fail A, leaving no retries, and pass on x, y'],
  [{ message: 'paid' }, 'Send the message "paid"'],
  [
    { message: 'paid', timeToLive: 'PT1H', messageId: '7' },
    'Publish the message "paid" with the id "7", kept for 1 h',
  ],
  [{ configure: { transactions: true } }, 'Turn transactions on'],
  [{ configure: { transactions: true, decisions: 'ask' } }, 'Change the run settings'],
  [{ expect: { status: 'incident', incidents: [{ element: 'a' }] } }, 'Expect an incident at A'],
  [{ expect: { taskDetails: {}, mail: [] } }, 'Expect task details, mail'],
])('words the step %j', (step, words) => {
  expect(describeStep(step, (id) => id.toUpperCase())).toBe(words);
});
