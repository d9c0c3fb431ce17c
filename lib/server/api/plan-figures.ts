import { z } from 'zod';
import { Decimal, toText } from '../../core/decimal';
import { addGrid, isFault } from '../../core/plans/grid';
import { partsOfYear, PLAN_KEYS, SPLITS } from '../../core/plans/lines';
import type { LineKey } from '../../core/statements/keys';
import { readDossier, type Reached } from '../dossier/read-dossier';
import type { PlanInput } from '../plans/save-plan';
import { byPeriod, givenDecimal, scope } from './fields';
import type { Voice } from './operation';
import { pointerTo, Refusal, refusedField } from './refusal';

export const planFigures = z.strictObject({
  scope: scope.optional().describe('The default is the company’s usual scope.'),
  lines: z
    .strictObject(
      Object.fromEntries(
        PLAN_KEYS.map((key) => [key, byPeriod(givenDecimal(/^-?\d{1,18}$/, 'wholeDong')).optional()]),
      ),
    )
    .describe(
      'Whole dong, by line and then by period: the year, or its quarters, or its months. Totals follow from their lines, and the year from its parts.',
    ),
});

/** A year's figures as the grid on the page holds them, refused at the figure that does not fit. */
export async function gridOf(
  access: Reached,
  year: number,
  { scope, lines }: z.output<typeof planFigures>,
  { t }: Voice,
): Promise<Pick<PlanInput, 'year' | 'scope' | 'split' | 'grid'>> {
  const given = Object.entries(lines).flatMap(([key, amounts = {}]) =>
    Object.entries(amounts).map(([period, dong]) => ({
      key: key as LineKey,
      period,
      amount: new Decimal(dong),
    })),
  );
  if (given.length === 0) throw refusedField(['lines'], t('errors.planEmpty'));
  const split =
    SPLITS.find((each) => given.some(({ period }) => partsOfYear(year, each).includes(period))) ?? 'year';
  const periods = [String(year), ...partsOfYear(year, split)];
  const stray = given.find(({ period }) => !periods.includes(period));
  if (stray)
    throw refusedField(['lines', stray.key, stray.period], t('api.plan.strayPeriod', { year: String(year) }));

  const [whole, ...parts] = periods.map(
    (id) => new Map(given.filter(({ period }) => period === id).map(({ key, amount }) => [key, amount])),
  );
  const faults = addGrid([whole!, ...parts])
    .remarks.filter(isFault)
    .map(({ kind, key, column, sum }) => ({
      pointer: pointerTo(['lines', key, periods[column]!]),
      detail: t(`api.plan.${kind as Exclude<typeof kind, 'notItemised'>}`, { sum: sum ? toText(sum) : '' }),
    }));
  if (faults.length > 0) throw new Refusal('lines', faults);
  return {
    year,
    split,
    grid: [whole!, ...parts],
    scope: scope ?? (await readDossier(access, { isFiledOnly: true })).scope,
  };
}
