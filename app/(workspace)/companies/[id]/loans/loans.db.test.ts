import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
} from '../../../../../test/web-app';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { passCompanyGate, passGate } from '@/lib/server/access/gate';
import { bringStandingsUpToDate } from '@/lib/server/covenants/standings';
import { staleStandings } from '@/lib/server/covenants/stale-standings';
import { watchCovenants } from '@/lib/server/covenants/watch-covenants';
import { db } from '@/lib/server/db';
import { readFacilities } from '@/lib/server/facilities/read-facilities';
import { listLoansWithoutDossier } from '@/lib/server/facilities/without-dossier';
import { mailNotices } from '@/lib/server/notices/mail-notices';
import { listNotices } from '@/lib/server/notices/read-notices';
import { covenantBlocks } from '@/lib/reports/sections/covenants';
import { loansModel } from '@/lib/tabs/loans/loans';
import { shareWith } from '../../../../../test/access/world';
import { covenantForm, LOAN } from '../../../../../test/loans';
import { startMailbox } from '../../../../../test/mailbox';
import { BALANCE_SHEET } from '../../../../../test/statements';
import { closeKeptLoanAction, saveKeptLoanAction } from '../../../loans/actions';
import { deleteMeasureAction, saveMeasureAction } from '../../../metrics/actions';
import { markNoticesReadAction, openNoticeAction } from '../../../notices/actions';
import { undoUploadAction } from '../actions';
import {
  closeLoanAction,
  deleteCovenantAction,
  deleteLoanAction,
  saveCovenantAction,
  saveLoanAction,
  waiveBreachAction,
} from './actions';
import CovenantPage from './covenant/page';

// The dossier starts with a current ratio of 2 in both 2024 and 2025.

/** A balance sheet of one year with this current ratio. */
const sheet = (year, ratio) => ({
  [`${year}-${ratio}.csv`]: [
    ...BALANCE_SHEET.split('\n').slice(0, 2),
    `Chỉ tiêu,Mã số,${year}`,
    `A. TÀI SẢN NGẮN HẠN,100,${ratio * 100}`,
    `B. TÀI SẢN DÀI HẠN,200,${1000 - ratio * 100}`,
    'TỔNG CỘNG TÀI SẢN,270,1000',
    'C. NỢ PHẢI TRẢ,300,100',
    'Nợ ngắn hạn,310,100',
    'D. VỐN CHỦ SỞ HỮU,400,900',
    'TỔNG CỘNG NGUỒN VỐN,440,1000',
  ].join('\n'),
});

let borrower, lender, id, share, loan;

const setDay = (moment) =>
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(moment), shouldAdvanceTime: true, advanceTimeDelta: 1 });
const read = async () => readFacilities(await passCompanyGate('company:read', id));
const breaches = async () => (await read()).facilities[0].breaches;
const notices = async () => (await listNotices(await passGate('company:read'))).notices;
const addCovenant = (limit, more = {}) =>
  outcomeOf(() => saveCovenantAction(id, { ...covenantForm(loan, limit), ...more }));
const covenant = async () => (await read()).facilities[0].covenants[0];
const waive = async (breach) =>
  outcomeOf(() => waiveBreachAction(id, { loan, id: breach.id, reason: 'One-off' }));

async function standing() {
  await bringStandingsUpToDate(lender.workspaceId);
  return db.creditStanding.findFirst({ where: { workspaceId: lender.workspaceId } });
}

async function asBorrower(work) {
  actAs(borrower);
  await work();
  actAs(lender);
}

const send = (files) => asBorrower(async () => expect(await upload(id, files)).toMatch(/^\/companies/));

const undoLast = () =>
  asBorrower(async () => {
    const last = await db.upload.findFirst({
      where: { companyId: id, undoneAt: null },
      orderBy: { id: 'desc' },
    });
    expect(await outcomeOf(() => undoUploadAction(id, { uploadId: last.id, undone: 'true' }))).toBe('ok');
  });

beforeEach(async () => {
  setDay('2026-04-30T16:40:00Z');
  [borrower, lender] = await Promise.all([newUser(), newUser('Officer')]);
  await asBorrower(async () => upload((id = await newCompany()), STATEMENTS));
  share = await shareWith(lender, id, { periods: ['2024', '2025', '2026'] });
  expect(await saveLoanAction(id, LOAN)).toMatchObject({ ok: true });
  loan = (await read()).facilities[0].id;
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe('a loan', () => {
  test('counts as exposure until it is closed, and a stale form does not overwrite it', async () => {
    expect(await read()).toMatchObject({ exposure: '300000000', facilities: [{ rate: '0.095' }] });
    const save = (outstanding) =>
      outcomeOf(() => saveLoanAction(id, { ...LOAN, id: loan, revision: 0, outstanding }));
    expect([await save('7'), await save('8')]).toEqual(['ok', 'loanChanged']);
    await closeLoanAction(id, { id: loan, isClosed: 'true' });
    expect([(await read()).exposure, await standing()]).toEqual(['0', null]);
    await closeLoanAction(id, { id: loan, isClosed: 'false' });
    expect((await read()).exposure).toBe('7');
  });

  test('and a covenant name each field that is wrong', async () => {
    const faults = async (result) => Object.keys((await result).error.fields).sort();
    const bad = {
      limit: '-1',
      outstanding: '',
      outstandingOn: '2026-05-01',
      startsOn: '2025-02-30',
      reportDays: '0',
    };
    expect(await faults(saveLoanAction(id, { ...LOAN, ...bad }))).toEqual(Object.keys(bad).sort());
    expect(await faults(saveLoanAction(id, { ...LOAN, maturesOn: '2025-01-15' }))).toEqual(['maturesOn']);
    const steps = JSON.stringify(['1', '1,5'].map((limit) => ({ end: 2026 * 12, limit })));
    expect(await faults(saveCovenantAction(id, { ...covenantForm(loan, ''), steps }))).toEqual([
      'from1',
      'limit1',
    ]);
    expect(await addCovenant('1', { formula: 'curentRatio' })).toBe('formulaRefused');
  });

  test('outlives the share and the dossier, and is then never met', async () => {
    await addCovenant('1');
    expect(await standing()).toMatchObject({ status: 'met' });
    const save = () =>
      outcomeOf(() => saveKeptLoanAction({ ...LOAN, id: loan, revision: 0, outstanding: '5' }));
    expect(await save()).toBe('notFound');
    await db.share.update({ where: { id: share.id }, data: { expiresAt: new Date(0) } });
    expect(await standing()).toMatchObject({ status: 'untestable' });
    expect(await save()).toBe('ok');

    await db.company.delete({ where: { id } });
    const kept = async () => listLoansWithoutDossier(await passGate('company:read'), 1);
    expect(await kept()).toMatchObject({
      exposure: '5',
      loans: [{ borrowerName: 'Công ty Thử', covenants: [{ status: 'untestable' }] }],
    });
    await closeKeptLoanAction({ id: loan, isClosed: 'true' });
    expect((await kept()).exposure).toBe('0');
    actAs(await newMember(lender, 'analyst', []));
    expect((await kept()).loans).toEqual([]);
  });

  test('is hidden from the borrower and from another lender', async () => {
    const { revision } = await db.company.findUnique({ where: { id } });
    await addCovenant('3');
    const [{ id: covenantId }, [breach], [notice]] = [await covenant(), await breaches(), await notices()];
    const rival = await newUser();
    await shareWith(rival, id);
    for (const other of [borrower, rival]) {
      actAs(other);
      expect([(await read()).facilities, await notices()]).toEqual([[], []]);
      for (const call of [
        () => saveLoanAction(id, { ...LOAN, id: loan, revision: 0 }),
        () => closeLoanAction(id, { id: loan, isClosed: 'true' }),
        () => deleteLoanAction(id, { id: loan }),
        () => saveCovenantAction(id, covenantForm(loan, '1')),
        () => deleteCovenantAction(id, { loan, id: covenantId }),
        () => waiveBreachAction(id, { loan, id: breach.id, reason: 'Mine' }),
        () => markNoticesReadAction({ id: notice.id }),
      ])
        expect(await outcomeOf(call)).toBe('notFound');
      const props = { params: Promise.resolve({ id }), searchParams: Promise.resolve({ loan }) };
      expect(await outcomeOf(() => CovenantPage(props))).toBe(404);
      expect((await eventsOf(other)).filter(({ action }) => /loan|covenant|breach/i.test(action))).toEqual(
        [],
      );
    }
    expect(await db.company.findUnique({ where: { id } })).toMatchObject({ revision });
  });
});

describe('a covenant', () => {
  test('keeps its formula when the own metric in it is deleted', async () => {
    await outcomeOf(() =>
      saveMeasureAction({ name: 'Cushion', unit: 'times', formula: 'currentRatio - 0.5' }),
    );
    await addCovenant('1', { formula: 'my.cushion' });
    expect(await deleteMeasureAction({ code: 'cushion' })).toMatchObject({ ok: true });
    expect(await covenant()).toMatchObject({ status: 'met', tests: [{ value: '1.5', headroom: '0.5' }] });
  });

  test("is not swayed by the borrower's facts or settings", async () => {
    await db.fact.create({ data: { companyId: id, period: '2025', name: 'interestExpense', value: '1' } });
    await db.company.update({ where: { id }, data: { settings: { balanceBasis: 'closing' } } });
    await addCovenant('10', { formula: 'interestCoverage' });
    await addCovenant('19', { formula: 'roe', unit: 'percent' });
    const [cover, roe] = (await read()).facilities[0].covenants;
    // (150 + 22) / 22, and 120 over the average of 650 and 550.
    expect(cover.tests).toMatchObject([
      { status: 'breached', value: expect.stringMatching(/^7\.8181/), trace: null },
    ]);
    expect(roe.tests).toMatchObject([{ status: 'near', value: '0.2', limit: '0.19' }]);
  });

  test('is tested only on what the share covers', async () => {
    await addCovenant('1', covenantForm(loan, '1', '2024'));
    expect((await covenant()).tests.map(({ trace }) => trace)).toEqual([
      'currentRatio~2024',
      'currentRatio~2025',
    ]);
    await db.share.update({ where: { id: share.id }, data: { periods: ['2023'] } });
    expect(await standing()).toMatchObject({ status: 'untestable' });
  });

  test('that fails only on the forecast warns, and raises nothing', async () => {
    const steps = JSON.stringify(
      [2025, 2027].map((year, at) => ({ end: year * 12 + 12, limit: ['1', '100'][at] })),
    );
    await addCovenant('', { steps });
    const loans = await read();
    expect([loans.status, await breaches(), await notices()]).toEqual(['met', [], []]);
    const warning = 'Stress forecast: “Liquidity” would fail in FY2027. This is a warning, not a breach.';
    expect(loansModel(loans, {}, 'en').loans[0].covenants[0].warnings).toContain(warning);
    expect(covenantBlocks({ locale: 'en' }, loans)).toContainEqual({
      kind: 'paragraph',
      style: 'warning',
      text: warning,
    });
  });
});

describe('a breach', () => {
  beforeEach(async () => {
    await addCovenant('1.5');
    await send(sheet(2025, 1));
    expect(await standing()).toMatchObject({ status: 'breached', openBreaches: 1 });
  });

  test('is cured by a later test, and is raised again if that is undone', async () => {
    await send(sheet(2026, 2));
    expect(await breaches()).toMatchObject([{ value: '1', endedBy: 'laterTest', curePeriod: '2026' }]);
    expect(await standing()).toMatchObject({ status: 'met', openBreaches: 0 });
    await undoLast();
    expect(await breaches()).toMatchObject([{ endedBy: 'laterTest' }, { period: '2025', endedBy: null }]);
  });

  test('is cured by corrected statements, but not by undoing the upload', async () => {
    await undoLast();
    expect(await covenant()).toMatchObject({ status: 'breached', tests: [{ status: 'met' }] });
    await send(sheet(2025, 3));
    expect(await breaches()).toMatchObject([{ endedBy: 'corrected', cureValue: '3' }]);
  });

  test('is not cured by undoing the upload and sending a sheet of another date', async () => {
    await undoLast();
    await send(sheet(2024, 3));
    expect(await breaches()).toMatchObject([{ period: '2025', endedBy: null }]);
  });

  test('survives a looser limit, the deletion of its covenant and the end of the share', async () => {
    await send(sheet(2026, 1.25));
    const { id: covenantId } = await db.covenant.findFirst({ where: { facilityId: loan } });
    await addCovenant('0.5', { id: covenantId, revision: 0 });
    expect(await addCovenant('0.4', { id: covenantId, revision: 0 })).toBe('loanChanged');
    await deleteCovenantAction(id, { loan, id: covenantId });
    expect(await outcomeOf(() => deleteLoanAction(id, { id: loan }))).toBe('loanInBreach');
    await db.share.update({ where: { id: share.id }, data: { revokedAt: new Date() } });
    expect(await standing()).toMatchObject({ status: 'breached', openBreaches: 2 });
    const [notice] = await notices();
    expect(await outcomeOf(() => openNoticeAction({ id: notice.id }))).toBe('/loans');
  });

  test('is waived with a reason, for that test alone', async () => {
    const [breach] = await breaches();
    expect(await outcomeOf(() => waiveBreachAction(id, { loan, id: breach.id, reason: ' ' }))).toBe(
      'invalid',
    );
    expect([await waive(breach), await waive(breach)]).toEqual(['ok', 'breachEnded']);
    expect(await breaches()).toMatchObject([
      { endedBy: 'waived', waiverName: 'Officer', waiverReason: 'One-off' },
    ]);
    await send(sheet(2025, 1.25));
    expect(await standing()).toMatchObject({ status: 'waived' });
    await send({ ...sheet(2025, 0.5), ...sheet(2026, 1) });
    expect((await breaches()).map(({ period, endedBy }) => `${period} ${endedBy}`)).toEqual([
      '2025 waived',
      '2025 null',
      '2026 null',
    ]);
  });

  test('is read by each member apart, and only within their companies', async () => {
    const [notice] = await notices();
    await markNoticesReadAction({ id: notice.id, andOlder: 'true' });
    expect(await notices()).toMatchObject([
      { isRead: true, event: { kind: 'breach', value: '1', limit: '1.5' } },
    ]);
    actAs(await newMember(lender, 'viewer', [id]));
    expect(await notices()).toMatchObject([{ isRead: false }]);
    actAs(await newMember(lender, 'analyst', []));
    expect(await notices()).toEqual([]);
  });
});

describe('a notice', () => {
  test('of overdue statements comes at midnight in Vietnam, once', async () => {
    await saveLoanAction(id, { ...LOAN, id: loan, revision: 0, reportsEvery: 'quarter', reportDays: '30' });
    expect(await standing()).toMatchObject({ owedPeriod: '2026-Q1', dueOn: new Date('2026-04-30') });
    expect([await notices(), await staleStandings(db, lender)]).toEqual([[], []]);
    setDay('2026-04-30T17:00:00Z');
    await Promise.all([standing(), standing(), standing()]);
    await send(sheet(2025, 2));
    expect(await notices()).toMatchObject([
      { event: { kind: 'overdue', period: '2026-Q1', dueOn: '2026-04-30' } },
    ]);
  });

  test('of a backlog is one, for its latest period, and the end of the share adds none', async () => {
    await saveLoanAction(id, { ...LOAN, id: loan, revision: 0, reportsEvery: 'month', reportDays: '10' });
    await db.share.update({ where: { id: share.id }, data: { revokedAt: new Date() } });
    expect(await standing()).toMatchObject({ owedPeriod: '2026-01' });
    expect(await notices()).toMatchObject([{ event: { period: '2026-03' } }]);
  });

  test('is mailed once to those who can act on it, however many send, and again after a failure', async () => {
    const [mailbox, dead] = await Promise.all([startMailbox(), startMailbox()]);
    await dead.stop();
    const others = await Promise.all([
      newMember(lender, 'analyst', [id]),
      newMember(lender, 'analyst', []),
      newMember(lender, 'viewer'),
    ]);
    const counts = () => [lender, ...others, borrower].map(({ email }) => mailbox.to(email).length);
    vi.stubEnv('SMTP_URL', dead.url);
    await addCovenant('3');
    await mailNotices();
    vi.stubEnv('SMTP_URL', mailbox.url);
    await mailNotices();
    expect(counts()).toEqual([0, 0, 0, 0, 0]);
    for (const moment of ['2026-04-30T16:50:00Z', '2026-05-01T16:50:00Z']) {
      setDay(moment);
      await Promise.all([mailNotices(), mailNotices(), mailNotices()]);
      expect(counts()).toEqual([1, 1, 0, 0, 0]);
    }
    const [{ subject, text, link }] = mailbox.to(lender.email);
    expect(subject).toBe('Vi phạm cam kết / Covenant breach: Công ty Thử');
    expect(text).toContain('The covenant “Liquidity” of the loan “Line 01” failed for FY2025.');
    expect(link).toMatch(/\/notices$/);
    await mailbox.stop();
  });

  test('is raised in the background, with nobody looking', async () => {
    await addCovenant('1.5');
    const watchers = [watchCovenants(), watchCovenants()];
    await send(sheet(2026, 1));
    const stored = () => db.notice.count({ where: { workspaceId: lender.workspaceId } });
    await expect.poll(stored, { timeout: 20_000 }).toBeGreaterThan(0);
    await Promise.all(watchers.map((each) => each.stop()));
    expect([await stored(), await db.breach.count({ where: { facilityId: loan } })]).toEqual([1, 1]);
  });
});
