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
import { expect, test } from 'vitest';
import { db } from '@/lib/server/db';
import { MOST_NOTES_OF_A_PERIOD } from '@/lib/server/notes/write-notes';
import { shareWith } from '../../../../../test/access/world';
import { BALANCE_SHEET, PLAN } from '../../../../../test/statements';
import { GET as exportAccount } from '../../../account/export/route';
import { traceFigure } from '../analysis-actions';
import { analyzePlan } from '../plan/actions';
import { addNoteAction, deleteNoteAction, editNoteAction, listNotes } from './actions';

async function newDossier(files = STATEMENTS) {
  const owner = await newUser('Chị Lan');
  actAs(owner);
  const id = await newCompany();
  await upload(id, files);
  return { owner, id };
}

const add = (id, text, place = {}) => outcomeOf(() => addNoteAction(id, { period: '2025', text, ...place }));
const list = async (id, place = {}) => (await listNotes(id, { period: '2025', ...place })).data.notes;
const texts = async (id, place) => (await list(id, place)).map(({ text }) => text);

const newMeasure = ({ workspaceId }) =>
  db.measure.create({
    data: {
      workspaceId,
      code: 'secret',
      name: 'Our measure',
      formula: 'netProfit / equity',
      unit: 'percent',
    },
  });

test('a period lists its own notes, then those of its figures with their traces', async () => {
  const { id } = await newDossier();
  await upload(id, { 'plan.csv': PLAN });
  await add(id, 'New plant', { figure: 'roe' });
  await add(id, 'Lost a tender', { figure: 'netRevenue', isOnPlan: 'true' });
  await add(id, 'Capitalised', { figure: 'filed.interestExpense' });
  await add(id, ' <b>Audited</b>\r\nlate\0 ');
  await add(id, 'Last year', { period: '2024', figure: 'roe' });

  const notes = await list(id);
  expect(notes).toMatchObject([
    { text: '<b>Audited</b>\nlate', author: 'Chị Lan', editedAt: null, mayChange: true },
    { about: { label: 'Return on equity (ROE)', trace: 'roe~2025' } },
    { about: { trace: 'netRevenue~2025~change~2025.plan' }, isOnPlan: true },
    { about: { label: 'Interest expense' } },
  ]);
  for (const { about } of notes.slice(1))
    expect((await traceFigure(id, { trail: [about.trace] })).data).not.toBeNull();
  expect(await texts(id, { figure: 'roe' })).toEqual(['New plant']);
  expect(await texts(id, { figure: 'interestExpense' })).toEqual(['Capitalised']);
  expect(await texts(id, { figure: 'nonsense' })).toEqual([]);
});

test('bad input is refused, and stores nothing', async () => {
  const { id, owner } = await newDossier();
  const fieldsOf = async (input) => (await addNoteAction(id, { period: '2025', ...input })).error.fields;
  expect(await fieldsOf({ text: ' \n ' })).toEqual({ text: 'This is needed.' });
  expect(await fieldsOf({ text: 'a'.repeat(1001) })).toEqual({ text: 'This is too long.' });
  expect(await fieldsOf({ text: 'a', period: '2025-Q5' })).toHaveProperty('period');
  for (const figure of ['nonsense', 'roe + 1', 'unbalanced', 'my.nothing', 'row.balance_2025_99'])
    expect(await add(id, 'a', { figure })).toBe('noteWithoutFigure');
  expect(await list(id)).toEqual([]);

  const note = { companyId: id, workspaceId: owner.workspaceId, period: '2025', text: 'a' };
  await db.note.createMany({ data: Array(MOST_NOTES_OF_A_PERIOD - 1).fill(note) });
  const outcomes = await Promise.all([add(id, 'a'.repeat(1000)), add(id, 'b'.repeat(1000))]);
  expect(outcomes.sort()).toEqual(['ok', 'tooManyNotes']);
});

test('only its author or an owner changes a note, and the log keeps each text', async () => {
  const { id, owner } = await newDossier();
  const elsewhere = await newCompany();
  const [author, colleague] = [await newMember(owner, 'analyst'), await newMember(owner, 'analyst')];
  actAs(author);
  await add(id, 'First', { figure: 'debtRatio' });
  const [note] = await list(id);
  const edit = (text, company = id) => outcomeOf(() => editNoteAction(company, { id: note.id, text }));
  const remove = () => outcomeOf(() => deleteNoteAction(id, { id: note.id }));

  actAs(colleague);
  expect(await list(id)).toMatchObject([{ mayChange: false }]);
  expect([await edit('Mine'), await remove()]).toEqual(['noteOfAnother', 'noteOfAnother']);
  actAs(author);
  expect([await edit('Moved', elsewhere), await edit('Second')]).toEqual(['notFound', 'ok']);
  expect(await list(id)).toMatchObject([{ text: 'Second', editedAt: expect.any(Date) }]);
  actAs(owner);
  expect([await remove(), await remove()]).toEqual(['ok', 'notFound']);

  expect(await eventsOf(owner, { subjectId: note.id })).toMatchObject([
    {
      action: 'noteAdded',
      userId: author.id,
      subject: 'Debt ratio',
      after: { notePeriod: '2025', noteText: 'First' },
    },
    { action: 'noteChanged', before: { noteText: 'First' }, after: { noteText: 'Second' } },
    { action: 'noteDeleted', userId: owner.id, before: { noteText: 'Second' } },
  ]);
});

test('a note keeps to its row when a correction moves it, and outlives a row or a measure', async () => {
  const withRows = (rows) => ({ 'balance.csv': BALANCE_SHEET.replace('Các khoản phải thu', `${rows}$&`) });
  const { id, owner } = await newDossier(withRows('Các khoản tương đương tiền,112,150,100\n'));
  const measure = await newMeasure(owner);
  expect(await add(id, 'Pledged', { figure: 'row.balance_2025_2' })).toBe('ok');
  await add(id, 'Ours', { figure: 'my.secret' });
  expect(await texts(id, { figure: 'row.balance_2024_2' })).toEqual(['Pledged']);

  await upload(id, withRows('Tiền,111,30,20\nCác khoản tương đương tiền,112,120,80\n'));
  expect(await list(id)).toMatchObject([
    { about: { label: 'Cash equivalents', trace: 'row.balance_2025_3~2025' } },
    { about: { label: 'Our measure', trace: 'my.secret~2025' } },
  ]);
  expect(await texts(id, { figure: 'row.balance_2025_2' })).toEqual([]);

  await upload(id, withRows('Tiền,111,150,100\n'));
  await db.measure.delete({ where: { id: measure.id } });
  expect((await list(id)).map(({ about }) => about)).toEqual([
    { label: 'Các khoản tương đương tiền' },
    { label: 'my.secret' },
  ]);
});

test('a lender reads only the notes that the share includes, and never who wrote them', async () => {
  const { id, owner } = await newDossier();
  await newMeasure(owner);
  await add(id, 'period');
  await add(id, 'figure', { figure: 'roe' });
  await add(id, 'plan', { figure: 'netRevenue', isOnPlan: 'true' });
  await add(id, 'measure', { figure: 'my.secret' });
  await add(id, 'earlier', { period: '2024' });

  async function seenWith(terms) {
    const lender = await newUser();
    await Promise.all([shareWith(lender, id, { periods: ['2025'], ...terms }), newMeasure(lender)]);
    actAs(lender);
    const notes = [
      ...(await list(id)),
      ...(await list(id, { period: '2024' })),
      ...(await list(id, { figure: 'my.secret' })),
    ];
    expect(JSON.stringify(notes)).not.toMatch(new RegExp(`${owner.name}|${owner.id}|"mayChange":true`));
    return notes.map(({ text }) => text);
  }
  expect(await seenWith({ includesPlans: true })).toEqual([]);
  expect(await seenWith({ includesNotes: true })).toEqual(['period', 'figure']);
  expect(await seenWith({ includesNotes: true, includesPlans: true })).toEqual(['period', 'figure', 'plan']);
});

test('an export holds the user’s own notes, without the words of those out of reach', async () => {
  const { id, owner } = await newDossier();
  await add(id, 'By the owner');
  const author = await newMember(owner, 'analyst');
  actAs(author);
  await add(id, 'By me', { figure: 'roe' });
  const exported = async () => (await (await exportAccount()).json()).notes;
  expect(await exported()).toMatchObject([
    { company: 'Công ty Thử', period: '2025', figure: 'roe', text: 'By me' },
  ]);

  await db.member.updateMany({ where: { userId: author.id }, data: { isLimited: true } });
  expect(await exported()).toEqual([
    { company: null, createdAt: expect.any(String), updatedAt: expect.any(String) },
  ]);
});

test('a lender’s note stays in the lender’s workspace, apart from the borrower’s', async () => {
  const { id, owner } = await newDossier();
  await upload(id, { 'plan.csv': PLAN });
  await add(id, 'Ours');
  const [lender, rival] = [await newUser('Anh Minh'), await newUser()];
  const all = { includesNotes: true, includesPlans: true };
  await Promise.all([shareWith(lender, id, all), shareWith(rival, id, all)]);
  const { revision } = await db.company.findUniqueOrThrow({ where: { id } });

  actAs(lender);
  expect(await add(id, 'Doubtful')).toBe('ok');
  expect(await add(id, 'Doubtful variance', { figure: 'netRevenue', isOnPlan: 'true' })).toBe('ok');
  const [theirs, own] = await list(id);
  expect(theirs).toMatchObject({ text: 'Ours', writtenBy: 'borrower', author: null, mayChange: false });
  expect(own).toMatchObject({ text: 'Doubtful', writtenBy: 'lender', author: 'Anh Minh', mayChange: true });
  expect(await outcomeOf(() => deleteNoteAction(id, { id: theirs.id }))).toBe('notFound');
  expect(JSON.stringify(await analyzePlan(id, {}))).not.toContain('Doubtful');

  actAs(await newMember(lender, 'viewer'));
  expect(await texts(id)).toEqual(['Ours', 'Doubtful', 'Doubtful variance']);
  expect(await add(id, 'Not mine to write')).toBe('forbidden');

  for (const other of [owner, rival]) {
    actAs(other);
    expect(await texts(id)).toEqual(['Ours']);
    expect(await outcomeOf(() => editNoteAction(id, { id: own.id, text: 'Fine' }))).toBe('notFound');
    expect(await outcomeOf(() => deleteNoteAction(id, { id: own.id }))).toBe('notFound');
    expect(await eventsOf(other, { subjectId: { in: [own.id, 'notes:write'] } })).toEqual([]);
  }
  expect(await eventsOf(lender, { subjectId: own.id })).toMatchObject([{ action: 'noteAdded' }]);
  expect(await db.company.findUnique({ where: { id } })).toMatchObject({ revision });
});

test('a lender notes only what the share covers, and takes no note to the borrower', async () => {
  const { id, owner } = await newDossier();
  const lender = await newUser();
  await shareWith(lender, id, { periods: ['2025'] });
  const officer = await newMember(lender, 'analyst');
  actAs(officer);
  for (const place of [{ period: '2024' }, { period: '2026' }, { figure: 'roe', isOnPlan: 'true' }])
    expect(await add(id, 'a', place)).toBe('noteOutsideShare');
  expect(await add(id, 'Doubtful')).toBe('ok');
  expect(await texts(id)).toEqual(['Doubtful']);
  expect(await (await exportAccount()).text()).toContain('Doubtful');

  await db.member.updateMany({ where: { userId: officer.id }, data: { workspaceId: owner.workspaceId } });
  expect(await texts(id)).toEqual([]);
  expect(await (await exportAccount()).text()).not.toContain('Doubtful');
});

test('a form that was shown in another workspace is not saved into this one', async () => {
  const { id, owner } = await newDossier();
  const lender = await newUser();
  const send = (workspace) => {
    const form = new FormData();
    for (const [name, value] of Object.entries({ workspace, period: '2025', text: 'Doubtful' }))
      form.set(name, value);
    return outcomeOf(() => addNoteAction(id, form));
  };
  actAs(owner);
  expect(await send(lender.workspaceId)).toBe('workspaceSwitched');
  expect(await texts(id)).toEqual([]);
  expect(await send(owner.workspaceId)).toBe('ok');
});
