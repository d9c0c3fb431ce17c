import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import type { RatiosMeasures } from '../measures/tab-models';
import { Breaches, MeasureCards, MeasuresLink, TargetsLink } from '../measures/tab-parts';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import type { RatiosModel } from '@/lib/tabs/ratios';

export function Ratios({ lead, groups, breaches, ...measures }: RatiosModel & RatiosMeasures) {
  const t = useTranslations('ratios');
  return (
    <>
      <Lead>{lead}</Lead>
      <Breaches breaches={breaches} />
      <MeasureCards {...measures} />
      {groups.map(({ id, title, headlines, variants }) => (
        <Card key={id} title={title}>
          <FigureTable table={headlines} />
          <Disclosure summary={t('variants', { count: variants.rows.length })}>
            <FigureTable table={variants} />
          </Disclosure>
        </Card>
      ))}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {!measures.ownTable && <MeasuresLink />}
        {!measures.targetsTable && <TargetsLink companyId={measures.companyId} />}
      </div>
      <p className="px-1 text-xs text-muted">{t('thresholdHelp')}</p>
    </>
  );
}
