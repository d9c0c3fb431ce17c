import { readSettings, type LinesByPeriod } from '../core/analysis/settings';
import { toText } from '../core/decimal';
import type { Lines } from '../core/statements/keys';
import type { DraftStatement } from '../import/draft';
import { storedSettings } from '../tabs/company-settings';
import type { ReportSource, SourceStatement } from './source';

function linesOf(byPeriod: LinesByPeriod): Lines {
  const lines: Lines = {};
  for (const [period, amounts] of byPeriod)
    for (const [key, amount] of amounts) (lines[key] ??= {})[period] = toText(amount);
  return lines;
}

const asTexts = (values: Iterable<[string, Parameters<typeof toText>[0]]>) =>
  Object.fromEntries([...values].map(([name, value]) => [name, toText(value)!]));

/** The source of a report on files that were never stored. `settingsInput` is as `openAnalysis` takes it, with the plan's lines. */
export function sourceFromFiles(
  drafts: DraftStatement[],
  settingsInput: unknown,
  about: Pick<ReportSource, 'company' | 'issuer' | 'author' | 'createdAt' | 'worksheets'>,
): ReportSource {
  const { rates, facts, plan, ...choices } = readSettings({
    compareWith: 'priorYear',
    ...(settingsInput as object),
  });
  const stated = drafts.find(({ scope }) => scope)?.scope;
  const scope = stated ?? 'separate';
  const ofScenario = (wanted: DraftStatement['scenario']) =>
    drafts.flatMap(({ scenario, kind, period, form, lines, origin = null, checks }, at): SourceStatement[] =>
      scenario === wanted
        ? [
            {
              id: String(at),
              kind,
              period,
              form,
              lines,
              scope,
              origin,
              planId: null,
              failedChecks: checks.failed,
            },
          ]
        : [],
    );
  return {
    ...about,
    scope,
    isScopeUnknown: !stated,
    statements: ofScenario('actual'),
    planStatements: ofScenario('plan'),
    planLines: linesOf(plan),
    plans: [],
    settings: storedSettings.parse({ ...choices, ...asTexts(Object.entries(rates)) }),
    facts: Object.fromEntries([...facts].map(([period, own]) => [period, asTexts(own)])),
    sharedPeriods: null,
    notes: [],
  };
}
