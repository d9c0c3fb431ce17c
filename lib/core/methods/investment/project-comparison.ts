import { amount, list, rate, rows, whole } from '../fields';
import { internalRates, presentValue } from '../maths/discounting';
import { compare, highest, range, ZERO, type Decimal } from '../maths/numbers';
import { defineMethod } from '../method';
import { refuse } from '../refusal';
import { appraise, MOST_FLOWS, ratesAround } from './project-appraisal';

const MOST_PROJECTS = 8;
const LONGEST = MOST_FLOWS - 1;

/** Rates beyond this would squeeze the part of the chart in which the choice is made. */
const HIGHEST_DRAWN = 2;

const lifeOf = ({ cashFlows }: { cashFlows: Decimal[] }) => cashFlows.length - 1;

/** The project, started again each time that it ends, and cut off at the horizon. */
function chainOf(project: { cashFlows: Decimal[]; residualValue: Decimal }, horizon: number): Decimal[] {
  const { cashFlows, residualValue } = project;
  const life = lifeOf(project);
  return range(horizon + 1).map((year) => {
    const age = year % life;
    if (age > 0) return cashFlows[age]!.plus(year === horizon ? residualValue : 0);
    return (year > 0 ? cashFlows[life]! : ZERO).plus(year < horizon ? cashFlows[0]! : 0);
  });
}

export const method = defineMethod({
  input: {
    discountRate: rate({ above: -1 }),
    horizon: whole('years', { min: 1, max: LONGEST, optional: true }),
    projects: rows(
      {
        cashFlows: list(amount({ signed: true }), { min: 2, max: MOST_FLOWS, from: 0 }),
        residualValue: amount({ default: '0', rare: true }),
      },
      { min: 2, max: MOST_PROJECTS },
    ),
  },

  compute({ discountRate, projects: given, horizon: chosen }) {
    given.forEach(({ cashFlows }, at) => {
      if (cashFlows.every((flow) => flow.isZero())) refuse(['projects', at, 'cashFlows'], 'allZero');
    });
    const horizon =
      chosen ??
      range(LONGEST, 1).find((years) => given.every((project) => years % lifeOf(project) === 0)) ??
      refuse('horizon', 'noCommonEnd', { count: LONGEST });
    const chains = given.map((project) => chainOf(project, horizon));
    const projects = given.map((project, at) => {
      const { npv, irr, profitabilityIndex, paybackYears, equivalentAnnuity } = appraise(
        project.cashFlows,
        discountRate,
      );
      return {
        name: project.name,
        life: lifeOf(project),
        npv,
        irr,
        profitabilityIndex,
        paybackYears,
        equivalentAnnuity,
        chainNpv: presentValue(chains[at]!, discountRate),
      };
    });
    const best = highest(projects, ({ chainNpv }) => chainNpv);
    const bestByIrr = projects.every(({ irr }) => irr) ? highest(projects, ({ irr }) => irr!).name : null;
    return {
      horizon,
      projects,
      best: best.name,
      acceptable: compare(best.chainNpv, 0) >= 0,
      bestByIrr,
      conflict: bestByIrr !== null && bestByIrr !== best.name,
      crossoverRates:
        chains.length === 2
          ? internalRates(chains[0]!.map((flow, year) => flow.minus(chains[1]![year]!)))
          : null,
    };
  },

  example: {
    unit: 'million',
    input: {
      discountRate: '0.12',
      projects: [
        { name: '@semiAutomatic', cashFlows: ['-6000', '3300', '3200', '2800'] },
        { name: '@automatic', cashFlows: ['-14000', '3600', '4200', '4600', '4600', '4600', '5000'] },
      ],
    },
  },

  prefill: ({ figure }) => {
    const wacc = figure('wacc');
    return wacc ? { discountRate: wacc } : {};
  },

  units: {
    npv: 'amount',
    chainNpv: 'amount',
    equivalentAnnuity: 'amount',
    lead: 'amount',
    irr: 'rate',
    crossoverRates: 'rate',
    profitabilityIndex: 'times',
    life: 'years',
    paybackYears: 'years',
  },

  present(result, { discountRate, projects: given }) {
    const { horizon, projects, best, acceptable, bestByIrr, crossoverRates } = result;
    const { chainNpv } = projects.find(({ name }) => name === best)!;
    const next = highest(
      projects.filter(({ name }) => name !== best),
      (project) => project.chainNpv,
    );
    const isTie = compare(chainNpv, next.chainNpv) === 0;
    const chains = given.map((project) => chainOf(project, horizon));
    const isDrawn = (each: Decimal | null): each is Decimal =>
      !!each && each.gte(0) && each.lte(HIGHEST_DRAWN);
    const crossings = (crossoverRates ?? []).filter(isDrawn);
    const rates = ratesAround([
      discountRate,
      ...crossings,
      ...projects.map(({ irr }) => irr).filter(isDrawn),
    ]);
    const cut = given.filter((project) => horizon % lifeOf(project) > 0 && project.residualValue.isZero());
    const values = {
      best,
      next: next.name,
      horizon,
      discountRate,
      chainNpv,
      lead: chainNpv.minus(next.chainNpv),
    };
    return {
      tone: acceptable && !isTie ? 'good' : 'watch',
      answer: [
        [isTie ? 'tie' : acceptable ? 'choose' : 'leastBad', values],
        !acceptable && 'noneAcceptable',
        crossings.length > 0 && ['crossover', { crossoverRates: crossings }],
      ],
      warnings: [
        result.conflict && !isTie && ['conflict', { bestByIrr }],
        projects.some(({ life }) => life < horizon) && 'repeated',
        cut.length > 0 && ['cutShort', { names: cut.map(({ name }) => name) }],
      ],
      charts: [
        {
          kind: 'curves',
          title: 'profiles',
          x: { label: 'discountRate', unit: 'rate' },
          y: { label: 'chainNpv', unit: 'amount' },
          series: chains.map((flows, at) => ({
            label: { text: projects[at]!.name },
            shape: 'line',
            points: rates.map((each) => [each, presentValue(flows, each)]),
          })),
          marks: [
            { label: 'chosenRate', x: discountRate },
            ...crossings.map((x) => ({ label: 'crossoverRates', x, y: presentValue(chains[0]!, x) })),
          ],
        },
      ],
      tables: [
        { title: 'sideBySide', data: projects, isTurned: true, bold: ['chainNpv'] },
        {
          title: 'results',
          data: { horizon, crossoverRates: crossoverRates?.length ? crossoverRates : null },
        },
      ],
    };
  },
});
