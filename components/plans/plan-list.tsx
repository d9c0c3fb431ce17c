import { Target } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { PART_COUNTS, partsOfYear } from '@/lib/core/plans/lines';
import { createFormat } from '@/lib/i18n/format';
import type { PlanYear } from '@/lib/server/plans/read-plans';
import { Allowed } from '../ui/allowed';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { gridAddress, NewPlanLinks, PlanBadges } from './links';
import { PlanDialog } from './plan-dialog';

interface Shared {
  companyId: string;
  revision: number;
  actions: Record<'copy' | 'rename' | 'freeze' | 'delete' | 'makeOfRecord', FormAction>;
}

function PlanRow({
  companyId,
  revision,
  actions,
  year,
  plan,
}: Shared & { year: number; plan: PlanYear['plans'][number] }) {
  const t = useTranslations('plans.list');
  const all = useTranslations();
  const format = createFormat(useLocale());
  const { day } = useDates();
  const { id: planId, name, periods, scopes, frozenAt, isOfRecord } = plan;
  const covers = (split: keyof typeof PART_COUNTS) =>
    partsOfYear(year, split).every((id) => periods.includes(id));
  const detail = [
    covers('months')
      ? t('byMonth')
      : covers('quarters')
        ? t('byQuarter')
        : periods.map(format.period).join(', '),
    scopes.map((scope) => all(`scopes.${scope}`)).join(', '),
    frozenAt ? t('frozenOn', { date: day(frozenAt) }) : t('createdOn', { date: day(plan.createdAt) }),
  ];
  const grid = gridAddress(companyId, { plan: planId, year: String(year), scope: scopes[0]! });
  const dialog = (what: 'copy' | 'rename' | 'freeze' | 'delete') => ({
    planId,
    revision,
    action: actions[what],
    label: t(what),
    title: t(`${what}Title`),
  });
  const nameField = (value: string) => (
    <TextField name="name" label={all('plans.name')} maxLength={100} defaultValue={value} />
  );
  return (
    <Row
      title={
        <>
          {name} <PlanBadges isOfRecord={isOfRecord} isFrozen={frozenAt !== null} />
        </>
      }
      detail={detail.join(' · ')}
      actions={
        <Allowed to="plans:write" otherwise={<ButtonLink href={grid}>{t('view')}</ButtonLink>}>
          {!isOfRecord && (
            <Form action={actions.makeOfRecord} revision={revision} className="">
              <input type="hidden" name="planId" value={planId} />
              <input type="hidden" name="year" value={year} />
              <Submit tone="quiet">{t('makeOfRecord')}</Submit>
            </Form>
          )}
          <ButtonLink href={grid}>{t(frozenAt ? 'view' : 'edit')}</ButtonLink>
          <PlanDialog {...dialog('copy')}>{nameField(t('copyName', { name }))}</PlanDialog>
          {!frozenAt && (
            <>
              <PlanDialog {...dialog('rename')}>{nameField(name)}</PlanDialog>
              <PlanDialog {...dialog('freeze')}>
                <p>{t('freezeQuestion', { name })}</p>
              </PlanDialog>
              <PlanDialog {...dialog('delete')} tone="danger">
                <p>{t('deleteQuestion', { name })}</p>
              </PlanDialog>
            </>
          )}
        </Allowed>
      }
    />
  );
}

export function PlanList({ years, ...shared }: Shared & { years: PlanYear[] }) {
  const t = useTranslations('plans');
  const format = createFormat(useLocale());
  const { companyId } = shared;
  if (years.length === 0)
    return (
      <EmptyState icon={Target} title={t('list.emptyTitle')} text={t('list.emptyText')}>
        <NewPlanLinks companyId={companyId} />
      </EmptyState>
    );
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="max-w-xl text-sm text-muted">{t('list.intro')}</p>
        <div className="flex flex-wrap gap-2">
          <NewPlanLinks companyId={companyId} />
          <Allowed to="statements:upload">
            <ButtonLink href={`/companies/${companyId}/enter?scenario=plan`}>
              {t('list.otherStatements')}
            </ButtonLink>
          </Allowed>
        </div>
      </div>
      {years.map(({ year, plans }) => (
        <Card key={year} title={format.period(String(year))}>
          <Rows label={format.period(String(year))}>
            {plans.map((plan) => (
              <PlanRow key={plan.id} {...shared} year={year} plan={plan} />
            ))}
          </Rows>
        </Card>
      ))}
    </>
  );
}
