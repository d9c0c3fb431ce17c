import { useTranslations } from 'next-intl';
import { Lead } from '../analysis/tab-frame';
import { Waterfall } from '../charts/charts';
import { CardPictureMenu } from '../downloads/card-picture-menu';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import { QuerySegments } from '../ui/query-controls';
import type { DupontModel } from '@/lib/tabs/dupont';
import { DupontTree } from './tree';

export function Dupont({ lead, choice, unit, root, branches, chart, obstacle, table }: DupontModel) {
  const t = useTranslations('dupont');
  return (
    <>
      <Lead>{lead}</Lead>
      {obstacle && <Notice tone="info">{obstacle}</Notice>}
      <Card
        title={t('tree')}
        subtitle={t('amountsIn', { unit })}
        aside={<QuerySegments {...choice} />}
        menu={<CardPictureMenu title={t('tree')} />}
      >
        <DupontTree root={root} branches={branches} />
      </Card>
      {chart && <Waterfall chart={chart} lead={t('method')} />}
      <Card title={table.caption}>
        <FigureTable table={table} />
      </Card>
    </>
  );
}
