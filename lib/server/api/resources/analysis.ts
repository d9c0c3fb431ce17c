import { z } from 'zod';
import { typeOfName } from '../../../core/analysis/definitions';
import { explanationOf, SIDES } from '../../../core/explain/explanation';
import { METHODS } from '../../../core/formula/attribute';
import { readFiledStatements } from '../../versions/read-versions';
import { analysisQuery, openAsked } from '../asked-analysis';
import { companyReport, reportQuery } from '../company-report';
import { cellSource, decimal, period, warnings } from '../fields';
import { inCompany, operation } from '../operation';
import { decomposition, reason, report } from '../report-schema';
import { shownSource } from './statements';

const explanation = z
  .object({
    value: decimal.nullable(),
    reason: reason.nullable().describe('Why the value is null.'),
    formula: z.string(),
    inputs: z
      .array(
        z.object({
          key: z.string(),
          period,
          value: decimal.nullable(),
          origin: z.enum(['cell', 'derived', 'fact', 'setting', 'missing', 'forecast']),
          source: cellSource.nullable(),
        }),
      )
      .describe('The lines, facts and settings at the bottom of the formula.'),
    change: decomposition.nullable(),
    warnings,
  })
  .meta({ id: 'Explanation' });

export const analysis = [
  operation({
    id: 'getReport',
    route: 'GET /companies/{id}/report',
    notes: 'What `candoi analyze --json` prints, with the company’s settings, facts and plans.',
    gate: inCompany('company:read'),
    query: reportQuery,
    reply: report,
    run: ({ access, query, locale }) => companyReport(access, query, locale),
  }),
  operation({
    id: 'getExplanation',
    route: 'GET /companies/{id}/explanation',
    notes: 'What `candoi explain --json` prints.',
    gate: inCompany('company:read'),
    query: z.object({
      metric: z
        .string()
        .refine((name) => typeOfName(name) === 'number', 'metric')
        .describe('The id of a metric, such as `roe`, or the key of a line.'),
      period,
      against: z.enum(SIDES).default('base').describe('What `change` compares with.'),
      method: z.enum(METHODS).default('chain').describe('How the change is split among its factors.'),
      ...analysisQuery.shape,
    }),
    reply: explanation,
    async run({ access, query, locale }) {
      const { figuresOf, statementIds, warnings } = await openAsked(access, query, locale);
      const figures = figuresOf(query.period, 'period');
      const filed = await readFiledStatements(access, statementIds);
      const explained = explanationOf(query.metric, figures, [...filed.values()], query);
      const inputs = explained.inputs.map((input) => ({ ...input, source: shownSource(input.source) }));
      return { ...explained, inputs, warnings };
    },
  }),
];
