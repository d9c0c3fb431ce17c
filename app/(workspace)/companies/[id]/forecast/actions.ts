'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { forecastAddress } from '@/components/forecast/addresses';
import { assumptionsSchema } from '@/lib/core/forecast/assumptions';
import { followsBase, onTopOf } from '@/lib/core/forecast/scenario';
import { companyAction } from '@/lib/server/doors/action';
import { AppError } from '@/lib/server/errors';
import { jsonField } from '@/lib/server/fields';
import { adoptionSchema, adoptScenario } from '@/lib/server/forecasts/adopt-scenario';
import { openForecast } from '@/lib/server/forecasts/open-forecast';
import {
  assumedScenarioSchema,
  copyScenario,
  deleteScenario,
  namedScenarioSchema,
  renameScenario,
  resetScenario,
  saveScenario,
  scenarioSchema,
} from '@/lib/server/forecasts/write-scenarios';
import { outcomeOf } from '@/lib/tabs/forecast/editor';
import { projectionOf, unlessRefused } from '@/lib/tabs/forecast/projection';
import { viewQuerySchema } from '@/lib/tabs/view';

const keptSchema = viewQuerySchema.pick({ unit: true, scope: true, origin: true });

/** What would come of assumptions that are not saved. It writes nothing. */
export const tryScenarioAction = companyAction(
  'company:read',
  keptSchema.extend({ forecast: z.string(), assumptions: jsonField(assumptionsSchema) }),
  async (access, { forecast: id, assumptions: { base, ...own }, ...query }, locale) => {
    const opened = await openForecast(access, query, locale);
    const scenario = opened?.scenarios.find((each) => each.id === id);
    if (!opened || !scenario) throw new AppError('notFound');
    const { view, scenarios } = opened;
    const assumptions = followsBase(scenario) ? onTopOf(scenarios[0]!.assumptions, own) : own;
    const tried = unlessRefused(view, () => projectionOf(view, { ...scenario, assumptions }));
    if ('refused' in tried) throw AppError.quoting('forecastRefused', { cause: tried.refused.cause });
    return outcomeOf(tried);
  },
);

export const saveScenarioAction = companyAction('forecasts:write', assumedScenarioSchema, saveScenario);
export const resetScenarioAction = companyAction('forecasts:write', scenarioSchema, resetScenario);
export const renameScenarioAction = companyAction('forecasts:write', namedScenarioSchema, renameScenario);

export const copyScenarioAction = companyAction(
  'forecasts:write',
  namedScenarioSchema.extend(keptSchema.shape),
  async (access, { scenarioId, name, ...kept }, locale) => {
    const forecast = await copyScenario(access, { scenarioId, name }, locale);
    redirect(forecastAddress(access.company.id, 'drivers', { ...kept, forecast }));
  },
);

export const deleteScenarioAction = companyAction(
  'forecasts:write',
  scenarioSchema.extend(keptSchema.shape),
  async (access, { scenarioId, revision, ...kept }, locale) => {
    await deleteScenario(access, { scenarioId, revision }, locale);
    redirect(forecastAddress(access.company.id, 'results', kept));
  },
);

export const adoptScenarioAction = companyAction(
  'plans:write',
  adoptionSchema,
  async (access, input, locale) => {
    await adoptScenario(access, input, locale);
    redirect(`/companies/${access.company.id}/plan/manage`);
  },
);
