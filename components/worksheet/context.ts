import { createContext, use } from 'react';
import type { Locale } from '@/lib/i18n/locales';
import type { MoneyUnit } from '@/lib/core/methods/method';
import type { Path } from '@/lib/core/methods/refusal';
import type { ResultModel } from '@/lib/worksheets/result';
import type { Contents } from '@/lib/worksheets/start';
import type { Typed } from '@/lib/worksheets/typed';
import type { Wording } from '@/lib/worksheets/wording';

export interface WorksheetState {
  locale: Locale;
  unit: MoneyUnit;
  wording: Wording;
  /** As it would be saved. */
  contents: Contents;
  /** Null while an input is refused. */
  result: ResultModel | null;
  /** By the path of the input, joined with dots. */
  errors: ReadonlyMap<string, string>;
  /** Within a company, where the example's figures must not pass for its own. */
  marksExample: boolean;
  change(path: Path, change: (node: Typed) => Typed): void;
  /** Puts other contents in the form. It can be undone once. */
  replace(contents: Contents): void;
}

export const WorksheetContext = createContext<WorksheetState | null>(null);

export const useWorksheet = (): WorksheetState => use(WorksheetContext)!;
