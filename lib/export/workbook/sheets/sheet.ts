import type { PeriodFigures } from '../../../core/analysis/period-figures';
import type { Column } from '../../../display/table-model';
import { sideName } from '../../../i18n/figures';
import { forecastCaution } from '../../../tabs/scenario-notices';
import type { Cell } from '../model/cells';
import type { Model } from '../model/model';

export interface SheetRow {
  label: string;
  code?: string;
  depth?: number;
  isBold?: boolean;
  /** One for each column; none in a heading. */
  cells?: (Cell | string | undefined)[];
  remark?: string;
}

/** Any sheet but the report: one table under a frozen header. */
export interface Sheet {
  name: string;
  title: string;
  notes: string[];
  /** The headings of the column of codes and, if there is one, of remarks. */
  codes: string;
  remarks?: string;
  columns: Column[];
  rows: SheetRow[];
  /** It holds statements, which Candoi can import again. */
  isImported?: boolean;
  /** Shows amounts as whole dong, and `gaps` also marks any that is not nil. */
  amounts?: 'dong' | 'gaps';
}

/** Newest first, as the report has them. */
export const shownPeriods = ({ view }: Model): PeriodFigures[] => view.history.toReversed();

export const periodColumns = (
  { view: { format } }: Model,
  periods: PeriodFigures[],
  group?: string,
): Column[] =>
  periods.map((each) => ({
    label: each.side === 'actual' ? format.shortPeriod(each.id) : sideName(each, format),
    group,
  }));

export const resultNotes = ({ view }: Model): string[] => [
  ...(view.figures.isForecast ? [forecastCaution(view)!] : []),
  `${view.t('workbook.amountsIn', { unit: view.format.scaleName })} ${view.t('workbook.dash')}`,
];

export const underHeading = (label: string, rows: SheetRow[]): SheetRow[] =>
  rows.length > 0 ? [{ label }, ...rows] : [];

export const cellsOn = ({ rows }: Sheet): Cell[] =>
  rows.flatMap(({ cells = [] }) => cells.filter((cell) => typeof cell === 'object'));
