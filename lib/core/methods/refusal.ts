import type { Decimal } from './maths/numbers';

export type Path = readonly (string | number)[];

/** What is wrong with an input. `code` is the key of a text: a common one, or one of the method's `refusals`. */
export interface Fault {
  path: Path;
  code: string;
  values?: Record<string, Decimal | number | string>;
}

export class InputRefusal extends Error {
  override name = 'InputRefusal';

  constructor(readonly faults: [Fault, ...Fault[]]) {
    super(`${faults[0].code}: ${faults[0].path.join('.')}`);
  }

  /** The top-level input at fault. */
  get key(): string {
    return String(this.faults[0].path[0] ?? 'input');
  }
}

/** The deeper the path, the closer the form puts its mark. */
export function refuse(at: string | Path, code: string, values?: Fault['values']): never {
  throw new InputRefusal([{ path: typeof at === 'string' ? [at] : at, code, values }]);
}

/** For an input that only some choices need. */
export const required = <T>(value: T | null, at: string | Path): T => value ?? refuse(at, 'required');
