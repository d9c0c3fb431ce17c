import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/candoi-process';
import { plainSpaces } from '../../../test/figures';
import { translatorFor } from '../../i18n/translator';
import { command } from '.';

async function run(operands, { input, options = {}, json = true } = {}) {
  const file = path.join(scratchFolder(), 'input.json');
  if (input !== undefined) writeFileSync(file, typeof input === 'string' ? input : JSON.stringify(input));
  const [printed, warned] = [[], []];
  const output = { print: (text) => printed.push(text), warn: (text) => warned.push(text) };
  await command.run({
    operands: input === undefined ? operands : [...operands, file],
    options,
    json,
    locale: 'en',
    t: translatorFor('en'),
    ...output,
  });
  return { printed: json ? JSON.parse(printed[0]) : plainSpaces(printed[0]), warned };
}

const PROJECT = { cashFlows: ['-100', '150'], discountRate: '0.25' };

it('lists the methods, and prints an example that it then accepts', async () => {
  expect((await run([])).printed).toContainEqual(
    expect.objectContaining({ id: 'break-even', topic: 'profit', name: 'Break-even' }),
  );
  const { printed: input } = await run(['break-even'], { options: { example: true } });
  expect((await run(['break-even'], { input })).printed.revenue).toBe('13650000');
  expect((await run(['break-even'], { json: false })).printed).toContain(
    'products[].price: Price (required, > 0)',
  );
});

it('answers each of several inputs, and names the key of one that it refuses', async () => {
  const { printed } = await run(['project-appraisal'], {
    input: [PROJECT, { ...PROJECT, cashFlows: ['1', 'x'] }, 5],
  });
  expect(printed).toMatchObject([
    { npv: '20', irr: '0.5', irrCount: 1, decision: 'accept' },
    {
      refused: 'cashFlows',
      message: 'Net cash flow of each year, row 1: This cannot be read as a number. (cashFlows.1)',
    },
    { refused: 'input' },
  ]);
});

it('tells the answer in words, and warns of a key that it does not know', async () => {
  const { printed, warned } = await run(['project-appraisal'], {
    input: { ...PROJECT, financeRat: '0.1' },
    options: { money: 'billion' },
    json: false,
  });
  expect(printed).toContain('at a discount rate of 25%, its NPV is 20 billion dong. The IRR is 50%.');
  expect(warned).toEqual([expect.stringContaining('financeRat')]);
});

it.each([
  ['method', 'break-evn', undefined, 'nearest is break-even'],
  ['input', 'break-even', '{', 'not valid JSON'],
  ['discountRate', 'project-appraisal', { ...PROJECT, discountRate: '-1' }, 'above −100%'],
])('refuses a bad %s', async (refused, id, input, words) => {
  await expect(run([id], { input })).rejects.toMatchObject({
    refused,
    message: expect.stringContaining(words),
  });
});
