import { reportOf } from '../../core';
import { defineCommand } from '../command';
import { openStatements, STATEMENT_OPTIONS } from './input';
import { renderAnalysis } from './tables';
import { printWarnings } from './warnings';

export const command = defineCommand({
  options: STATEMENT_OPTIONS,
  help: (t) => t('analyzeCommand.help'),
  async run(call) {
    const { json, locale, print } = call;
    const { analysis, view, warnings } = await openStatements(call);
    print(
      json ? JSON.stringify({ ...reportOf(analysis), warnings }) : renderAnalysis(analysis, locale, view),
    );

    // After the tables, where they are still on the screen.
    printWarnings(warnings, call);
  },
});
