import { reportOf } from '../../core';
import { defineCommand } from '../command';
import { openStatements, STATEMENT_OPTIONS } from './input';
import { renderAnalysis } from './tables';

/** Forty quarters from a data vendor can have a gap in each. */
const MAX_WARNINGS_SHOWN = 20;

export const command = defineCommand({
  options: STATEMENT_OPTIONS,
  help: (t) => t('analyzeCommand.help'),
  async run(call) {
    const { json, locale, t, print, warn } = call;
    const { analysis, view, warnings } = await openStatements(call);
    print(
      json ? JSON.stringify({ ...reportOf(analysis), warnings }) : renderAnalysis(analysis, locale, view),
    );

    // After the tables, where they are still on the screen.
    const shown = json ? warnings : warnings.slice(0, MAX_WARNINGS_SHOWN);
    for (const text of shown) warn(t('analyzeCommand.warning', { text }));
    const count = warnings.length - shown.length;
    if (count > 0) warn(t('analyzeCommand.moreWarnings', { count }));
  },
});
