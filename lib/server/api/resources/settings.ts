import { z } from 'zod';
import { capmCostOfEquity } from '../../../core/analysis/capm';
import { FACTS, isRate, isSignedFact, SETTING_CHOICES, type Fact } from '../../../core/analysis/settings';
import { Decimal, toText } from '../../../core/decimal';
import { parsePeriod } from '../../../core/statements/periods';
import type { CompanySettings } from '../../../tabs/company-settings';
import { settingsOf } from '../../dossier/company-settings';
import { readDossier, type Reached } from '../../dossier/read-dossier';
import { saveSettings } from '../../dossier/save-settings';
import type { Company } from '../../generated/client';
import { decimal, givenDecimal, givenRate, period, seenRevision } from '../fields';
import { inCompany, operation, type Voice } from '../operation';
import { pageOf, pageQuery, pageReply } from '../paging';
import { missing, refusedField } from '../refusal';
import { changedCompany } from './companies';

const settingsShape = (rate: z.ZodString, beta: z.ZodString) => ({
  balanceBasis: z.enum(SETTING_CHOICES.balanceBasis),
  daysInYear: z.literal(SETTING_CHOICES.daysInYear),
  compareWith: z.enum(SETTING_CHOICES.compareWith).describe('The base of quarters and months on the pages.'),
  waccWeights: z.enum(SETTING_CHOICES.waccWeights),
  taxRate: rate,
  vatRate: rate,
  costOfEquity: rate.nullable(),
  costOfDebt: rate.nullable(),
  capm: z
    .strictObject({ riskFreeRate: rate, beta, marketPremium: rate })
    .nullable()
    .describe('What the cost of equity is built from, if it is. Setting these sets `costOfEquity`.'),
  varianceThreshold: rate.describe('A variance asks for a note when it is over this share of its plan.'),
  varianceFloor: rate.describe('It must also be at least this share of revenue.'),
});

const settingsReply = z
  .object({ ...settingsShape(decimal, decimal), revision: z.int().describe('The company’s.') })
  .meta({ id: 'Settings', description: 'Rates are fractions.' });

const settingsChange = z
  .strictObject(settingsShape(givenRate, givenDecimal()))
  .partial()
  .extend({ revision: seenRevision });

/** These two are stored as percentages, and every rate of the API is a fraction. */
const IN_PERCENT = ['varianceThreshold', 'varianceFloor'] as const;

function rescaled<T extends Partial<CompanySettings>>(given: T, factor: string): T {
  const changed = IN_PERCENT.flatMap((name) =>
    given[name] === undefined ? [] : [[name, toText(new Decimal(given[name]).times(factor))]],
  );
  return { ...given, ...Object.fromEntries(changed) };
}

const shown = (company: Company) => ({
  ...rescaled(settingsOf(company), '0.01'),
  revision: company.revision,
});

/** The cost of equity is either given or built, so that the stored inputs always explain it. */
function withCostOfEquity(given: Partial<CompanySettings>, { t }: Voice): Partial<CompanySettings> {
  if (!given.capm) return given.costOfEquity === undefined ? given : { ...given, capm: null };
  const built = new Decimal(capmCostOfEquity(given.capm));
  if (built.lt(0) || built.gte(1)) throw refusedField(['capm', 'beta'], t('invalid.capm'));
  if (given.costOfEquity && !built.eq(given.costOfEquity))
    throw refusedField(['costOfEquity'], t('api.differsFromCapm', { built: toText(built) }));
  return { ...given, costOfEquity: toText(built) };
}

const facts = z
  .object({ period, values: z.record(z.string(), decimal).describe('By the name of the fact.') })
  .meta({
    id: 'Facts',
    description: 'What the statements do not hold, such as the share price, for one period.',
  });

function givenFact(fact: Fact) {
  if (isRate(fact)) return givenRate;
  return givenDecimal().refine((text) => isSignedFact(fact) || !text.startsWith('-'), 'negative');
}

const factsOf = async (access: Reached) => (await readDossier(access, { isFiledOnly: true })).facts;

function findPeriod(_: unknown, { period }: { period: string }): string {
  if (!parsePeriod(period)) throw missing('period');
  return period;
}

export const settings = [
  operation({
    id: 'getSettings',
    route: 'GET /companies/{id}/settings',
    gate: inCompany('workspace:read'),
    reply: settingsReply,
    run: ({ access }) => shown(access.company),
  }),
  operation({
    id: 'updateSettings',
    route: 'PATCH /companies/{id}/settings',
    notes: 'A field that is left out stays as it is.',
    gate: inCompany('settings:write'),
    json: settingsChange,
    reply: settingsReply,
    problems: [409],
    async run({ access, body: { revision, ...given }, locale, t }) {
      await saveSettings(access, {
        revision,
        settings: withCostOfEquity(rescaled(given, '100'), { locale, t }),
      });
      return shown(await changedCompany(access.company));
    },
  }),
  operation({
    id: 'listFacts',
    route: 'GET /companies/{id}/facts',
    gate: inCompany('workspace:read'),
    query: pageQuery(parsePeriod),
    reply: pageReply(facts),
    async run({ access, query }) {
      const all = Object.entries(await factsOf(access)).map(([period, values]) => ({ period, values }));
      return pageOf(all, query, (each) => each.period);
    },
  }),
  operation({
    id: 'updateFacts',
    route: 'PATCH /companies/{id}/facts/{period}',
    notes: 'Amounts are in dong. A fact that is left out stays as it is, and null removes it.',
    gate: inCompany('settings:write'),
    find: findPeriod,
    json: z.strictObject({
      values: z.strictObject(
        Object.fromEntries(FACTS.map((fact) => [fact, givenFact(fact).nullable().optional()])),
      ),
      revision: seenRevision,
    }),
    reply: facts,
    problems: [409],
    async run({ access, found: period, body: { values, revision } }) {
      await saveSettings(access, { revision, facts: { period, values } });
      return { period, values: (await factsOf(access))[period] ?? {} };
    },
  }),
];
