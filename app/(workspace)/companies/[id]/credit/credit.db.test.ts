import {
  actAs,
  eventsOf,
  newCompany,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
} from '../../../../../test/web-app';
import { expect, test } from 'vitest';
import { currentScorecards, historyOf } from '@/lib/server/credit/scorecards';
import { startingCard } from '@/lib/server/credit/starting-card';
import { db } from '@/lib/server/db';
import { shareWith } from '../../../../../test/access/world';
import { plainSpaces } from '../../../../../test/figures';
import { INCOME_STATEMENT, RESTATED_INCOME } from '../../../../../test/statements';
import { retireScorecardAction, saveScorecardAction } from '../../../scorecards/actions';
import { analyzeCredit, saveAssessmentAction } from './actions';

async function newDossier(options) {
  const owner = await newUser('Kế toán');
  actAs(owner);
  const id = await newCompany();
  await upload(id, STATEMENTS, options);
  return { owner, id };
}

async function newLender(id, terms) {
  const lender = await newUser('Cán bộ tín dụng');
  await shareWith(lender, id, terms);
  actAs(lender);
  return lender;
}

const content = async (id, part) => (await analyzeCredit(id, { part, unit: 'million' })).data.content;
const textOf = async (id, part) => plainSpaces(JSON.stringify(await content(id, part)));
const save = (id, input, revision = 0) =>
  saveAssessmentAction(id, { revision, input: JSON.stringify(input) });
const line = (purpose) => ({ request: { kind: 'line', amount: '500000000', purpose } });

const SLOT = { sector: 'any', size: 'any' };
const CRITERIA = [
  { ratio: 'liabilitiesToAssets', weight: '2', five: '30', four: '45', three: '60', two: '75' },
];
const GRADES = [
  { name: 'Yếu', minScore: '0' },
  { name: 'Khá', minScore: '8' },
];
const saveCard = (revision, more) =>
  saveScorecardAction({
    ...SLOT,
    revision,
    input: JSON.stringify({ criteria: CRITERIA, grades: GRADES, ...more }),
  });

test('a lender’s request and scorecard stay with that lender', async () => {
  const { owner, id } = await newDossier();
  await outcomeOf(() => save(id, line('Own plan')));
  const before = await db.company.findUnique({ where: { id } });
  const lender = await newLender(id);
  expect(await outcomeOf(() => save(id, line('Secret\0 purpose')))).toMatch(/credit/);
  await outcomeOf(() => saveCard(0));
  expect(await textOf(id)).toMatch(/graded Khá.*Secret purpose/);
  expect(await textOf(id)).not.toContain('Own plan');
  expect((await eventsOf(lender, { action: 'assessmentSaved' }))[0].after.creditRequest).toContain(
    'amount 500000000',
  );

  const other = await newLender(id);
  expect(await outcomeOf(() => save(id, line('Overwrite'), 1))).toBe('changedMeanwhile');
  expect(await startingCard(other.workspaceId, 'any.any.1')).toBeNull();
  for (const reader of [other, owner]) {
    actAs(reader);
    expect(await textOf(id)).not.toMatch(/Secret|Khá/);
  }
  const logged = (await eventsOf(owner)).map(({ action, after }) => [action, after]);
  expect(JSON.stringify(logged)).not.toMatch(/Secret|scorecard/);
  expect(await db.company.findUnique({ where: { id } })).toEqual(before);
});

test('a save refuses a stale revision, and names the place of a bad input', async () => {
  const { id } = await newDossier();
  const outcomes = await Promise.all(['A', 'B'].map((purpose) => outcomeOf(() => save(id, line(purpose)))));
  expect(outcomes.filter((each) => each === 'changedMeanwhile')).toHaveLength(1);
  const refusal = async (input) => (await save(id, input, 1)).error.message;
  expect(await refusal({ request: { kind: 'term', amount: '5', annualRate: '0.1' } })).toMatch(
    /credit asked for, term/,
  );
  expect(await refusal({ years: [{ year: '2025', bankDebt: '5', overdueBankDebt: '6' }] })).toMatch(
    /row 1.*cannot exceed/,
  );
  expect(await refusal({ scenarioId: 'nobody’s' })).toMatch(/Forecast scenario/);
  expect(await refusal('text')).toMatch(/not saved/);
});

test('a card is versioned, and the tab says which version scored', async () => {
  const { owner, id } = await newDossier();
  await outcomeOf(() => saveCard(0));
  // 450 / 1,100 is within 45%: 4 points, twice.
  expect(await textOf(id, 'scores')).toMatch(/scores 8 out of 10.*“Khá”.*“Any sector · Any size”, version 1/);
  await outcomeOf(() => saveCard(1, { criteria: [{ ...CRITERIA[0], four: '40' }], note: 'Stricter' }));
  expect(await textOf(id, 'scores')).toMatch(/scores 6 out of 10.*“Yếu”.*version 2/);
  expect((await content(id)).summary.grade).toMatchObject({ name: 'Yếu', caption: 'Down from Khá in 2024.' });

  expect(await outcomeOf(() => saveCard(1))).toBe('changedMeanwhile');
  expect((await saveCard(2, { grades: [GRADES[1]] })).error.message).toMatch(/must start at 0/);
  expect((await saveCard(2, { grades: [GRADES[0], { name: 'A', minScore: '11' }] })).error.message).toMatch(
    /row 2.*can give, 10/,
  );
  expect((await saveCard(2, { criteria: [{ ...CRITERIA[0], five: '50' }] })).error.message).toMatch(
    /row 1.*upwards/,
  );

  await retireScorecardAction({ ...SLOT, revision: 2 });
  expect(await currentScorecards(owner.workspaceId)).toEqual([]);
  expect(await historyOf(owner.workspaceId, SLOT)).toMatchObject([
    { version: 3, criteria: [] },
    { version: 2, note: 'Stricter', authorName: 'Kế toán' },
    { version: 1, criteria: [{ thresholds: ['0.3', '0.45', '0.6', '0.75'] }] },
  ]);
});

test('the tax filing is set against the management accounts, and a restatement is found, within the share', async () => {
  const { id } = await newDossier({ origin: 'tax' });
  await upload(
    id,
    {
      'own.csv': INCOME_STATEMENT.replace('10,1200,1000', '10,1200,1300').replace(
        '11,840,730',
        '11,840,1030',
      ),
    },
    { origin: 'management' },
  );
  await upload(id, { 'next.csv': RESTATED_INCOME }, { origin: 'tax' });
  const differences = async () =>
    Object.fromEntries(
      (await content(id, 'checks')).panels[0].tables
        .slice(1)
        .map(({ table }) => [table.caption, table.rows[0].cells.map(({ text }) => text)]),
    );
  expect(await differences()).toMatchObject({
    'Income statement, 2024: two sources compared': ['1,000', '1,300', '300', '30.0%'],
    'Income statement, 2025 (Tax filing): two versions compared': ['90', '80', '(10)', '(11.1%)'],
  });
  await newLender(id, { periods: ['2025'] });
  expect(Object.keys(await differences()).join()).toContain('2025 (Tax filing)');
  expect(await textOf(id, 'checks')).not.toMatch(/2024|2026|1,300/);
});

test('what cannot be worked out says what is missing', async () => {
  actAs(await newUser());
  const id = await newCompany();
  expect((await analyzeCredit(id, {})).data).toBeNull();
  await upload(id, { 'income.csv': INCOME_STATEMENT });
  const { tiles, risks } = (await content(id)).summary;
  expect(tiles.slice(1).map(({ figure }) => figure)).toEqual(Array(6).fill('–'));
  expect(JSON.stringify(risks)).toContain('The statements for 2025 lack: current assets');
});
