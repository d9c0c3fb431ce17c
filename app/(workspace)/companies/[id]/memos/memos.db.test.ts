import { actAs, eventsOf, newMember, outcomeOf, PASSWORD, upload } from '../../../../../test/web-app';
import { describe, expect, test } from 'vitest';
import { readArchive } from '@/lib/import/read/archive';
import { passGate } from '@/lib/server/access/gate';
import { db } from '@/lib/server/db';
import { previewMemo } from '@/lib/server/memos/draft-memo';
import { readMemoFile } from '@/lib/server/memos/memo-files';
import { countMemos, listMemos, readMemo } from '@/lib/server/memos/read-memos';
import { submitMemo } from '@/lib/server/memos/submit-memo';
import { saveMemo } from '@/lib/server/memos/write-memo';
import {
  accessOf,
  approved,
  CONTENT,
  drafted,
  finishFiles,
  previewed,
  seenOf,
  submitted,
} from '../../../../../test/memo-world';
import { readPdf } from '../../../../../test/read-pdf';
import { renderDocuments } from '../../../../../test/render-documents';
import { codeOf, newDossier } from '../../../../../test/report-world';
import { RESTATED_INCOME } from '../../../../../test/statements';
import { eraseAccountAction } from '../../../account/actions';
import * as actions from './actions';

/** A borrower's dossier, shared with a bank that has an officer and an approver. */
async function newDesk() {
  const { id, owner: borrower, newLender } = await newDossier();
  const officer = await newLender();
  const approver = await newMember(officer, 'analyst');
  const act = (user, name, input) => {
    actAs(user);
    return outcomeOf(() => actions[`${name}Action`](id, input));
  };
  const read = async (user, memo) => readMemo(await accessOf(user, id), memo.id);
  return { id, borrower, officer, approver, newLender, act, read };
}

function atHome(user) {
  actAs(user);
  return passGate('workspace:read');
}

const sectionText = (document, id) => JSON.stringify(document.sections.find((each) => each.id === id));

describe('writing', () => {
  test('a new memo recommends nothing, and cannot be submitted until its officer does', async () => {
    const { id, officer, act, read } = await newDesk();
    const memo = { id: (await act(officer, 'startMemo')).split('/').at(-1) };
    const { document } = await previewMemo(await accessOf(officer, id), await read(officer, memo));
    expect(document.sections.map((each) => each.id).join(' ')).toBe(
      'summary borrower request statements analysis scores forecast limit covenants risks recommendation approval sources',
    );
    expect(document.sections.find((each) => each.id === 'recommendation')).toMatchObject({
      commentary: ['The officer has not yet made a recommendation.'],
      blocks: [],
    });
    for (const { commentary, blocks } of document.sections)
      expect(commentary.length + blocks.length).toBeGreaterThan(0);
    for (const lack of [{ decision: null }, { amount: null }, { reasons: ' \n' }]) {
      await act(officer, 'saveMemo', { ...(await seenOf(memo)), content: { ...CONTENT, ...lack } });
      expect(await act(officer, 'submitMemo', await previewed(officer, id, memo))).toBe('memoUnfinished');
    }
  });

  test('of two saves over one version only one is taken, and a sitting is one event', async () => {
    const { id, officer, act, read } = await newDesk();
    const memo = await drafted(officer, id);
    const save = (background) => act(officer, 'saveMemo', { ...memo, content: { ...CONTENT, background } });
    const outcomes = await Promise.all([save('first\0'), save('second\0')]);
    expect(outcomes.toSorted()).toEqual(['memoChanged', 'ok']);
    expect((await read(officer, memo)).content.background).toBe(
      ['first ', 'second '][outcomes.indexOf('ok')],
    );
    expect(await eventsOf(officer, { action: 'memoEdited' })).toHaveLength(1);
  });

  test('what is submitted is what was previewed, and stays so when the statements change', async () => {
    const { id, borrower, officer, approver, act, read } = await newDesk();
    const [frozen, open] = [await submitted(officer, id), await drafted(officer, id)];
    const [before, preview] = [await read(approver, frozen), await previewed(officer, id, open)];
    expect(before.frozen.changes).toEqual({ restatements: [], newer: [], unshared: [] });
    actAs(borrower);
    await upload(id, { 'next.csv': RESTATED_INCOME });

    expect(await act(officer, 'submitMemo', preview)).toBe('memoFiguresChanged');
    expect(await act(officer, 'saveMemo', { ...frozen, content: CONTENT })).toBe('memoNotDraft');
    expect(await act(approver, 'approveMemo', frozen)).toBe('ok');
    const { document, changes } = (await read(officer, frozen)).frozen;
    const butApproval = ({ sections }) => sections.filter((each) => each.id !== 'approval');
    expect(butApproval(document)).toEqual(butApproval(before.frozen.document));
    // 2026 is not shared, so the lender is not told that it exists.
    const restatements = [{ kind: 'income', period: '2025', isPlan: false, change: 'replaced' }];
    expect(changes).toEqual({ restatements, newer: [], unshared: [] });
    await officer.changeShare({ periods: ['2024', '2026'] });
    expect((await read(officer, frozen)).frozen.changes).toEqual({
      restatements: [],
      newer: ['2026'],
      unshared: ['2025'],
    });
  });

  test('it holds nothing of a period that the share leaves out', async () => {
    const { id, borrower, officer, read } = await newDesk();
    actAs(borrower);
    await upload(id, { 'next.csv': RESTATED_INCOME });
    const { document } = (await read(officer, await submitted(officer, id))).frozen;
    expect(sectionText(document, 'summary')).toContain('"1,200"');
    expect(JSON.stringify(document)).not.toMatch(/"1,500"|next\.csv/);
  });
});

describe('approving', () => {
  test('nobody who started, wrote or submitted it decides on it, even after it was returned', async () => {
    const { id, officer, approver, act } = await newDesk();
    const [editor, submitter] = [await newMember(officer, 'analyst'), await newMember(officer, 'owner')];
    const memo = await drafted(officer, id);
    await act(editor, 'saveMemo', { ...memo, content: CONTENT });
    await act(submitter, 'submitMemo', await previewed(submitter, id, memo));
    expect(await act(approver, 'recallMemo', await seenOf(memo))).toBe('memoNotYours');
    expect(await act(approver, 'returnMemo', { ...(await seenOf(memo)), comment: ' ' })).toBe('invalid');
    expect(await act(approver, 'returnMemo', { ...(await seenOf(memo)), comment: 'No collateral' })).toBe(
      'ok',
    );
    const draft = await readMemo(await accessOf(officer, id), memo.id);
    expect(draft).toMatchObject({
      state: 'draft',
      frozen: null,
      returns: [{ comment: 'No collateral' }],
      approvers: ['Member'],
    });
    await act(officer, 'submitMemo', await previewed(officer, id, memo));

    for (const writer of [officer, editor, submitter]) {
      for (const step of ['approveMemo', 'returnMemo'])
        expect(await act(writer, step, { ...(await seenOf(memo)), comment: 'Mine' })).toBe(
          'memoNeedsSecondPerson',
        );
      expect(await countMemos(await atHome(writer))).toMatchObject({ waiting: 0, submitted: 1 });
    }
    expect(await countMemos(await atHome(approver))).toMatchObject({ waiting: 1, submitted: 0 });
    expect(await act(approver, 'approveMemo', await seenOf(memo))).toBe('ok');
  });

  test('an edit that races the submission either is refused or refuses it', async () => {
    const { id, officer, approver } = await newDesk();
    const memo = await drafted(officer, id);
    const { digest } = await previewed(officer, id, memo);
    const [writer, editor] = [
      await accessOf(officer, id, 'credit:write'),
      await accessOf(approver, id, 'credit:write'),
    ];
    const outcomes = await Promise.all([
      codeOf(submitMemo(writer, memo, digest)),
      codeOf(saveMemo(editor, memo, { ...CONTENT, amount: '999' })),
    ]);
    const { state, writerIds, content } = await db.memo.findUniqueOrThrow({ where: { id: memo.id } });
    expect([
      [['ok', 'memoNotDraft'], 'submitted', [officer.id], CONTENT.amount],
      [['memoChanged', 'ok'], 'draft', [officer.id, approver.id], '999'],
    ]).toContainEqual([outcomes, state, writerIds, content.amount]);
  });

  test('only the version that was read is approved', async () => {
    const { id, officer, approver, act } = await newDesk();
    const read = await submitted(officer, id);
    await act(officer, 'recallMemo', read);
    expect(await act(approver, 'approveMemo', read)).toBe('memoNotWaiting');
    await act(officer, 'saveMemo', { ...(await seenOf(read)), content: { ...CONTENT, amount: '900000000' } });
    await act(officer, 'submitMemo', await previewed(officer, id, read));
    expect(await act(approver, 'approveMemo', read)).toBe('memoChanged');
  });

  test('the database keeps an approved memo and its files as they are, and takes no writer as approver', async () => {
    const { id, officer, approver } = await newDesk();
    const where = { id: (await approved(officer, approver, id)).id };
    await finishFiles(where);
    const files = { memoId: where.id };
    for (const change of [
      () => db.memo.update({ where, data: { document: {} } }),
      () => db.memo.update({ where, data: { content: {} } }),
      () => db.memo.update({ where, data: { approverName: 'Another' } }),
      () => db.memo.update({ where, data: { state: 'submitted', approverName: null, approvedAt: null } }),
      () => db.memo.delete({ where }),
      () => db.document.updateMany({ where: files, data: { bytes: Buffer.from('other') } }),
      () => db.document.deleteMany({ where: files }),
    ])
      await expect(change()).rejects.toThrow(/cannot be altered/);
    const data = { state: 'approved', approverId: officer.id, approverName: 'Self', approvedAt: new Date() };
    await expect(db.memo.update({ where: { id: (await submitted(officer, id)).id }, data })).rejects.toThrow(
      /no_writer/,
    );
  });

  test('every page of a file says that it is a draft, until it says who approved it', async () => {
    const { id, officer, approver, act } = await newDesk();
    const memo = await drafted(officer, id);
    const fileOf = async (format) => {
      await renderDocuments(id, { format });
      return (await readMemoFile(await accessOf(officer, id), memo.id, format)).bytes;
    };
    async function expectStamp(stamp) {
      const { pages } = await readPdf(await fileOf('pdf'));
      expect(pages.length).toBeGreaterThan(2);
      for (const { lines } of pages) expect(lines[0].text).toMatch(stamp);
      return pages.map(({ lines }) => lines.map(({ text }) => text).join(' '));
    }
    await act(officer, 'requestMemoFile', { ...memo, format: 'pdf' });
    await expectStamp(/^DRAFT · NOT APPROVED$/);
    await act(officer, 'submitMemo', await previewed(officer, id, memo));
    await expectStamp(/^DRAFT · NOT APPROVED$/);
    const word = await readArchive('memo.docx', await fileOf('docx'), /./);
    // The first page's, and the others'.
    for (const header of ['word/header1.xml', 'word/header2.xml'])
      expect(word.get(header).toString()).toContain('DRAFT · NOT APPROVED');
    await act(approver, 'approveMemo', { ...(await seenOf(memo)), comment: 'Review in June.' });
    const [first, ...rest] = await expectStamp(/^MEMO APPROVED · \d+ \w+ \d{4} \d\d:\d\d · Member$/);
    expect(first).toMatch(/granting 250,000,000 .* for 12 months.*Main risks/);
    expect(rest[0]).toContain('1. The borrower');
    expect(rest.join(' ')).toMatch(/Approved by Member .*Review in June\./);
    expect(rest.join(' ')).not.toMatch(/not approved/i);
  }, 120_000);
});

describe('whose it is', () => {
  test('neither the borrower nor another lender finds it, and the lender finds none of theirs', async () => {
    const { id, borrower, officer, newLender, act } = await newDesk();
    const rival = await newLender();
    for (const [owner, stranger] of [
      [officer, borrower],
      [officer, rival],
      [borrower, officer],
    ]) {
      const [draft, waiting] = [await drafted(owner, id), await submitted(owner, id)];
      await finishFiles(waiting);
      const rest = { content: CONTENT, comment: 'No', format: 'pdf', digest: '' };
      for (const name of ['saveMemo', 'deleteMemo', 'submitMemo', 'requestMemoFile'])
        expect(await act(stranger, name, { ...draft, ...rest }), name).toBe('notFound');
      for (const name of ['recallMemo', 'approveMemo', 'returnMemo'])
        expect(await act(stranger, name, { ...waiting, ...rest }), name).toBe('notFound');
      for (const reader of [await accessOf(stranger, id), await atHome(stranger)]) {
        expect(await codeOf(readMemo(reader, waiting.id))).toBe('notFound');
        expect(await codeOf(readMemoFile(reader, waiting.id, 'pdf'))).toBe('notFound');
        expect((await listMemos(reader)).memos.map((each) => each.id)).not.toContain(waiting.id);
      }
    }
  });

  test('nothing of it reaches the borrower’s log or dossier', async () => {
    const { id, borrower, officer, approver } = await newDesk();
    const traces = async () => [
      await eventsOf(borrower, { action: { not: 'shareRead' } }),
      await db.company.findUnique({ where: { id }, include: { documents: true } }),
    ];
    const before = await traces();
    const memo = await approved(officer, approver, id);
    await finishFiles(memo);
    await readMemoFile(await accessOf(officer, id), memo.id, 'pdf');
    expect(await traces()).toEqual(before);
    expect(await eventsOf(officer, { action: 'documentDownloaded' })).toHaveLength(1);
  });

  test('an approved one outlives the share, the dossier and its people, and goes with its workspace', async () => {
    const { id, borrower, officer, approver } = await newDesk();
    const [named, unnamed] = [
      await newMember(officer, 'viewer', [id]),
      await newMember(officer, 'analyst', []),
    ];
    const [memo, waiting] = [await approved(officer, approver, id), await submitted(officer, id)];
    await finishFiles(memo);
    const reads = async (user, { id } = memo) => codeOf(readMemoFile(await atHome(user), id, 'pdf'));
    const erase = (user) => {
      actAs(user);
      const input = { currentPassword: PASSWORD, isUnderstood: 'true', workspaceIds: user.workspaceId };
      return outcomeOf(() => eraseAccountAction(input));
    };

    expect(await reads(unnamed)).toBe('notFound');
    await officer.changeShare({ revokedAt: new Date() });
    expect([await reads(officer), await reads(named), await reads(unnamed)]).toEqual([
      'ok',
      'ok',
      'notFound',
    ]);
    expect(await reads(officer, waiting)).toBe('notFound');
    expect((await readMemo(await atHome(officer), memo.id)).frozen.changes).toBeNull();

    for (const user of [borrower, approver]) expect(await erase(user)).toBe('/account-erased');
    expect([await reads(officer), await reads(named), await reads(unnamed)]).toEqual([
      'ok',
      'notFound',
      'notFound',
    ]);
    expect((await listMemos(await atHome(officer))).memos).toMatchObject([
      { id: memo.id, companyId: null, borrowerName: 'Công ty Thử', approverName: 'Member' },
    ]);
    expect(await db.memo.count({ where: { id: waiting.id } })).toBe(0);

    for (const user of [named, unnamed, officer]) expect(await erase(user)).toBe('/account-erased');
    expect(await db.memo.count({ where: { id: memo.id } })).toBe(0);
    expect(await db.document.count({ where: { memoId: memo.id } })).toBe(0);
  });

  test('only an approved one’s files outlive a narrowing of the share', async () => {
    const { id, officer, approver, act } = await newDesk();
    const draft = await drafted(officer, id);
    await act(officer, 'requestMemoFile', { ...draft, format: 'pdf' });
    const memos = [draft, await submitted(officer, id), await approved(officer, approver, id)];
    for (const memo of memos) await finishFiles(memo);
    async function expectDownloads(...outcomes) {
      for (const reader of [await accessOf(officer, id), await atHome(officer)])
        expect(await Promise.all(memos.map((memo) => codeOf(readMemoFile(reader, memo.id, 'pdf'))))).toEqual(
          outcomes,
        );
    }
    await officer.changeShare({ periods: ['2024', '2025', '2026'] });
    await expectDownloads('ok', 'ok', 'ok');
    await officer.changeShare({ periods: ['2024'] });
    await expectDownloads('notFound', 'notFound', 'ok');
  });

  test('a workspace with memos on a company of its own can be erased', async () => {
    const { id, borrower } = await newDesk();
    await finishFiles(await approved(borrower, await newMember(borrower, 'analyst'), id));
    await submitted(borrower, id);
    await db.workspace.delete({ where: { id: borrower.workspaceId } });
    expect(await db.memo.count({ where: { workspaceId: borrower.workspaceId } })).toBe(0);
  });
});
