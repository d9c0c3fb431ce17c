import { expect, it } from 'vitest';
import { withoutData } from './log';

it('tells the kind and the frames of an error, and nothing that it quotes', () => {
  const cause = Object.assign(new Error('1250000'), { code: '22003' });
  const error = new RangeError('Bad amount 1250000\n    at 1250000:1:2', { cause });
  const told = withoutData(Object.assign(error, { code: 'amount is 1250000' }));

  expect(told).toMatchObject({ name: 'RangeError', cause: '22003' });
  expect(told.frames[0]).toContain('log.test.ts');
  expect(JSON.stringify(told)).not.toContain('1250000');
});

it('tells only the type of anything else that was thrown', () => {
  expect(withoutData('1250000')).toEqual({ name: 'string' });
});
