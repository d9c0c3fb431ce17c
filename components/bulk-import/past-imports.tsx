import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { ENDINGS, KEPT_DAYS } from '@/lib/import/bulk/results';
import type { ListedImport } from '@/lib/server/bulk-import/read-imports';
import { Badge } from '../ui/badge';
import { Card } from '../ui/card';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { LOOKS, progressOf } from './endings';

export function PastImports({ imports }: { imports: ListedImport[] }) {
  const t = useTranslations('bulkImport');
  const { moment } = useDates();
  return (
    <Card title={t('past')} subtitle={t(imports.length > 0 ? 'pastHint' : 'noPast', { days: KEPT_DAYS })}>
      {imports.length > 0 && (
        <Rows label={t('past')}>
          {imports.map(({ id, name, fileCount, createdAt, user, counts }) => (
            <Row
              key={id}
              title={
                <Link href={`/companies/import/${id}`} className="text-accent hover:underline">
                  {t('name', { name, others: fileCount - 1 })}
                </Link>
              }
              detail={[moment(createdAt), user?.name].filter(Boolean).join(' · ')}
              actions={
                <>
                  {progressOf(counts).isUnderWay && <Badge tone="info">{t('underWay')}</Badge>}
                  {ENDINGS.filter((ending) => counts[ending] > 0).map((ending) => (
                    <Badge key={ending} tone={LOOKS[ending].tone}>
                      {t('counted', { what: t(`states.${ending}`), count: counts[ending] })}
                    </Badge>
                  ))}
                </>
              }
            />
          ))}
        </Rows>
      )}
    </Card>
  );
}
