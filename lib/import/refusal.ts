import type { Problem } from './draft';
import type { ProblemCode } from './problem-codes';

export type Details = Omit<Problem, 'code'>;

/** Stages report what is odd but readable through this, and go on. */
export type Warn = (code: ProblemCode, details: Details) => void;

/** Ends an import from any stage; `importFiles` turns it into its result. */
export class ImportRefusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

export function refuse(code: ProblemCode, details: Details = {}): never {
  throw new ImportRefusal({ code, ...details });
}
