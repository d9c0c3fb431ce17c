import { isDeepStrictEqual } from 'node:util';
import { z, ZodError } from 'zod';
import {
  assumptionsSchema,
  BUILT_IN_SCENARIO_IDS,
  BUILT_IN_SCENARIOS,
  DEFAULT_YEARS,
  type Assumptions,
} from '../../core/forecast/assumptions';
import { followsBase, isBuiltIn, type Scenario } from '../../core/forecast/scenario';
import { createFormat } from '../../i18n/format';
import { LOCALES, type Locale } from '../../i18n/locales';
import { departuresOf, scenarioName } from '../../i18n/scenarios';
import type { CompanyAccess } from '../access/gate';
import { changesBetween, record, type AuditEntry } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { announceChange } from '../companies/change-listeners';
import { db } from '../db';
import { AppError } from '../errors';
import { jsonField, requiredText } from '../fields';
import { scenariosOf } from './read-scenarios';

type Writer = CompanyAccess<'forecasts:write'>;

const MOST_OWN_SCENARIOS = 10;

const scenarioId = z.string();
export const scenarioSchema = z.object({ scenarioId, revision: z.coerce.number().int() });

export const namedScenarioSchema = z.object({ scenarioId, name: requiredText(60) });
export const assumedScenarioSchema = scenarioSchema.extend({ assumptions: jsonField(assumptionsSchema) });

interface Change {
  tx: Transaction;
  scenario: Scenario;
  all: Scenario[];
  log: (entry: AuditEntry) => Promise<void>;
}

/** A workspace's writers on one dossier take turns. The company's revision stays: a borrower could see it rise. */
async function changeScenario<T>(
  access: Writer,
  { scenarioId: id, revision }: { scenarioId: string; revision?: number },
  locale: Locale,
  change: (change: Change) => Promise<T>,
): Promise<T> {
  const result = await db.$transaction(async (tx) => {
    const lock = `scenarios ${access.workspaceId} ${access.company.id}`;
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
    const all = await scenariosOf(access, tx);
    const scenario = all.find((each) => each.id === id);
    if (!scenario) throw new AppError('notFound');
    if (revision !== undefined && revision !== scenario.revision) throw new AppError('changedMeanwhile');
    const subject = { subjectId: id, subject: scenarioName(scenario, locale) };
    return change({ tx, scenario, all, log: (entry) => record(tx, access, { ...subject, ...entry }) });
  });
  announceChange(access.company.id);
  return result;
}

const yearsOf = ({ years = DEFAULT_YEARS }: Assumptions) => years;

/** One that follows the base scenario stores none of it, and its horizon only where that is another. */
function toStore({ scenario, all }: Change, given: Assumptions): Assumptions {
  const { drivers, shifts } = given;
  const own = { ...(drivers && { drivers }), ...(shifts && { shifts }) };
  const years = yearsOf(given);
  if (!followsBase(scenario)) return { years, ...own };
  return { ...(years !== yearsOf(all[0]!.assumptions) && { years }), ...own, base: {} };
}

function audited(before: Assumptions, after: Assumptions, locale: Locale) {
  const [old, fresh] = [before, after].map((each) => departuresOf(each, createFormat(locale))) as [
    string[],
    string[],
  ];
  return changesBetween(
    { scenarioYears: yearsOf(before), scenarioDrivers: old.filter((each) => !fresh.includes(each)) },
    { scenarioYears: yearsOf(after), scenarioDrivers: fresh.filter((each) => !old.includes(each)) },
  );
}

async function store({ workspaceId, company }: Writer, change: Change, assumptions: Assumptions) {
  const { id, revision } = change.scenario;
  const data = {
    assumptions: toStore(change, assumptions) as object,
    revision: revision + 1,
    updatedAt: new Date(),
  };
  if (!isBuiltIn(id)) return change.tx.forecastScenario.update({ where: { id }, data });
  const key = { workspaceId, companyId: company.id, role: id };
  return change.tx.forecastScenario.upsert({
    where: { workspaceId_companyId_role: key },
    create: { ...key, ...data },
    update: data,
  });
}

export const saveScenario = (access: Writer, input: z.output<typeof assumedScenarioSchema>, locale: Locale) =>
  changeScenario(access, input, locale, async (change) => {
    const [before, after] = [change.scenario.assumptions, input.assumptions];
    if (isDeepStrictEqual(toStore(change, before), toStore(change, after))) return;
    await store(access, change, after);
    await change.log({ action: 'scenarioSaved', ...audited(before, after, locale) });
  });

/** Back to what is built in, or for a user's own to no departures. The row stays, so its revision never repeats. */
export const resetScenario = (access: Writer, input: z.output<typeof scenarioSchema>, locale: Locale) =>
  changeScenario(access, input, locale, async (change) => {
    const { id, assumptions: before } = change.scenario;
    const after = { ...(isBuiltIn(id) && BUILT_IN_SCENARIOS[id]), years: yearsOf(before) };
    await store(access, change, after);
    await change.log({ action: 'scenarioReset', ...audited(before, after, locale) });
  });

/** Columns and legends tell scenarios apart by name alone, in either language. */
function refuseIfNamed(others: Scenario[], name: string): void {
  const names = others.flatMap((each) => LOCALES.map((locale) => scenarioName(each, locale).toLowerCase()));
  if (names.includes(name.toLowerCase()))
    throw new ZodError([{ code: 'custom', path: ['name'], message: 'scenarioNameTaken' }]);
}

/** Gives the copy's id. */
export const copyScenario = (access: Writer, input: z.output<typeof namedScenarioSchema>, locale: Locale) =>
  changeScenario(access, input, locale, async (change) => {
    const { tx, scenario, all, log } = change;
    const { name } = input;
    if (all.length - BUILT_IN_SCENARIO_IDS.length >= MOST_OWN_SCENARIOS)
      throw AppError.quoting('tooManyScenarios', { most: MOST_OWN_SCENARIOS });
    refuseIfNamed(all, name);
    const assumptions = toStore(change, scenario.assumptions) as object;
    const { id } = await tx.forecastScenario.create({
      data: { workspaceId: access.workspaceId, companyId: access.company.id, name, assumptions, revision: 1 },
    });
    await log({ action: 'scenarioCopied', after: { scenarioName: name } });
    return id;
  });

/** The revision stays: it guards the assumptions, and a save does not write the name. */
export const renameScenario = (access: Writer, input: z.output<typeof namedScenarioSchema>, locale: Locale) =>
  changeScenario(access, input, locale, async ({ tx, scenario, all, log }) => {
    const { name } = input;
    if (isBuiltIn(scenario.id)) throw new AppError('scenarioBuiltIn');
    refuseIfNamed(
      all.filter((each) => each !== scenario),
      name,
    );
    await tx.forecastScenario.update({ where: { id: scenario.id }, data: { name } });
    await log({
      action: 'scenarioRenamed',
      before: { scenarioName: scenario.name },
      after: { scenarioName: name },
    });
  });

export const deleteScenario = (access: Writer, input: z.output<typeof scenarioSchema>, locale: Locale) =>
  changeScenario(access, input, locale, async ({ tx, scenario: { id, assumptions }, log }) => {
    if (isBuiltIn(id)) throw new AppError('scenarioBuiltIn');
    await tx.forecastScenario.delete({ where: { id } });
    await log({ action: 'scenarioDeleted', before: audited(assumptions, {}, locale).before });
  });
