import { FLOW_KINDS } from '../../core/analysis/derived-periods';
import type { PeriodFigures } from '../../core/analysis/period-figures';
import { parsePeriod, sortPeriodIds, type PeriodId } from '../../core/statements/periods';
import type { ReportSource } from '../../reports/source';
import type { View } from '../../tabs/view';
import type { Grant } from '../access/reach';

/** What a share must include for its lender to read a published report. */
export interface Needs {
  periods: PeriodId[];
  plans: boolean;
  notes: boolean;
}

/** The periods shown, those that they are compared with and, beside a plan, all of the year so far. */
function periodsInView({ history, figures }: View): PeriodFigures[] {
  const { actual, plan } = figures.books;
  const { year, end, span } = figures.period;
  const soFar = [...actual.values()].filter(
    ({ id, period }) => plan.has(id) && period.year === year && period.end <= end && span !== 'year',
  );
  return [...history, ...soFar].flatMap((each) =>
    [each, each.base, each.priorYear, each.plan].flatMap((one) => one ?? []),
  );
}

/** As in `derivableWithin`: a lender sees such a period only when it is itself shared. */
export const isBySubtraction = ({ period, madeFrom }: PeriodFigures): boolean =>
  period.span !== 'ttm' && FLOW_KINDS.some((kind) => madeFrom[kind]?.some(({ sign }) => sign < 0));

/** `behindWorksheets` is what `worksheetAddresses` gives. */
export function needsOf(source: ReportSource, view: View, behindWorksheets: string[]): Needs {
  const addresses = behindWorksheets.map((address) => address.split('.'));
  const periods = [
    ...[...source.statements, ...source.planStatements].map(({ period }) => period),
    ...Object.keys(source.facts),
    ...periodsInView(view)
      .filter(isBySubtraction)
      .map(({ id }) => id),
    ...(source.notes.length > 0 ? [view.figures.id] : []),
    ...addresses.flatMap(([period]) => period ?? []),
  ];
  return {
    periods: sortPeriodIds([...new Set(periods)].filter(parsePeriod)),
    plans:
      source.planStatements.length > 0 ||
      source.notes.length > 0 ||
      addresses.some(([, side]) => side === 'plan' || side === 'outlook'),
    notes: source.notes.length > 0,
  };
}

/** The part of `needs` that a share does not give. Null when it gives all. */
export function lackingIn(
  share: Pick<Grant, 'periods' | 'includesPlans' | 'includesNotes'>,
  needs: Needs,
): Needs | null {
  const lacking = {
    periods: needs.periods.filter((period) => !share.periods.includes(period)),
    plans: needs.plans && !share.includesPlans,
    notes: needs.notes && !share.includesNotes,
  };
  return lacking.periods.length > 0 || lacking.plans || lacking.notes ? lacking : null;
}
