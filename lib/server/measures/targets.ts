import { z } from 'zod';
import { unitOf } from '../../core/analysis/definitions';
import type { Unit } from '../../core/analysis/metrics';
import { Decimal, toText, type DecimalString } from '../../core/decimal';
import type { OwnNames } from '../../core/measures/measure';
import { hasBounds, isBuiltInSubject, type Target } from '../../core/measures/targets';
import { boundInWords, TYPED_SCALES, type TypedScale } from '../../i18n/bounds';
import { SCALE_IDS } from '../../i18n/format';
import { labelAmong } from '../../i18n/formula-language';
import type { Locale } from '../../i18n/locales';
import type { Access, CompanyAccess } from '../access/gate';
import { hasChanges } from '../audit/has-changes';
import { changesBetween, record } from '../audit/record';
import { db } from '../db';
import { AppError } from '../errors';
import { checkbox, typedNumber } from '../fields';
import type { Target as TargetRow } from '../generated/client';
import { changeMeasures } from './change-measures';

/** Sets them for the whole workspace, or for one company. */
type Setter = Access<'measures:manage'> | CompanyAccess<'settings:write'>;

const companyIdOf = (access: Access | CompanyAccess) => ('company' in access ? access.company.id : null);

const targetOf = ({ metric, target, warnBelow, warnAbove, isPinned, companyId }: TargetRow): Target => ({
  metric,
  target: target?.toFixed() ?? null,
  warnBelow: warnBelow?.toFixed() ?? null,
  warnAbove: warnAbove?.toFixed() ?? null,
  isPinned,
  isOfCompany: companyId !== null,
});

/** Those of the reader's own workspace, so a lender never sees the company's. On a company, its own take precedence. */
export async function readTargets(
  access: Access<'workspace:read'> | CompanyAccess<'company:read'>,
): Promise<Target[]> {
  const rows = await db.target.findMany({
    where: { workspaceId: access.workspaceId, OR: [{ companyId: null }, { companyId: companyIdOf(access) }] },
    orderBy: { id: 'asc' },
  });
  const overridden = new Set(rows.flatMap(({ companyId, metric }) => (companyId ? metric : [])));
  return rows.filter(({ companyId, metric }) => companyId || !overridden.has(metric)).map(targetOf);
}

export function targetSchema(locale: Locale) {
  const typedIn = <Scales extends readonly TypedScale[]>(scales: Scales, suffix?: RegExp) => {
    const bound = z
      .string()
      .optional()
      .transform((value) => (suffix ? value?.replace(suffix, '') : value))
      .pipe(typedNumber(locale));
    return z.object({
      metric: z.string(),
      scale: z.literal(scales),
      target: bound,
      warnBelow: bound,
      warnAbove: bound,
      isPinned: checkbox,
    });
  };
  return z
    .discriminatedUnion('scale', [
      typedIn(['percent'] as const, /%\s*$/),
      typedIn(['plain', ...SCALE_IDS] as const),
    ])
    .transform(({ target, warnBelow, warnAbove, ...rest }, context) => {
      if (warnBelow && warnAbove && new Decimal(warnAbove).lt(warnBelow))
        context.addIssue({ code: 'custom', message: 'bandOrder', path: ['warnAbove'] });
      const exact = (typed: DecimalString | null) =>
        typed && toText(new Decimal(typed).times(TYPED_SCALES[rest.scale]));
      return { ...rest, target: exact(target), warnBelow: exact(warnBelow), warnAbove: exact(warnAbove) };
    });
}

function unitOfSubject(metric: string, own: OwnNames): Unit {
  if (!own.has(metric) && !isBuiltInSubject(metric)) throw new AppError('notFound');
  return own.get(metric)?.unit ?? unitOf(metric);
}

function logged(target: Omit<Target, 'metric' | 'isOfCompany'>, unit: Unit, locale: Locale) {
  const words = (bound: DecimalString | null) => bound && boundInWords(bound, unit, locale);
  return {
    targetValue: words(target.target),
    warnBelow: words(target.warnBelow),
    warnAbove: words(target.warnAbove),
    isPinned: target.isPinned,
  };
}

export function saveTarget(
  access: Setter,
  { metric, scale, ...data }: z.output<ReturnType<typeof targetSchema>>,
  locale: Locale,
): Promise<void> {
  const slot = { workspaceId: access.workspaceId, companyId: companyIdOf(access), metric };
  return changeMeasures(access.workspaceId, async (tx, own) => {
    const unit = unitOfSubject(metric, own);
    // The metric's unit may have been changed since the form was shown.
    if (
      (scale === 'percent') !== (unit === 'percent') ||
      (scale === 'plain') !== !['percent', 'amount'].includes(unit)
    )
      throw new AppError('measureChanged');
    // An empty one serves only to switch the workspace's off for one company.
    const overrides = slot.companyId && (await tx.target.count({ where: { ...slot, companyId: null } })) > 0;
    if (!hasBounds(data) && !data.isPinned && !overrides) throw new AppError('emptyTarget');

    const old = await tx.target.findFirst({ where: slot });
    const after = logged(data, unit, locale);
    const changes = old ? changesBetween(logged(targetOf(old), unit, locale), after) : { after };
    if (!hasChanges(changes)) return;
    const { id } = old
      ? await tx.target.update({ where: { id: old.id }, data })
      : await tx.target.create({ data: { ...slot, ...data } });
    const subject = labelAmong(metric, own, locale);
    await record(tx, access, { action: 'targetSet', subjectId: id, subject, ...changes });
  });
}

export const targetMetricSchema = z.object({ metric: z.string() });

export function deleteTarget(access: Setter, { metric }: { metric: string }, locale: Locale): Promise<void> {
  const { workspaceId } = access;
  return changeMeasures(workspaceId, async (tx, own) => {
    const unit = unitOfSubject(metric, own);
    const old = await tx.target.findFirst({ where: { workspaceId, companyId: companyIdOf(access), metric } });
    if (!old) throw new AppError('notFound');
    await tx.target.delete({ where: { id: old.id } });
    await record(tx, access, {
      action: 'targetDeleted',
      subjectId: old.id,
      subject: labelAmong(metric, own, locale),
      before: logged(targetOf(old), unit, locale),
    });
  });
}
