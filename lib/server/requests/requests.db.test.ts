import {
  actAs,
  eventsOf,
  newCompany,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
  uploadForm,
} from '../../../test/web-app';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { previewUploadAction } from '../../../app/(workspace)/companies/[id]/actions';
import { GET } from '../../../app/(workspace)/companies/[id]/requests/[submissionId]/files/[fileId]/route';
import SubmissionPage from '../../../app/(workspace)/companies/[id]/requests/[submissionId]/page';
import {
  acceptSubmissionAction,
  declineSubmissionAction,
  makeRequestAction,
  previewSubmissionAction,
  withdrawRequestAction,
} from '../../../app/(workspace)/companies/[id]/requests/actions';
import { previewForBorrowerAction, sendSubmissionAction } from '../../../app/send/actions';
import { borrowerForm, newLink } from '../../../test/borrower';
import { startMailbox } from '../../../test/mailbox';
import { BALANCE_SHEET, INCOME_STATEMENT, PLAN, RESTATED_INCOME } from '../../../test/statements';
import { passCompanyGate } from '../access/gate';
import { db } from '../db';
import { spendTry } from '../rate-limit';
import { describeLink, MOST_WAITING, PREVIEWS, SENDS } from './borrower';
import { NEW_LINKS } from './manage-requests';
import { countWaitingSubmissions } from './waiting';

const ODD = {
  'odd.csv': BALANCE_SHEET.replaceAll(/,(Mã số|\d{3}),/g, ',').replace('Hàng tồn kho', 'Đồ để trong nhà'),
};

let owner, id, link;

beforeEach(async () => {
  owner = await newUser('Ngân hàng <b>A</b>');
  actAs(owner);
  id = await newCompany();
  link = await newLink(id);
});

afterEach(() => vi.unstubAllEnvs());

async function asBorrower(action, form, address) {
  actAs(null, 'en', address);
  const result = await action(form);
  actAs(owner);
  return result;
}

const preview = (files, options, through = link) =>
  asBorrower(previewForBorrowerAction, borrowerForm(through, files, options));
const send = (files, options) => asBorrower(sendSubmissionAction, borrowerForm(link, files, options));
const submissions = () =>
  db.submission.findMany({
    where: { request: { companyId: id } },
    include: { files: true },
    orderBy: { id: 'asc' },
  });
const uploads = () => db.upload.count({ where: { companyId: id } });
const spendAll = (limit, who) => Promise.all(Array.from({ length: limit.tries }, () => spendTry(limit, who)));

async function sent(files, options) {
  expect((await send(files, options)).error).toBeUndefined();
  return (await submissions()).at(-1).id;
}

async function mappingAnswer() {
  const { rows } = (await preview(ODD)).data.review.shown;
  return { [rows.find(({ label }) => label === 'Đồ để trong nhà').line.key]: '140' };
}

describe('a link', () => {
  test('is mailed as plain text, stored as a hash, and shows only who asks for what', async () => {
    const mailbox = await startMailbox();
    vi.stubEnv('SMTP_URL', mailbox.url);
    const message = '<script>"x"</script>\r\nBcc: spy@example.test';
    const { data } = await makeRequestAction(id, { message, days: '7', email: ' Vay@Example.test ' });
    await mailbox.stop();
    const [mail] = mailbox.to('vay@example.test');
    expect([mail.recipients, mail.html, new URL(mail.link).pathname]).toEqual([
      ['vay@example.test'],
      undefined,
      data.secret,
    ]);
    expect(mail.subject).toBe('Ngân hàng <b>A</b> asks for the financial statements of Công ty Thử');
    expect(mail.text).toContain('<script>"x"</script>');

    const secret = data.secret.replace('/send/', '');
    expect(await describeLink(secret)).toEqual({
      lender: 'Ngân hàng <b>A</b>',
      company: 'Công ty Thử',
      message: '<script>"x"</script>\nBcc: spy@example.test',
      expiresAt: expect.any(Date),
    });
    const [event] = await eventsOf(owner, { action: 'requestMade' });
    const row = await db.statementRequest.findUnique({ where: { id: event.subjectId } });
    expect(JSON.stringify([row, event.after])).not.toContain(secret);

    const unmailed = await makeRequestAction(id, { days: '7', email: 'vay@example.test' });
    expect(unmailed.data.message).toContain('could not be sent');
  });

  test('is refused for bad input, and after too many', async () => {
    const { error } = await makeRequestAction(id, { days: '365', email: 'x', message: 'x'.repeat(1001) });
    expect(Object.keys(error.fields)).toEqual(['message', 'email', 'days']);
    await spendAll(NEW_LINKS, owner.id);
    expect((await makeRequestAction(id, { days: '7' })).error.code).toBe('tooManyTries');
  });

  test.each(
    Object.entries({
      wrong: () => (link.secret = 'wrong'),
      expired: () =>
        db.statementRequest.update({ where: { id: link.requestId }, data: { expiresAt: new Date(0) } }),
      withdrawn: () => withdrawRequestAction(id, link),
      'of a deleted company': () => db.company.update({ where: { id }, data: { deletedAt: new Date() } }),
    }),
  )('that is %s is dead, whatever comes with it', async (_, kill) => {
    await kill();
    expect(await describeLink(link.secret)).toBeNull();
    for (const call of [preview, send])
      expect((await call({}, { answers: 'junk' })).error.code).toBe('deadLink');
  });
});

describe('the borrower', () => {
  test('sees what a member sees of an empty dossier, whatever is stored', async () => {
    const files = { ...ODD, 'income.csv': INCOME_STATEMENT, 'plan.csv': PLAN };
    const blank = await previewUploadAction(id, uploadForm(files));
    expect(blank.data.summary.statements).toHaveLength(3);
    await upload(id, files, { scope: 'consolidated', planName: 'Secret', answers: await mappingAnswer() });
    await upload(id, { 'next.csv': RESTATED_INCOME }, { scope: 'consolidated' });
    await db.periodLock.create({ data: { companyId: id, period: '2025' } });
    await sent(STATEMENTS);
    expect(await db.mapping.count({ where: { workspaceId: owner.workspaceId } })).toBe(1);
    expect(await previewUploadAction(id, uploadForm(files))).not.toEqual(blank);
    expect(await preview(files)).toEqual(blank);
  });

  test('is not told the stored tax id', async () => {
    await db.company.update({ where: { id }, data: { taxId: '0109999999' } });
    const files = { 'a.csv': `Mã số thuế: 0101234567\n${BALANCE_SHEET}` };
    for (const call of [preview, send]) {
      const { error } = await call(files);
      expect(error.code).toBe('notTheCompanyAsked');
      expect(error.message).not.toContain('0109999999');
    }
  });

  test('is not told the stored financial year', async () => {
    await db.company.update({ where: { id }, data: { fiscalYearStart: 7 } });
    const text = INCOME_STATEMENT.replace(
      'Đơn vị',
      'Cho năm tài chính kết thúc ngày 31 tháng 3 năm 2025\nĐơn vị',
    );
    expect((await preview({ 'a.csv': text })).error?.code).toBe('notTheYearAsked');
  });

  test('cannot send a refused file, or one with an open question', async () => {
    for (const text of ['hello', BALANCE_SHEET.replace('Đơn vị tính: triệu đồng\n', '')])
      expect((await send({ 'a.csv': text })).error.code).toBe('importRefused');
    expect(await submissions()).toEqual([]);
  });

  test('is limited by link and by address', async () => {
    for (const [limits, action] of [
      [PREVIEWS, previewForBorrowerAction],
      [SENDS, sendSubmissionAction],
    ]) {
      await spendAll(limits.byLink, link.requestId);
      await spendAll(limits.byAddress, owner.address);
      const other = await newLink(id);
      expect((await asBorrower(action, borrowerForm(link))).error.code).toBe('tooManyTries');
      expect((await asBorrower(action, borrowerForm(other), owner.address)).error.code).toBe('tooManyTries');
      expect((await asBorrower(action, borrowerForm(other))).ok).toBe(true);
    }
  });

  test('cannot pass the cap on waiting submissions by sending at once, nor that on their size', async () => {
    await db.submission.createMany({ data: Array(9).fill({ requestId: link.requestId, choices: {} }) });
    const outcomes = await Promise.all(
      [1, 2, 3].map(() => outcomeOf(() => sendSubmissionAction(borrowerForm(link)))),
    );
    expect(outcomes.sort()).toEqual(['ok', 'tooMuchWaiting', 'tooMuchWaiting']);

    link = await newLink(id);
    const submissionId = await sent(STATEMENTS);
    await db.submissionFile.updateMany({ where: { submissionId }, data: { size: MOST_WAITING.bytes / 2 } });
    expect((await send(STATEMENTS)).error.code).toBe('tooMuchWaiting');
    await declineSubmissionAction(id, { submissionId });
    expect((await send(STATEMENTS)).ok).toBe(true);
  });
});

describe('a submission', () => {
  test('waits outside the dossier, and is stored once though accepted twice at once', async () => {
    const submissionId = await sent(STATEMENTS);
    const waiting = async () => countWaitingSubmissions(await passCompanyGate('company:read', id));
    expect([await uploads(), await waiting()]).toEqual([0, 1]);
    const outcomes = await Promise.all(
      ['audited', 'management'].map((origin) =>
        outcomeOf(() => acceptSubmissionAction(id, { submissionId, origin })),
      ),
    );
    expect([outcomes.sort(), await uploads(), await waiting()]).toEqual([['alreadyReviewed', 'ok'], 1, 0]);
    expect((await declineSubmissionAction(id, { submissionId })).error.code).toBe('alreadyReviewed');

    const [{ uploadId }] = await submissions();
    const file = await db.uploadFile.findFirst({ where: { uploadId, name: 'income.csv' } });
    expect(Buffer.from(file.bytes).toString()).toBe(INCOME_STATEMENT);
    const events = (await eventsOf(owner)).slice(-3);
    expect(events.map(({ action, via, userId }) => [action, via, userId])).toEqual([
      ['submissionSent', 'link', null],
      ['submissionAccepted', 'browser', owner.id],
      ['uploadStored', 'browser', owner.id],
    ]);
    expect(events[0].address).toMatch(/^2001:db8:/);
  });

  test('still waits when an overlap is undecided', async () => {
    await upload(id, STATEMENTS);
    const submissionId = await sent({ 'next.csv': RESTATED_INCOME });
    expect((await acceptSubmissionAction(id, { submissionId })).error.code).toBe('unseenVersion');
    const [overlap] = (await previewSubmissionAction(id, { submissionId })).data.summary.overlaps;
    const decisions = JSON.stringify({ [overlap.id]: 'fresh' });
    expect((await acceptSubmissionAction(id, { submissionId, decisions })).ok).toBe(true);
    expect(await eventsOf(owner, { action: 'submissionAccepted' })).toHaveLength(1);
  });

  test("flags the borrower's word, and teaches the workspace no mapping", async () => {
    const answers = { ...(await mappingAnswer()), 'figure@odd.csv!B5': '1500' };
    const submissionId = await sent(ODD, { answers, origin: 'audited' });
    const { props } = await SubmissionPage({ params: Promise.resolve({ id, submissionId }) });
    expect(props.claims.stated[0]).toContain('“Audited”');
    expect(props.claims.edits).toEqual(['New figure (odd.csv, B5): 1,500']);
    expect([props.initial.answers, props.held.data.summary.origin]).toEqual([answers, 'audited']);
    expect((await acceptSubmissionAction(id, { submissionId, answers: JSON.stringify(answers) })).ok).toBe(
      true,
    );
    expect(await db.mapping.count({ where: { workspaceId: owner.workspaceId } })).toBe(0);
  });

  test('can be downloaded until it is declined, which erases its contents', async () => {
    const submissionId = await sent({ '"=1+1"\r\n<b>.csv': INCOME_STATEMENT });
    const params = Promise.resolve({ id, submissionId, fileId: (await submissions())[0].files[0].id });
    const response = await GET(null, { params });
    expect(response.headers.get('Content-Disposition')).toMatch(
      /^attachment; filename="[\w. -]+"; filename\*=UTF-8''[\w.%-]+$/,
    );
    expect(await response.text()).toBe(INCOME_STATEMENT);
    await declineSubmissionAction(id, { submissionId });
    expect([(await GET(null, { params })).status, (await submissions())[0].files[0].bytes.length]).toEqual([
      404, 0,
    ]);
    expect((await acceptSubmissionAction(id, { submissionId })).error.code).toBe('alreadyReviewed');
  });

  test('is not found through another company', async () => {
    const submissionId = await sent(STATEMENTS);
    actAs(await newUser());
    const own = await newCompany();
    for (const action of [
      previewSubmissionAction,
      acceptSubmissionAction,
      declineSubmissionAction,
      withdrawRequestAction,
    ])
      expect((await action(own, { submissionId, ...link })).error.code).toBe('notFound');
    const params = Promise.resolve({ id: own, submissionId, fileId: (await submissions())[0].files[0].id });
    expect(await outcomeOf(() => GET(null, { params }))).toBe(404);
    expect(await outcomeOf(() => SubmissionPage({ params }))).toBe(404);
  });
});
