import { openAnalysis, Refusal as AnalysisRefusal, reportOf, type Analysis, type Lines } from '../../core';
import type { Locale } from '../../i18n/locales';
import { withoutControls } from '../../i18n/problems';
import { describeRefusal } from '../../i18n/refusals';
import { defineCommand, Refusal } from '../command';
import { readStatementInput, STATEMENT_OPTIONS } from './input';
import { renderAnalysis } from './tables';

/** Forty quarters from a data vendor can have a gap in each. */
const MAX_WARNINGS_SHOWN = 20;

function openOrRefuse(lines: Lines, settings: unknown, locale: Locale): Analysis {
  try {
    return openAnalysis(lines, settings);
  } catch (error) {
    if (!(error instanceof AnalysisRefusal)) throw error;
    throw new Refusal(withoutControls(error.key), withoutControls(describeRefusal(error, locale)));
  }
}

export const command = defineCommand({
  options: STATEMENT_OPTIONS,
  help: (t) => t('analyzeCommand.help'),
  async run(call) {
    const { json, locale, t, print, warn } = call;
    const { lines, settings, warnings } = await readStatementInput(call);
    const analysis = openOrRefuse(lines, settings, locale);
    print(json ? JSON.stringify({ ...reportOf(analysis), warnings }) : renderAnalysis(analysis, locale));

    // After the tables, where they are still on the screen.
    const shown = json ? warnings : warnings.slice(0, MAX_WARNINGS_SHOWN);
    for (const text of shown) warn(t('analyzeCommand.warning', { text }));
    const count = warnings.length - shown.length;
    if (count > 0) warn(t('analyzeCommand.moreWarnings', { count }));
  },
});
