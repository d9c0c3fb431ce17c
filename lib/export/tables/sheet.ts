import type { TableModel } from '../../display/table-model';
import type { Locale } from '../../i18n/locales';

/** What one copy or one downloaded file holds. */
export interface Sheet {
  locale: Locale;
  title: string;
  /** Under the title, a line each: the company and the period, the unit, a worksheet's answer. */
  details: string[];
  /** One whose caption is not the title gets it as a heading. */
  tables: TableModel[];
  notes: string[];
  words: { code: string; remarks: string; estimate: string };
}
