import { Sigma, Target } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Sentence } from '../trace/traced';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import type { RatiosMeasures } from './tab-models';

export function Breaches({ breaches }: { breaches: string[] }) {
  return (
    breaches.length > 0 && (
      <Notice tone="watch">
        {breaches.map((breach) => (
          <p key={breach}>
            <Sentence>{breach}</Sentence>
          </p>
        ))}
      </Notice>
    )
  );
}

export function TargetsLink({ companyId }: { companyId: string }) {
  const t = useTranslations('measures.targets');
  return (
    <ButtonLink tone="quiet" href={`/companies/${companyId}/targets`}>
      <Target />
      {t('link')}
    </ButtonLink>
  );
}

export function MeasuresLink() {
  const t = useTranslations('measures');
  return (
    <ButtonLink tone="quiet" href="/metrics">
      <Sigma />
      {t('manage')}
    </ButtonLink>
  );
}

export function MeasureCards({ companyId, ownTable, targetsTable }: Omit<RatiosMeasures, 'breaches'>) {
  return (
    <>
      {targetsTable && (
        <Card title={targetsTable.caption} aside={<TargetsLink companyId={companyId} />}>
          <FigureTable table={targetsTable} />
        </Card>
      )}
      {ownTable && (
        <Card title={ownTable.caption} aside={<MeasuresLink />}>
          <FigureTable table={ownTable} />
        </Card>
      )}
    </>
  );
}
