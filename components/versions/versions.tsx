import { useLocale, useTranslations } from 'next-intl';
import { alignStatements } from '@/lib/core/statements/align';
import { createFormat } from '@/lib/i18n/format';
import type { StoredVersion } from '@/lib/server/versions/read-versions';
import { formName } from '../review/model';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { Form, Submit, type FormAction } from '../ui/form';
import type { TableModel } from '@/lib/display/table-model';
import { useDates } from '../ui/use-dates';

interface VersionsProps {
  companyId: string;
  revision: number;
  /** Of one statement and period, newest first. */
  versions: [StoredVersion, ...StoredVersion[]];
  choose: FormAction;
}

export function Versions({ companyId, revision, versions, choose }: VersionsProps) {
  const t = useTranslations();
  const locale = useLocale();
  const dates = useDates();
  const format = createFormat(locale);
  const [{ kind, period, planName }] = versions;
  const title = [t(`kinds.${kind}`), format.period(period), planName].filter(Boolean).join(' · ');
  const nameOf = (position: number) => t('versions.number', { number: versions.length - position });
  const table: TableModel = {
    caption: title,
    corner: t('common.item'),
    columns: versions.map(({ isCurrent }, position) => ({ label: nameOf(position), isFocus: isCurrent })),
    rows: alignStatements(versions.map((version) => ({ ...version, period: version.id }))).map(
      ({ line, amounts }) => {
        const texts = versions.map(({ id }) => format.cell(amounts.get(id)));
        const differs = new Set(versions.map(({ id }) => amounts.get(id)?.toFixed() ?? '0')).size > 1;
        return {
          label: line.label,
          code: line.code ?? line.formCode,
          isBold: differs,
          hint: differs ? t('versions.differs') : undefined,
          cells: texts.map((text) => ({ text })),
        };
      },
    ),
  };
  return (
    <div className="space-y-4">
      <Card title={title} subtitle={t('versions.help')}>
        <ul aria-label={t('versions.title')} className="divide-y divide-line text-sm">
          {versions.map(({ id, form, scope, origin, isCurrent, storedAt, storedBy }, position) => (
            <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-2 py-3">
              <div className="mr-auto min-w-0">
                <p className="font-medium">
                  {nameOf(position)} {isCurrent && <Badge tone="info">{t('versions.current')}</Badge>}
                </p>
                <p className="break-words text-muted">
                  {[
                    t(`scopes.${scope}`),
                    !planName && t(`origins.${origin}`),
                    formName(form, locale),
                    dates.moment(storedAt),
                    storedBy,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </p>
              </div>
              <Allowed to="statements:upload">
                {isCurrent ? (
                  <ButtonLink href={`/companies/${companyId}/enter?statement=${id}`}>
                    {t('versions.correct')}
                  </ButtonLink>
                ) : (
                  <Form action={choose} revision={revision}>
                    <input type="hidden" name="statementId" value={id} />
                    <Submit tone="secondary">{t('versions.choose')}</Submit>
                  </Form>
                )}
              </Allowed>
            </li>
          ))}
        </ul>
      </Card>
      <Card title={t('versions.figures')} subtitle={t('common.unit', { unit: format.scaleName })}>
        <FigureTable table={table} unit={format.scaleName} />
      </Card>
    </div>
  );
}
