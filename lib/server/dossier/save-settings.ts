import { z } from 'zod';
import { capmCostOfEquity } from '../../core/analysis/capm';
import { FACTS, isRate, isSignedFact, SETTING_CHOICES, type Fact } from '../../core/analysis/settings';
import { Decimal, type DecimalString } from '../../core/decimal';
import { parsePeriod, type PeriodId } from '../../core/statements/periods';
import type { Locale } from '../../i18n/locales';
import type { CompanyAccess } from '../access/gate';
import { lockedError, lockedPeriodsOverFacts } from '../approvals/locks';
import { hasChanges } from '../audit/has-changes';
import { changesBetween, record } from '../audit/record';
import { changeCompany, seenRevision, type Transaction } from '../companies/change-company';
import { typedNumber, typedRate } from '../fields';
import type { CompanySettings } from '../../tabs/company-settings';
import { settingsOf } from './company-settings';

export interface SettingsChange {
  revision?: number;
  settings?: Partial<CompanySettings>;
  /** Null removes a fact; one that is not named stays as it is. */
  facts?: { period: PeriodId; values: Partial<Record<Fact, DecimalString | null>> };
}

const period = z.string().refine(parsePeriod);
const requiredRate = (locale: Locale) => typedRate(locale).pipe(z.string('required'));

function typedFact(fact: Fact, locale: Locale) {
  if (isRate(fact)) return typedRate(locale);
  return typedNumber(locale).refine(
    (value) => value === null || isSignedFact(fact) || new Decimal(value).gte(0),
    'negative',
  );
}

export const analysisSettingsSchema = (locale: Locale) =>
  z
    .object({
      revision: seenRevision,
      balanceBasis: z.enum(SETTING_CHOICES.balanceBasis),
      daysInYear: z.coerce.number().pipe(z.literal(SETTING_CHOICES.daysInYear)),
      compareWith: z.enum(SETTING_CHOICES.compareWith),
      taxRate: requiredRate(locale),
      vatRate: requiredRate(locale),
    })
    .transform(({ revision, ...settings }): SettingsChange => ({ revision, settings }));

export const factsSchema = (locale: Locale) =>
  z
    .object({
      revision: seenRevision,
      period,
      ...Object.fromEntries(FACTS.map((fact) => [fact, typedFact(fact, locale)])),
    })
    .transform(({ revision, period, ...values }): SettingsChange => ({
      revision,
      facts: { period, values },
    }));

export function costOfCapitalSchema(locale: Locale) {
  const shared = {
    revision: seenRevision,
    period,
    waccWeights: z.enum(SETTING_CHOICES.waccWeights),
    taxRate: requiredRate(locale),
    costOfDebt: typedRate(locale),
    sharePrice: typedFact('sharePrice', locale),
    sharesOutstanding: typedFact('sharesOutstanding', locale),
  };
  const typed = z.object({ ...shared, method: z.literal('typed'), costOfEquity: typedRate(locale) });
  const built = z.object({
    ...shared,
    method: z.literal('capm'),
    riskFreeRate: requiredRate(locale),
    beta: typedNumber(locale).pipe(z.string('required')),
    marketPremium: requiredRate(locale),
  });
  return z.discriminatedUnion('method', [typed, built]).transform((input, context): SettingsChange => {
    const { period, waccWeights, taxRate, costOfDebt, sharePrice, sharesOutstanding } = input;
    const capm =
      input.method === 'capm'
        ? { riskFreeRate: input.riskFreeRate, beta: input.beta, marketPremium: input.marketPremium }
        : null;
    const costOfEquity = input.method === 'capm' ? capmCostOfEquity(input) : input.costOfEquity;
    if (costOfEquity && (new Decimal(costOfEquity).lt(0) || new Decimal(costOfEquity).gte(1))) {
      context.addIssue({ code: 'custom', message: 'capm', path: ['beta'] });
    }
    return {
      revision: input.revision,
      settings: { waccWeights, taxRate, costOfDebt, costOfEquity, capm },
      // The form shows these two only beside market weights.
      ...(waccWeights === 'market' && { facts: { period, values: { sharePrice, sharesOutstanding } } }),
    };
  });
}

type SettingsAccess = CompanyAccess<'settings:write'>;

const loggedSettings = ({ capm, ...settings }: CompanySettings) => ({
  ...settings,
  riskFreeRate: capm?.riskFreeRate ?? null,
  beta: capm?.beta ?? null,
  marketPremium: capm?.marketPremium ?? null,
});

async function writeSettings(
  tx: Transaction,
  access: SettingsAccess,
  old: CompanySettings,
  given: Partial<CompanySettings>,
): Promise<void> {
  const settings = { ...old, ...given };
  const changes = changesBetween(loggedSettings(old), loggedSettings(settings));
  if (!hasChanges(changes)) return;
  await tx.company.update({ where: { id: access.company.id }, data: { settings } });
  const action = 'costOfEquity' in given ? 'costOfCapitalChanged' : 'analysisSettingsChanged';
  await record(tx, access, { action, ...changes });
}

async function writeFacts(
  tx: Transaction,
  access: SettingsAccess,
  { period, values }: NonNullable<SettingsChange['facts']>,
): Promise<void> {
  const slot = { companyId: access.company.id, period };
  const stored = await tx.fact.findMany({ where: slot });
  const changes = changesBetween(
    Object.fromEntries<string | null>(stored.map(({ name, value }) => [name, value.toFixed()])),
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, value && new Decimal(value).toFixed()]),
    ),
  );
  if (!hasChanges(changes)) return;
  const locks = await lockedPeriodsOverFacts(tx, access.company.id, period);
  if (locks.length > 0) throw lockedError(locks);
  await tx.fact.deleteMany({ where: { ...slot, name: { in: Object.keys(values) } } });
  await tx.fact.createMany({
    data: Object.entries(values).flatMap(([name, value]) =>
      value === null ? [] : [{ ...slot, name, value }],
    ),
  });
  await record(tx, access, { action: 'factsChanged', subject: period, ...changes });
}

export function saveSettings(
  access: SettingsAccess,
  { revision, settings, facts }: SettingsChange,
): Promise<void> {
  return changeCompany({ id: access.company.id, revision }, async (tx, company) => {
    if (settings) await writeSettings(tx, access, settingsOf(company), settings);
    if (facts) await writeFacts(tx, access, facts);
  });
}
