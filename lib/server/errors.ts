import type { Messages } from '../i18n/translator';
import type { Problem } from '../import/draft';

/** Each code is the key of its text. */
export type ErrorCode = Exclude<keyof Messages['errors'], 'invalid' | 'fault'>;

/** A failure that is the caller's to mend, and safe to show. Any other error is a fault of ours. */
export class AppError extends Error {
  override name = 'AppError';

  constructor(
    readonly code: ErrorCode,
    readonly problem?: Problem,
    /** What the code's text quotes. */
    readonly values?: Record<string, string | number>,
  ) {
    super(code);
  }

  static quoting(code: ErrorCode, values: AppError['values']): AppError {
    return new AppError(code, undefined, values);
  }
}
