import type { Problem } from '../import/draft';

export type ErrorCode =
  | 'signedOut'
  | 'badToken'
  | 'malformedBody'
  | 'noStatements'
  | 'notFound'
  | 'forbidden'
  | 'emailTaken'
  | 'wrongCredentials'
  | 'changedMeanwhile'
  | 'unseenVersion'
  | 'nothingNew'
  | 'importRefused';

/** A failure that is the caller's to mend, and safe to show. Any other error is a fault of ours. */
export class AppError extends Error {
  override name = 'AppError';

  constructor(
    readonly code: ErrorCode,
    readonly problem?: Problem,
  ) {
    super(code);
  }
}
