import type { Locale } from '../i18n/locales';
import type { Translator } from '../i18n/translator';

export type OptionSpecs = Record<string, { type: 'string' | 'boolean'; short?: string; multiple?: boolean }>;

export type OptionValues<Specs extends OptionSpecs> = {
  [Name in keyof Specs]?: Specs[Name] extends { multiple: true }
    ? string[]
    : { string: string; boolean: boolean }[Specs[Name]['type']];
};

export interface Invocation<Specs extends OptionSpecs = OptionSpecs> {
  /** The arguments that are not options, such as file names. */
  operands: string[];
  options: OptionValues<Specs>;
  json: boolean;
  locale: Locale;
  t: Translator;
  /** Writes a line of the result to standard output. */
  print(text: string): void;
  /** Writes a warning or a line of progress to standard error. */
  warn(text: string): void;
}

/** A module under `lib/cli` exports one as `command`; `main.ts` lists it. */
export interface Command<Specs extends OptionSpecs = OptionSpecs> {
  /** Its own options. Every command also has --json, --lang, --help and --version. */
  options: Specs;
  /** Its usage and its own options. The common ones are added below. */
  help(t: Translator): string;
  /** Returning is exit status 0, throwing a `Refusal` is 2, and throwing anything else is 1. */
  run(invocation: Invocation<Specs>): Promise<void>;
}

export const defineCommand = <const Specs extends OptionSpecs>(command: Command<Specs>): Command<Specs> =>
  command;

/** Something that the user can put right, as opposed to a fault of ours. */
export class Refusal extends Error {
  /**
   * @param refused the cause, or the input key at fault, for scripts
   * @param message the same in the user's language
   */
  constructor(
    readonly refused: string,
    message: string,
  ) {
    super(message);
  }
}
