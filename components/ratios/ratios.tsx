import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { Card } from '../ui/card';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import type { RatiosModel } from './model';

export function Ratios({ lead, groups }: RatiosModel) {
  const t = useTranslations('ratios');
  return (
    <>
      <Lead>{lead}</Lead>
      {groups.map(({ id, title, headlines, variants }) => (
        <Card key={id} title={title}>
          <FigureTable table={headlines} />
          <Disclosure summary={t('variants', { count: variants.rows.length })}>
            <FigureTable table={variants} />
          </Disclosure>
        </Card>
      ))}
      <p className="px-1 text-xs text-muted">{t('thresholdHelp')}</p>
    </>
  );
}
