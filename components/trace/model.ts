import { z } from 'zod';
import { filedKeyOf, typeOfName } from '@/lib/core/analysis/definitions';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import {
  figureOf,
  LONGEST_REFERENCE,
  readReference,
  referenceTo,
  unitOfFigure,
  valueOf,
  type Figure,
} from '@/lib/core/explain/figure';
import { METHODS } from '@/lib/core/formula/attribute';
import { spellOut } from '@/lib/core/formula/spell-out';
import { usesOf } from '@/lib/core/formula/trace';
import { numberOrNull } from '@/lib/core/formula/value';
import { isLineKey, kindOfKey } from '@/lib/core/statements/keys';
import {
  figureName,
  figureText,
  formulaBehind,
  formulaNumbers,
  formulaWords,
  sideName,
} from '@/lib/i18n/figures';
import { meaningOf } from '@/lib/i18n/meanings';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { figureCell } from '@/lib/tabs/cells';
import { forecastCaution } from '@/lib/tabs/scenario-notices';
import { viewQuerySchema, type View } from '@/lib/tabs/view';
import { nameRowsIn } from '@/lib/tabs/statement-rows';
import { LONGEST_TRAIL } from './address';
import { namesUsedBy, reasonFor, remediesOf } from './missing-model';
import { exactText, sourceOf, type SourceReader } from './source-model';
import { whyModel } from './why-model';

export const traceQuerySchema = viewQuerySchema.extend({
  trail: z.array(z.string().max(LONGEST_REFERENCE)).max(LONGEST_TRAIL).catch([]),
  against: z.string().optional().catch(undefined),
  method: z.enum(METHODS).optional().catch(undefined),
});

function meaning({ locale, t }: View, { subject, figures, aspect }: Figure): string | null {
  if (aspect !== undefined) return t(`aspects.${typeof aspect === 'number' ? 'effect' : aspect}.meaning`);
  if (subject.type !== 'name') return t('trace.part');
  const key = filedKeyOf(subject.name) ?? subject.name;
  const kind = isLineKey(key) ? kindOfKey(key) : figures.ownName(key)?.row?.kind;
  return (
    meaningOf(key, locale, figures) ??
    (kind
      ? t(figures.isForecast ? 'forecastView.trace.line' : 'trace.line', {
          statement: lowerFirst(t(`kinds.${kind}`)),
        })
      : null)
  );
}

function inputRow(
  { format, locale, t }: View,
  name: string,
  figures: PeriodFigures,
  prefix = '',
  isOmitted = false,
) {
  const figure = figureOf(name, figures.itself);
  return {
    label: prefix + nameOf(name, locale, figures),
    side: sideName(figures, format),
    text: isOmitted ? t('trace.omitted') : figureText(figure, format),
    trace: referenceTo(figure),
  };
}

function formulaInputs(view: View, figure: Figure) {
  const behind = formulaBehind(figure);
  if (!behind) return [];
  const inputs = numberOrNull(valueOf(figure))
    ? spellOut(behind.formula, behind.context).inputs
    : usesOf(behind.formula, behind.context).map((use) => ({ ...use, isOmitted: false }));
  const rows = inputs.flatMap(({ name, context, isOmitted }) =>
    typeof context.value(name) === 'object' && typeOfName(name) !== 'condition'
      ? inputRow(view, name, context, '', isOmitted)
      : [],
  );
  return [...new Map(rows.map((row) => [row.trace, row])).values()];
}

/** The last figure of a trail, from its meaning down to its cell. Null when the dossier has no such figure. */
export async function traceModel(view: View, query: z.output<typeof traceQuerySchema>, reader: SourceReader) {
  const { format } = view;
  await nameRowsIn(view, query.trail, reader.readFiled);
  const trail = query.trail.map((reference) => readReference(reference, view.figures.books));
  const figure = trail.pop();
  if (!figure) return null;

  const { subject, figures, aspect } = figure;
  const value = numberOrNull(valueOf(figure));
  const name = aspect === undefined && subject.type === 'name' ? subject.name : null;
  const source =
    value && name && !figures.definitionOf(name) ? await sourceOf(view, name, figures, reader) : null;
  const cells = value ? namesUsedBy(figure).map((use) => figureCell(view, use.name, use.context)) : [];
  const hasSigns = source !== null && source.addends.length > 1;
  const text = figureText(figure, format);
  const exact = value && unitOfFigure(figure) === 'amount' ? exactText(view, value) : null;
  return {
    reference: referenceTo(figure),
    trail: trail.map((each) => (each ? figureName(each, format) : '…')),
    title: figureName(figure, format),
    side: sideName(figures, format),
    text,
    exact: exact === text ? null : exact,
    meaning: meaning(view, figure),
    isEstimate: cells.some((cell) => cell.isEstimate),
    notes: value ? [...new Set(cells.flatMap((cell) => cell.notes ?? []))] : [reasonFor(view, figure)!],
    remedies: remediesOf(view, figure),
    words: formulaWords(figure, format),
    numbers: formulaNumbers(figure, format),
    origin: source?.origin ?? null,
    cells: source?.cells ?? [],
    drivers: source?.drivers ?? [],
    forecast: figures.isForecast ? forecastCaution(view) : null,
    inputs: source
      ? source.addends.map((each) =>
          inputRow(view, each.name, each.figures, hasSigns && each.sign ? (each.sign > 0 ? '+ ' : '− ') : ''),
        )
      : formulaInputs(view, figure),
    why: whyModel(view, figure, query),
    notesOn:
      subject.type === 'name' && !figures.isForecast
        ? {
            period: figures.address.split('.')[0]!,
            figure: subject.name,
            isOnPlan: [figures, figure.other].some(
              (each) => each?.side === 'plan' || each?.side === 'outlook',
            ),
          }
        : null,
  };
}

export type TraceModel = NonNullable<Awaited<ReturnType<typeof traceModel>>>;
