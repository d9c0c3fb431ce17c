import { everythingUnder } from '@/lib/core/analysis/caveats';
import { filedKeyOf } from '@/lib/core/analysis/definitions';
import { hasFiled } from '@/lib/core/analysis/derived-periods';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { isFact, isRate } from '@/lib/core/analysis/settings';
import { valueOf, workingOf, type Figure } from '@/lib/core/explain/figure';
import { usesOf, type Use } from '@/lib/core/formula/trace';
import { Undefined } from '@/lib/core/formula/value';
import { isLineKey, kindOfKey } from '@/lib/core/statements/keys';
import { lowerFirst, nameOf } from '@/lib/i18n/names';
import { describeReason } from '@/lib/i18n/readings';
import type { Permission } from '@/lib/server/access/permissions';
import type { View } from '@/lib/tabs/view';
import { statementBehind } from './source-model';

/** Where what a dash lacks can be supplied. The path is within the company. */
export interface Remedy {
  label: string;
  path: string;
  permission: Permission;
}

const MOST_REMEDIES = 5;

export function namesUsedBy(figure: Figure): Use<PeriodFigures>[] {
  const { formula, context } = workingOf(figure);
  return usesOf(formula, context).map((use) => ({ ...use, context: use.context.itself }));
}

/** Why a figure is a dash; null when it has a value. */
export function reasonFor({ locale, t }: View, figure: Figure): string | null {
  const value = valueOf(figure);
  if (!(value instanceof Undefined)) return null;
  const cause = namesUsedBy(figure).find(({ name, context }) => context.reason(name) === value.reason);
  return cause ? describeReason(cause.name, cause.context, locale) : t(`reasons.${value.reason}`);
}

function remediesFor(view: View, { name, context }: Use<PeriodFigures>): Remedy[] {
  const { format, locale, t } = view;
  const key = filedKeyOf(name) ?? name;
  const values = {
    name: lowerFirst(nameOf(name, locale, context)),
    period: lowerFirst(format.period(context.id)),
  };
  const supply = (label: string, path: string): Remedy[] => [
    { label, path, permission: 'statements:upload' },
  ];
  // Nothing can be supplied for a forecast year but the rates that all periods share.
  if (context.isForecast)
    return isRate(name)
      ? [{ label: t('trace.remedies.rate', values), path: '/cost-of-capital', permission: 'settings:write' }]
      : [];
  if (isLineKey(key)) {
    const kind = kindOfKey(key);
    const parts = context.madeFrom[kind]?.filter(({ figures }) => !figures.number(name)) ?? [];
    if (context.madeFrom[kind])
      return parts.flatMap(({ figures }) => remediesFor(view, { name, context: figures }));
    if (context.side === 'plan')
      return supply(t('trace.remedies.plan', values), `/plan?period=${context.id}`);
    const statement = hasFiled(context, kind) && statementBehind(view, kind, context);
    if (statement) return supply(t('trace.remedies.line', values), `/enter?statement=${statement.id}`);
    return supply(
      t('trace.remedies.statement', { ...values, statement: lowerFirst(t(`kinds.${kind}`)) }),
      '/upload',
    );
  }
  if (!isFact(name) || (context.side !== 'actual' && !isRate(name))) return [];
  const [text, tab] = isRate(name) ? (['rate', 'cost-of-capital'] as const) : (['fact', 'settings'] as const);
  return [
    {
      label: t(`trace.remedies.${text}`, values),
      path: `/${tab}?period=${context.id}`,
      permission: 'settings:write',
    },
  ];
}

export function remediesOf(view: View, figure: Figure): Remedy[] {
  const { format, t } = view;
  const value = valueOf(figure);
  if (!(value instanceof Undefined)) return [];
  const upload = (label: string): Remedy => ({ label, path: '/upload', permission: 'statements:upload' });
  const lacking = namesUsedBy(figure)
    .flatMap(({ name, context }) => (context.reason(name) ? everythingUnder(name, context) : []))
    .filter(({ name, context }) => !context.definitionOf(name) && context.reason(name));
  const all = [
    ...(value.reason === 'noBasePeriod' ? [upload(t('trace.remedies.base'))] : []),
    ...(value.reason === 'noOpeningBalance'
      ? [upload(t('trace.remedies.opening', { period: lowerFirst(format.period(figure.figures.id)) }))]
      : []),
    ...lacking.flatMap((use) => remediesFor(view, use)),
  ];
  return [...new Map(all.map((remedy) => [remedy.label, remedy])).values()].slice(0, MOST_REMEDIES);
}
