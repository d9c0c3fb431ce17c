import type { FormAction } from '../ui/form';

export interface LoanActions {
  save: FormAction;
  close: FormAction;
  remove: FormAction;
  waive: FormAction;
  /** The page that asks the borrower for statements. */
  requests?: string;
  /** Only where the dossier can be opened. */
  covenants?: { editor: string; remove: FormAction };
}
