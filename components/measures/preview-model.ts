import { figureOf, referenceTo } from '@/lib/core/explain/figure';
import { namesIn } from '@/lib/core/formula/tree';
import { typeOfName } from '@/lib/core/analysis/definitions';
import type { FaultInWords } from '@/lib/i18n/formula-language';
import type { Locale } from '@/lib/i18n/locales';
import type { tryMeasure } from '@/lib/server/measures/try-measure';
import { figureCell, labelOf, periodColumns, tablePeriods } from '@/lib/tabs/cells';
import { createView, type View } from '@/lib/tabs/view';
import type { TableModel } from '@/lib/display/table-model';

export interface PreviewModel {
  fault?: FaultInWords;
  words?: string;
  table?: TableModel;
}

/** The result over the last few periods, above the figures that it is made of. */
function previewTable(view: View, name: string): TableModel {
  const { formula } = view.figures.definitionOf(name)!;
  const periods = tablePeriods(view);
  const inputs = namesIn(formula).filter((each) => (typeOfName(each) ?? 'number') === 'number');
  return {
    caption: view.t('measures.preview.title'),
    corner: view.t('common.item'),
    columns: periodColumns(view, periods),
    rows: [
      {
        label: labelOf(view, name),
        isBold: true,
        // What is not yet saved has no name to be traced by, but its formula can be.
        cells: periods.map((each) => ({
          ...figureCell(view, name, each),
          trace: referenceTo(figureOf(formula, each)),
        })),
      },
      ...inputs.map((input) => ({
        label: labelOf(view, input),
        depth: 1,
        cells: periods.map((each) => figureCell(view, input, each)),
      })),
    ],
  };
}

export function previewModel(
  { fault, words, tried }: Awaited<ReturnType<typeof tryMeasure>>,
  locale: Locale,
): PreviewModel {
  if (!tried?.dossier.analysis) return { fault, words };
  return {
    words,
    table: previewTable(createView(tried.dossier, tried.dossier.analysis, {}, locale), tried.name),
  };
}
