import { assembleLines } from '../core/statements/assemble';
import type { Lines } from '../core/statements/keys';
import type { Scenario, Statement } from '../core/statements/statement';
import { describeProblem } from '../i18n/problems';
import { localeOf, type Language, type Refused } from './result';

export interface ImportOptions extends Language {
  /** Dong per unit, such as 1000000, for the files that state no unit. */
  unit?: number | string;
  /** Such as `2025` or `2025-Q3`, for a statement that names no period. */
  period?: string;
  /** What a column is when its header says neither. The default is `actual`. */
  scenario?: Scenario;
  /** By the `key` of a question. */
  answers?: Record<string, string>;
}

export interface Imported {
  /** The actual figures, as `analyze` takes them. */
  lines: Lines;
  /** The planned figures, for `settings.plan`. */
  plan: Lines;
  /** Every line as it was filed, with its cell. */
  statements: (Statement & { scenario: Scenario })[];
  warnings: string[];
}

/** Something that the files leave open. Call again with its answer in `options.answers`. */
export interface Question {
  key: string;
  message: string;
  /** The likely answers, best first. */
  choices: string[];
}

/** Reads one company's files. One refused file refuses them all. */
export async function importStatements(
  files: readonly { name: string; bytes: Uint8Array }[],
  options: ImportOptions = {},
): Promise<({ ok: true } & Imported) | (Refused & { questions: Question[] })> {
  const locale = localeOf(options);
  if (
    !Array.isArray(files) ||
    !files.every((file) => typeof file?.name === 'string' && file.bytes instanceof Uint8Array)
  )
    throw new TypeError('files must be an array of { name: string, bytes: Uint8Array }.');
  const { unit, period, scenario, answers } = options;
  if (scenario !== undefined && scenario !== 'actual' && scenario !== 'plan')
    throw new TypeError('options.scenario must be "actual" or "plan".');

  // The file readers are large, and a program that only analyses need not load them.
  const { importFiles } = await import('../import');
  const result = await importFiles(files, {
    unit: unit?.toString(),
    period: period?.toString(),
    scenario,
    answers,
    trustStatedUnit: true,
  });
  if (!result.ok) {
    const { refusal, questions = [] } = result;
    return {
      ok: false,
      refused: refusal.needs ?? (questions.length > 0 ? 'answer' : refusal.code),
      message: describeProblem(refusal, locale),
      questions: questions.map(({ key, problem, choices }) => ({
        key,
        message: describeProblem(problem, locale),
        choices,
      })),
    };
  }

  const { statements, warnings } = result.draft;
  const linesOf = (side: Scenario) => assembleLines(statements.filter((each) => each.scenario === side));
  return {
    ok: true,
    lines: linesOf('actual'),
    plan: linesOf('plan'),
    statements: statements.map(({ kind, period, scenario, form, lines }) => ({
      kind,
      period,
      scenario,
      form,
      lines,
    })),
    warnings: warnings.map((warning) => describeProblem(warning, locale)),
  };
}
