import { z } from 'zod';
import { filedKeyOf, isOwnName, typeOfName } from '@/lib/core/analysis/definitions';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { figureOf, referenceTo } from '@/lib/core/explain/figure';
import { STATEMENT_KINDS, type StatementKind } from '@/lib/core/statements/keys';
import { parsePeriod } from '@/lib/core/statements/periods';
import { createFormat } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locales';
import { nameOf } from '@/lib/i18n/names';
import { rowSubject, subjectInWords } from '@/lib/i18n/note-subject';
import type { StoredNote } from '@/lib/server/notes/read-notes';
import { viewQuerySchema, type View } from '@/lib/tabs/view';
import { nameRowsIn, readRows, type ReadFiled } from '@/lib/tabs/statement-rows';

/** Where notes are: a period, or one figure of it, in the view that the reader has chosen. */
export const placeSchema = viewQuerySchema.extend({
  period: z.string().refine(parsePeriod, 'other'),
  figure: z.string().max(200, 'tooLong').optional(),
});

export type Place = z.output<typeof placeSchema>;

/** The dossier is opened only when a note needs it, since most pages have none. */
export interface NotesReader {
  openView(): Promise<View | null>;
  readFiled: ReadFiled;
}

async function rowsWithSubjects(view: View, kind: StatementKind, figures: PeriodFigures, read: ReadFiled) {
  const rows = await readRows(view, kind, [figures], read);
  return rows.map((row, position) => {
    const namesakes = rows.slice(0, position).filter(({ line }) => line.label === row.line.label);
    return { ...row, subject: rowSubject(kind, row.line.label, namesakes.length) };
  });
}

/** What the notes of a place are stored under. Null for a whole period; undefined when there is no such figure. */
export async function subjectOf({ period, figure }: Place, { openView, readFiled }: NotesReader) {
  if (!figure) return null;
  if (!isOwnName(figure)) return typeOfName(figure) === 'number' ? (filedKeyOf(figure) ?? figure) : undefined;
  const view = await openView();
  if (!view) return undefined;
  await nameRowsIn(view, [`${figure}~${period}`], readFiled);
  const own = view.figures.ownName(figure);
  if (!own?.row) return own && figure;
  const { kind, positions } = own.row;
  const figures = view.analysis.get(period);
  const rows = figures ? await rowsWithSubjects(view, kind, figures, readFiled) : [];
  return rows.find((row) => [...row.positions].some(([id, at]) => positions.get(id) === at))?.subject;
}

/** A note on the plan opens the variance, or the planned figure while there is no actual one. */
function traceOf(name: string, { period, isOnPlan }: StoredNote, { books }: PeriodFigures) {
  const [actual, plan] = [books.actual.get(period), isOnPlan ? books.plan.get(period) : undefined];
  if (actual && plan) return referenceTo(figureOf(name, actual, 'change', plan));
  const figures = plan ?? actual;
  return figures && referenceTo(figureOf(name, figures));
}

export interface ShownNote extends StoredNote {
  /** Its figure, in a list of several. One that the dossier no longer has keeps its label and has no trace. */
  about?: { label: string; trace?: string };
}

async function withFigures(notes: StoredNote[], period: string, locale: Locale, reader: NotesReader) {
  const view = notes.some(({ figure }) => figure) ? await reader.openView() : null;
  const figures = view?.analysis.get(period);
  const rowNames = new Map<string, string>();
  for (const kind of STATEMENT_KINDS)
    if (view && figures && notes.some(({ figure }) => figure?.startsWith(`row.${kind} `)))
      for (const { subject, name } of await rowsWithSubjects(view, kind, figures, reader.readFiled))
        rowNames.set(subject, name);

  return notes.map((note): ShownNote => {
    if (!note.figure) return note;
    const name = rowNames.get(note.figure) ?? note.figure;
    const about =
      view && (typeOfName(name) || view.figures.ownName(name))
        ? { label: nameOf(name, locale, view.figures), trace: traceOf(name, note, view.figures) }
        : { label: subjectInWords(note.figure, locale) };
    return { ...note, about };
  });
}

/** One figure's notes; or all those of a period, its own first. */
export async function notesModel(notes: StoredNote[], place: Place, locale: Locale, reader: NotesReader) {
  const periodName = createFormat(locale).period(place.period);
  if (place.figure) {
    const subject = notes.length > 0 && (await subjectOf(place, reader));
    return { periodName, notes: notes.filter(({ figure }) => figure === subject) };
  }
  const ordered = notes.toSorted((a, b) => Number(a.figure !== null) - Number(b.figure !== null));
  return { periodName, notes: await withFigures(ordered, place.period, locale, reader) };
}

export type NotesModel = Awaited<ReturnType<typeof notesModel>>;
