import { codeOf, newDossier, optionsOf, storeWorksheet } from '../../../test/report-world';
import { describe, expect, it } from 'vitest';
import { renderDocuments } from '../../../test/render-documents';
import { PLAN, RESTATED_INCOME } from '../../../test/statements';
import { actAs, eventsOf, newCompany, newMember, upload } from '../../../test/web-app';
import { db } from '../db';
import { keepHouse } from '../housekeeping';
import { daysFromNow } from '../time';
import { documentStatus, listDocuments, readDocumentFile, requestDocument } from './documents';
import { draftReport } from './read-source';

const EXPORT = 'reports:export';

describe('a draft', () => {
  it('gives a lender no unshared period, plan, note or file name', async () => {
    const { id, owner, as, newLender } = await newDossier();
    await upload(id, { 'plan.csv': PLAN }, { scenario: 'plan', planName: 'Kế hoạch mật' });
    await upload(id, { 'next.csv': RESTATED_INCOME });
    const note = { period: '2025', figure: 'netProfit', isOnPlan: true, text: 'Ghi chú mật' };
    await db.note.create({ data: { ...note, companyId: id, workspaceId: owner.workspaceId } });
    const options = optionsOf({
      template: 'full',
      period: '2025',
      sections: ['results', 'plan', 'variances', 'statements'],
    });
    // The revenue of 2024, the planned revenue, and the names.
    const secrets = [
      '"1000000000"',
      '"1250000000"',
      'Kế hoạch mật',
      'Ghi chú mật',
      'balance.csv',
      'next.csv',
    ];
    const told = async (user) => {
      const text = JSON.stringify(await draftReport(await as(user), options));
      return secrets.filter((secret) => text.includes(secret));
    };
    const lender = await newLender({ periods: ['2025'] });

    expect(await told(owner)).toEqual(secrets);
    expect(await told(lender)).toEqual([]);
    expect((await draftReport(await as(lender), options)).document).toMatchObject({
      issuer: { name: 'Ngân hàng', logo: null },
      author: 'Ngân hàng',
    });
    expect(await draftReport(await as(lender), optionsOf({ period: '2026' }))).toBeNull();
  });

  it('takes only the worksheets of the caller’s own workspace for this company', async () => {
    const { id, owner, as, newLender } = await newDossier();
    const [lender, otherId] = [await newLender(), await newCompany({ name: 'Khác' })];
    const [own, lenders, others] = [
      await storeWorksheet(owner, id),
      await storeWorksheet(lender, id),
      await storeWorksheet(owner, otherId),
    ];
    const draft = async (user, worksheet) =>
      draftReport(await as(user), optionsOf({ worksheets: [worksheet] }));

    expect((await draft(owner, own)).document.sections.map(({ title }) => title)).toContain('Hòa vốn');
    expect(await codeOf(draft(lender, lenders))).toBe('ok');
    for (const [user, worksheet] of [
      [owner, lenders],
      [owner, others],
      [lender, own],
      [owner, 'x'],
    ])
      expect(await codeOf(draft(user, worksheet))).toBe('reportWorksheetMissing');
  });
});

describe('an export', () => {
  it('is made for its requester alone, and its download is recorded', async () => {
    const { id, owner, as } = await newDossier();
    const viewer = await newMember(owner, 'viewer');
    const title = 'Q/A\0 "x" \ud83d';
    const asked = await requestDocument(
      await as(viewer, EXPORT),
      optionsOf({ title, language: 'vi' }),
      'pdf',
    );
    expect(asked).toMatchObject({
      state: 'queued',
      progress: 0,
      name: 'Công ty Thử - Q A x \ufffd - Năm 2025.pdf',
    });
    expect(await codeOf(readDocumentFile(await as(viewer), asked.id))).toBe('documentNotReady');

    await renderDocuments(id);

    const file = await readDocumentFile(await as(viewer), asked.id);
    expect(Buffer.from(file.bytes).toString('latin1', 0, 5)).toBe('%PDF-');
    expect(await listDocuments(await as(viewer))).toMatchObject([
      { state: 'done', progress: 100, size: file.bytes.length },
    ]);
    expect(await eventsOf(owner, { subjectId: asked.id })).toMatchObject([
      { action: 'documentRequested', userId: viewer.id },
      { action: 'documentDownloaded', userId: viewer.id },
    ]);
    expect(await listDocuments(await as(owner))).toEqual([]);
    expect(await codeOf(readDocumentFile(await as(owner), asked.id))).toBe('notFound');
    const otherId = await newCompany({ name: 'Khác' });
    expect(await codeOf(documentStatus(await as(viewer, EXPORT, otherId), asked.id))).toBe('notFound');
  });

  it('says why there is nothing to export', async () => {
    const { owner, as } = await newDossier();
    const emptyId = await newCompany({ name: 'Trống' });
    expect(await codeOf(requestDocument(await as(owner, EXPORT, emptyId), optionsOf(), 'pdf'))).toBe(
      'nothingToReport',
    );
    expect(await codeOf(requestDocument(await as(owner, EXPORT), optionsOf({ period: '2019' }), 'pdf'))).toBe(
      'reportPeriodMissing',
    );
  });

  it('is lost to a lender when the share narrows, or gives way to another', async () => {
    const { id, owner, as, newLender } = await newDossier();
    const lender = await newLender();
    const asked = await requestDocument(await as(lender, EXPORT), optionsOf(), 'docx');
    await renderDocuments(id);
    const read = () => codeOf(as(lender).then((access) => readDocumentFile(access, asked.id)));

    await lender.changeShare({ periods: ['2023', '2024', '2025'], includesPlans: true });
    expect(await read()).toBe('ok');
    expect(await eventsOf(owner, { action: 'documentDownloaded' })).toMatchObject([{ userId: lender.id }]);
    await lender.changeShare({ periods: ['2025'] });
    expect(await read()).toBe('notFound');
    expect(await listDocuments(await as(lender))).toEqual([]);
    await lender.changeShare({ periods: ['2024', '2025'], includesFiles: false });
    expect(await read()).toBe('notFound');
    const { id: _, ...terms } = await lender.changeShare({ includesFiles: true, revokedAt: new Date() });
    expect(await read()).toBe('notFound');
    await db.share.create({ data: { ...terms, revokedAt: null } });
    expect(await read()).toBe('notFound');
  });

  it('expires, and goes with its member', async () => {
    const { id, owner, as } = await newDossier();
    const analyst = await newMember(owner, 'analyst');
    const ask = async (user) => (await requestDocument(await as(user, EXPORT), optionsOf(), 'pdf')).id;
    const [old, fresh] = [await ask(owner), await ask(owner), await ask(analyst)];
    await db.document.update({ where: { id: old }, data: { expiresAt: daysFromNow(-1) } });
    expect(await listDocuments(await as(owner))).toMatchObject([{ id: fresh }]);

    await keepHouse();
    await db.member.deleteMany({ where: { userId: analyst.id } });

    expect(await db.document.findMany({ where: { companyId: id } })).toMatchObject([{ id: fresh }]);
  });

  it('is limited to six waiting, fifty kept and sixty an hour', async () => {
    const { id, owner, as } = await newDossier();
    actAs(owner);
    const access = await as(owner, EXPORT);
    const ask = (period) =>
      codeOf(requestDocument(access, optionsOf({ sections: ['statements'], period }), 'pdf'));
    const outcomes = await Promise.all(Array.from({ length: 8 }, () => ask()));
    expect(outcomes.sort()).toEqual([...Array(6).fill('ok'), ...Array(2).fill('tooManyDocumentsWaiting')]);

    const where = { companyId: id };
    await db.document.updateMany({ where, data: { state: 'failed', finishedAt: new Date() } });
    const {
      id: oldest,
      report,
      grant,
      ...row
    } = await db.document.findFirst({ where, orderBy: { id: 'asc' } });
    await db.document.createMany({
      data: Array.from({ length: 44 }, () => ({ ...row, jobId: crypto.randomUUID() })),
    });
    expect(await ask()).toBe('ok');
    expect(await db.document.count({ where })).toBe(50);
    expect(await codeOf(documentStatus(access, oldest))).toBe('notFound');

    for (let tries = 9; tries < 60; tries++) expect(await ask('2019')).toBe('reportPeriodMissing');
    expect(await ask()).toBe('tooManyTries');
  });
});
