import { inspect } from 'node:util';
import { db } from '../../lib/server/db';
import { storeLoan } from '../loans';
import { CONTENT, submitted } from '../memo-world';

/** A word for each kind of record, which stands nowhere else. */
export const MARKS = {
  loan: 'LoanMark',
  grade: 'GradeMark',
  scenario: 'ScenarioMark',
  note: 'NoteMark',
  memo: 'MemoMark',
};

/** One marked record of each kind that a lender keeps on a dossier. */
export async function fillDesk(lender, companyId) {
  const { workspaceId } = lender;
  const desk = { workspaceId, companyId };
  const card = {
    criteria: [{ ratio: 'currentRatio', weight: '1', thresholds: ['2', '1.5', '1', '0.5'] }],
    grades: [{ name: MARKS.grade, minScore: '0' }],
  };
  await storeLoan(workspaceId, companyId, { name: MARKS.loan });
  await db.scorecard.create({
    data: { workspaceId, sector: 'any', size: 'any', version: 1, card, authorName: 'Officer' },
  });
  await db.forecastScenario.create({ data: { ...desk, name: MARKS.scenario, assumptions: {} } });
  await db.note.create({ data: { ...desk, period: '2025', text: MARKS.note, authorId: lender.id } });
  await submitted(lender, companyId, { ...CONTENT, reference: MARKS.memo });
}

/** All that a door gave, with what a page's own server components go on to load. */
export async function textOf(result) {
  if (result instanceof Response) return result.text();
  if (Array.isArray(result)) return (await Promise.all(result.map(textOf))).join();
  if (result?.type?.constructor?.name === 'AsyncFunction') return textOf(await result.type(result.props));
  if (result?.props) return textOf(Object.values(result.props));
  return inspect(result, { depth: null, maxArrayLength: null, maxStringLength: null });
}
