export type RefusalCode =
  | 'noLines'
  | 'malformedPeriod'
  | 'notANumber'
  | 'notAnObject'
  | 'unknownSetting'
  | 'unknownFact'
  | 'notAChoice'
  | 'rateOutOfRange'
  | 'negativeFact';

/** Input that cannot be analysed. `key` is the name at fault and `path` leads to it from the top of the input. */
export class Refusal extends Error {
  readonly key: string;

  constructor(
    readonly code: RefusalCode,
    readonly path: readonly string[],
  ) {
    super(`${code}: ${path.join('.')}`);
    this.name = 'Refusal';
    this.key = path.at(-1) ?? code;
  }
}
