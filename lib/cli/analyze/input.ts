import {
  assembleLines,
  openAnalysis,
  Refusal as AnalysisRefusal,
  type Analysis,
  type Lines,
} from '../../core';
import { booksOf, narrowedTo } from '../../core/analysis/analysis';
import { CUMULATIVE_VIEWS, type CumulativeView } from '../../core/statements/periods';
import type { Scenario } from '../../core/statements/statement';
import type { Locale } from '../../i18n/locales';
import { viewWarnings } from '../../i18n/period-notices';
import { describeRefusal } from '../../i18n/refusals';
import { withoutControls } from '../../i18n/problems';
import { importFiles, type Draft, type InputFile } from '../../import';
import type { DraftStatement } from '../../import/draft';
import { decodeText } from '../../import/read/text/decode';
import { Refusal, type Invocation, type OptionSpecs } from '../command';
import { openFile } from '../open-file';
import { parseAnswers, refusalOf, sentenceOf } from './questions';

/** The options of every command that reads statements. */
export const STATEMENT_OPTIONS = {
  settings: { type: 'string' },
  plan: { type: 'string' },
  unit: { type: 'string' },
  period: { type: 'string' },
  view: { type: 'string' },
  answer: { type: 'string', multiple: true },
} as const satisfies OptionSpecs;

type Call = Invocation<typeof STATEMENT_OPTIONS>;

async function importPaths(paths: readonly string[], scenario: Scenario, call: Call): Promise<Draft> {
  const files: InputFile[] = [];
  for (const file of paths) files.push(await openFile(file, call));
  const { unit, period } = call.options;
  const answers = parseAnswers(call.options.answer, call);
  const result = await importFiles(files, { unit, period, scenario, answers, trustStatedUnit: true });
  if (!result.ok) throw refusalOf(result.refusal, result.questions ?? [], call);
  return result.draft;
}

const NOT_JSON = {
  settings: 'analyzeCommand.settingsNotJson',
  drivers: 'forecastCommand.driversNotJson',
} as const;

export async function readJsonFile(
  option: keyof typeof NOT_JSON,
  file: string,
  call: Omit<Invocation, 'options'>,
): Promise<unknown> {
  const { bytes } = await openFile(file, call);
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    throw new Refusal(option, call.t(NOT_JSON[option], { file: withoutControls(file) }));
  }
}

const linesOf = ({ statements }: Draft, scenario: Scenario) =>
  assembleLines(statements.filter((statement) => statement.scenario === scenario));

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A later plan replaces an earlier one figure by figure. Malformed settings pass through, for the analysis to refuse. */
function withPlans(settings: unknown, plans: readonly Lines[]): unknown {
  if (!isObject(settings) || !isObject(settings.plan ?? {})) return settings;
  const plan: Record<string, unknown> = { ...(settings.plan ?? {}) };
  for (const [key, amounts] of plans.flatMap((lines) => Object.entries(lines))) {
    const earlier = plan[key] ?? {};
    if (isObject(earlier)) plan[key] = { ...earlier, ...amounts };
  }
  return { ...settings, plan };
}

function viewOf({ options, t }: Call): CumulativeView | undefined {
  const view = CUMULATIVE_VIEWS.find((each) => each === options.view);
  if (options.view !== undefined && !view) throw new Refusal('view', t('analyzeCommand.badView'));
  return view;
}

/** Turns a refusal of the core into the command's. */
export function orRefuse<Result>(locale: Locale, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AnalysisRefusal)) throw error;
    throw new Refusal(withoutControls(error.key), withoutControls(describeRefusal(error, locale)));
  }
}

const openInView = (lines: Lines, settings: unknown, view: CumulativeView | undefined): Analysis =>
  view
    ? narrowedTo(view, openAnalysis(lines, settings, { mayDerive: () => true }))
    : openAnalysis(lines, settings);

/** The analysis of what a command line names, with the actual statements behind it. */
export async function openStatements(call: Call): Promise<{
  analysis: Analysis;
  view?: CumulativeView;
  statements: DraftStatement[];
  planned: DraftStatement[];
  settings: unknown;
  taxId?: string;
  warnings: string[];
}> {
  const { operands, options, locale, t } = call;
  const view = viewOf(call);
  const settings =
    options.settings === undefined ? {} : await readJsonFile('settings', options.settings, call);
  const drafts = [await importPaths(operands, 'actual', call)];
  const notes: string[] = [];

  if (options.plan !== undefined) {
    const plan = await importPaths([options.plan], 'plan', call);
    const file = withoutControls(options.plan);
    const scenarios = new Set(plan.statements.map(({ scenario }) => scenario));
    if (!scenarios.has('plan')) throw new Refusal('plan', t('analyzeCommand.noPlanInFile', { file }));
    if (scenarios.has('actual')) notes.push(t('analyzeCommand.actualsInPlanFile', { file }));
    drafts.push(plan);
  }

  const plans = drafts.map((draft) => linesOf(draft, 'plan'));
  const withPlan = withPlans(settings, plans);
  const analysis = orRefuse(locale, () => openInView(linesOf(drafts[0]!, 'actual'), withPlan, view));
  const planned = drafts.flatMap(({ statements }) =>
    statements.filter(({ scenario }) => scenario === 'plan'),
  );
  if (planned.length > 0 && ![...booksOf(analysis).plan.keys()].some((id) => analysis.has(id))) {
    notes.push(
      t('analyzeCommand.planWithoutActuals', {
        periods: [...new Set(planned.map(({ period }) => period))].join(', '),
      }),
    );
  }

  const warnings = drafts.flatMap((draft) => draft.warnings).map((problem) => sentenceOf(problem, call));
  return {
    analysis,
    view,
    statements: drafts[0]!.statements.filter(({ scenario }) => scenario === 'actual'),
    planned,
    settings: withPlan,
    taxId: drafts[0]!.taxId,
    warnings: [...(view ? viewWarnings(analysis, view, locale) : []), ...warnings, ...notes],
  };
}
