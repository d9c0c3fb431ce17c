import type { Cell, Row, TableModel } from '../../display/table-model';
import type { Locale } from '../../i18n/locales';

export interface SheetRow extends Row {
  /** `isText` keeps a name such as "100" from becoming a number. */
  cells: (Cell & { isText?: boolean })[];
}

export interface SheetTable extends TableModel {
  rows: SheetRow[];
}

/** What one copy or one downloaded file holds. */
export interface Sheet {
  locale: Locale;
  title: string;
  /** Under the title, a line each: the company and the period, the unit, a worksheet's answer. */
  details: string[];
  /** One whose caption is not the title gets it as a heading. */
  tables: SheetTable[];
  notes: string[];
  words: { code: string; remarks: string; estimate: string };
}
