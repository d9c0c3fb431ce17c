import type { FormAction } from '../ui/form';

export interface LoanActions {
  save: FormAction;
  close: FormAction;
  remove: FormAction;
  waive: FormAction;
  /** Only where the dossier can be opened. */
  covenants?: { editor: string; remove: FormAction };
}
