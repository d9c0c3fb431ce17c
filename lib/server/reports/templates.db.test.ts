import { codeOf, newDossier, optionsOf, storeWorksheet } from '../../../test/report-world';
import { expect, it } from 'vitest';
import { eventsOf, newCompany, newMember, STATEMENTS, upload } from '../../../test/web-app';
import { db } from '../db';
import { deleteTemplate, listTemplates, saveTemplate } from './templates';

const WRITE = 'reports:templates';

it('hands out the title and worksheets only with their company, and commentary only with its period', async () => {
  const { id, owner, as } = await newDossier();
  const otherId = await newCompany({ name: 'Khác' });
  await upload(otherId, STATEMENTS);
  const worksheets = [await storeWorksheet(owner, id)];
  const own = { title: 'Công ty Thử', worksheets, commentary: { summary: 'Lãi 120\0' } };
  await saveTemplate(await as(owner, WRITE), { name: 'HĐQT', options: optionsOf({ periods: 3, ...own }) });
  const listed = async (user, companyId, period) =>
    (await listTemplates(await as(user, 'company:read', companyId), period))[0].options;

  expect(await listed(owner, id, '2025')).toMatchObject({
    ...own,
    commentary: { summary: 'Lãi 120' },
    period: '2025',
    periods: 3,
  });
  expect(await listed(owner, id, '2024')).toEqual(optionsOf({ periods: 3, title: own.title, worksheets }));
  expect(await listed(await newMember(owner, 'analyst', [otherId]), otherId, '2025')).toEqual(
    optionsOf({ periods: 3 }),
  );

  const again = optionsOf({ periods: 2, period: '2024', commentary: { summary: 'Lãi 80' } });
  await saveTemplate(await as(owner, WRITE, otherId), { name: 'HĐQT', options: again });
  await db.worksheet.delete({ where: { id: worksheets[0] } });
  expect(await listed(owner, id, '2025')).toMatchObject({
    periods: 2,
    worksheets: [],
    commentary: { summary: 'Lãi 120' },
  });
  expect((await listed(owner, id, '2024')).commentary).toEqual({});
  expect((await listed(owner, otherId, '2024')).commentary).toEqual({ summary: 'Lãi 80' });
});

it('keeps a lender’s templates and the company’s apart', async () => {
  const { owner, as, newLender } = await newDossier();
  const lender = await newLender();
  const save = async (user, name) => saveTemplate(await as(user, WRITE), { name, options: optionsOf() });
  const [ours, theirs] = [await save(owner, 'Nội bộ'), await save(lender, 'Thẩm định')];

  expect(await listTemplates(await as(owner))).toMatchObject([{ name: 'Nội bộ' }]);
  expect(await listTemplates(await as(lender))).toMatchObject([{ name: 'Thẩm định' }]);
  expect(await codeOf(deleteTemplate(await as(lender, WRITE), ours.id))).toBe('notFound');
  expect(await codeOf(save(await newMember(lender, 'viewer'), 'x'))).toBe('forbidden');

  await deleteTemplate(await as(lender, WRITE), theirs.id);
  expect(await listTemplates(await as(lender))).toEqual([]);
  expect(await eventsOf(lender, { subjectId: theirs.id })).toMatchObject([
    { action: 'reportTemplateSaved' },
    { action: 'reportTemplateDeleted' },
  ]);
  expect(await eventsOf(owner, { subjectId: theirs.id })).toEqual([]);
});

it('keeps at most a hundred, and still replaces one', async () => {
  const { owner, as } = await newDossier();
  const data = Array.from({ length: 100 }, (_, at) => ({
    workspaceId: owner.workspaceId,
    name: `${at}`,
    options: {},
  }));
  await db.reportTemplate.createMany({ data });
  const save = async (name) => codeOf(saveTemplate(await as(owner, WRITE), { name, options: optionsOf() }));
  expect([await save('new'), await save('7')]).toEqual(['tooManyTemplates', 'ok']);
});
