import { z } from 'zod';
import { SCOPES } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { subjectInWords } from '../../i18n/note-subject';
import type { CompanyAccess } from '../access/gate';
import { record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { readDossier } from '../dossier/read-dossier';
import { AppError } from '../errors';
import type { Note } from '../generated/client';
import { isId } from '../ids';
import { messageField } from '../requests/fields';
import { mayChange } from './read-notes';

type Writer = CompanyAccess<'notes:write'>;

export const MOST_NOTES_OF_A_PERIOD = 200;

export const noteText = messageField.pipe(z.string('required'));

/** Writers take turns. The company's revision stays, because no figure depends on a note. */
const changeNotes = ({ company }: Writer, change: (tx: Transaction) => Promise<void>) =>
  db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`notes ${company.id}`}, 0))`;
    await change(tx);
  });

const about = ({ id, figure }: Note, locale: Locale) => ({
  subjectId: id,
  ...(figure && { subject: subjectInWords(figure, locale) }),
});

const audited = ({ period, text }: Note) => ({ notePeriod: period, noteText: text });

async function noteToChange(tx: Transaction, access: Writer, id: string): Promise<Note> {
  const where = { id, companyId: access.company.id, workspaceId: access.workspaceId };
  const note = isId(id) && (await tx.note.findFirst({ where }));
  if (!note) throw new AppError('notFound');
  if (!mayChange(access, note)) throw new AppError('noteOfAnother');
  return note;
}

/** A share also covers what is added up from its periods, such as the year of four shared quarters. */
async function isCovered(access: Writer, period: string, isOnPlan: boolean): Promise<boolean> {
  const { grant } = access;
  if (!grant) return true;
  if (isOnPlan && !grant.includesPlans) return false;
  if (grant.periods.includes(period)) return true;
  for (const scope of SCOPES) if ((await readDossier(access, { scope })).analysis?.has(period)) return true;
  return false;
}

/** `figure` is null for the whole period, and undefined for a figure that the dossier does not have. */
export async function addNote(
  access: Writer,
  { figure, period, isOnPlan, text }: Pick<Note, 'period' | 'isOnPlan' | 'text'> & { figure?: string | null },
  locale: Locale,
): Promise<void> {
  if (!(await isCovered(access, period, isOnPlan))) throw new AppError('noteOutsideShare');
  if (figure === undefined) throw new AppError('noteWithoutFigure');
  const where = { companyId: access.company.id, workspaceId: access.workspaceId, period };
  await changeNotes(access, async (tx) => {
    if ((await tx.note.count({ where })) >= MOST_NOTES_OF_A_PERIOD)
      throw AppError.quoting('tooManyNotes', { most: MOST_NOTES_OF_A_PERIOD });
    const now = new Date();
    const note = await tx.note.create({
      data: { ...where, figure, isOnPlan, text, authorId: access.userId, createdAt: now, updatedAt: now },
    });
    await record(tx, access, { action: 'noteAdded', ...about(note, locale), after: audited(note) });
  });
}

export const editNote = (access: Writer, { id, text }: Pick<Note, 'id' | 'text'>, locale: Locale) =>
  changeNotes(access, async (tx) => {
    const before = await noteToChange(tx, access, id);
    if (before.text === text) return;
    const after = await tx.note.update({ where: { id }, data: { text, updatedAt: new Date() } });
    await record(tx, access, {
      action: 'noteChanged',
      ...about(after, locale),
      before: { noteText: before.text },
      after: audited(after),
    });
  });

export const deleteNote = (access: Writer, { id }: Pick<Note, 'id'>, locale: Locale) =>
  changeNotes(access, async (tx) => {
    const note = await noteToChange(tx, access, id);
    await tx.note.delete({ where: { id } });
    await record(tx, access, { action: 'noteDeleted', ...about(note, locale), before: audited(note) });
  });
