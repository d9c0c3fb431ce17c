'use server';

import { z } from 'zod';
import { createView } from '@/lib/tabs/view';
import { notesModel, placeSchema, subjectOf, type NotesReader, type Place } from '@/components/notes/model';
import type { Locale } from '@/lib/i18n/locales';
import { passCompanyGate, type CompanyAccess } from '@/lib/server/access/gate';
import { companyAction } from '@/lib/server/doors/action';
import { openDossier } from '@/lib/server/dossier/read-dossier';
import { checkbox } from '@/lib/server/fields';
import { readNotes } from '@/lib/server/notes/read-notes';
import { addNote, deleteNote, editNote, noteText } from '@/lib/server/notes/write-notes';
import { readFiledStatements } from '@/lib/server/versions/read-versions';

const readerFor = (access: CompanyAccess<'company:read'>, place: Place, locale: Locale): NotesReader => ({
  async openView() {
    const dossier = await openDossier(access, place);
    return dossier.analysis && createView(dossier, dossier.analysis, place, locale);
  },
  readFiled: (ids) => readFiledStatements(access, ids),
});

export const listNotes = companyAction('company:read', placeSchema, async (access, place, locale) =>
  notesModel(await readNotes(access, [place.period]), place, locale, readerFor(access, place, locale)),
);

export const addNoteAction = companyAction(
  'notes:write',
  placeSchema.extend({ isOnPlan: checkbox, text: noteText }),
  async (access, note, locale) => {
    const reader = readerFor(await passCompanyGate('company:read', access.company.id), note, locale);
    return addNote(access, { ...note, figure: await subjectOf(note, reader) }, locale);
  },
);

export const editNoteAction = companyAction(
  'notes:write',
  z.object({ id: z.string(), text: noteText }),
  editNote,
);

export const deleteNoteAction = companyAction('notes:write', z.object({ id: z.string() }), deleteNote);
