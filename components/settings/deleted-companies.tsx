import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { DeletedCompany } from '@/lib/server/companies/deletion';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';

interface DeletedCompaniesProps {
  companies: DeletedCompany[];
  days: number;
  restore: FormAction;
}

export function DeletedCompanies({ companies, days, restore }: DeletedCompaniesProps) {
  const t = useTranslations();
  const dates = useDates();
  const help = t('deletion.listHelp', { days });
  if (companies.length === 0) return <EmptyState icon={Trash2} title={t('deletion.none')} text={help} />;
  return (
    <Card title={t('deletion.list')} subtitle={help}>
      <Notice tone="info">{t('deletion.revives')}</Notice>
      <Rows label={t('deletion.list')}>
        {companies.map(({ id, name, taxId, deletedAt, restorableUntil }) => (
          <Row
            key={id}
            title={[name, taxId && t('company.taxIdIs', { taxId })].filter(Boolean).join(' · ')}
            detail={t('deletion.dates', {
              deleted: dates.day(deletedAt),
              until: dates.moment(restorableUntil),
            })}
            actions={
              <Form action={restore} className="space-y-2">
                <input type="hidden" name="id" value={id} />
                <Submit tone="secondary">{t('deletion.restore')}</Submit>
              </Form>
            }
          />
        ))}
      </Rows>
    </Card>
  );
}
