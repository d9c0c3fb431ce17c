import { useTranslations } from 'next-intl';
import { Lead, NeedsUpload } from '../analysis/tab-frame';
import { SeriesChart } from '../charts/charts';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { FigureTable } from '../ui/figure-table';
import { QuerySegments, QuerySelect } from '../ui/query-controls';
import type { StatementsModel } from '@/lib/tabs/statements';

export function Statements({
  companyId,
  versions,
  choices,
  zeros,
  lead,
  subtitle,
  help,
  charts,
  table,
}: StatementsModel & { companyId: string }) {
  const t = useTranslations('statements');
  return (
    <>
      <div className="flex flex-wrap justify-between gap-2">
        {choices.map((choice) => (
          <QuerySegments key={choice.name} {...choice} />
        ))}
      </div>
      <Lead>{lead}</Lead>
      {charts.length > 0 && (
        <div className="grid gap-4 md:auto-cols-fr md:grid-flow-col">
          {charts.map((chart) => (
            <SeriesChart key={chart.title} chart={chart} />
          ))}
        </div>
      )}
      {table.columns.length === 0 ? (
        <NeedsUpload
          companyId={companyId}
          title={t('emptyTitle', { statement: table.caption })}
          text={t('emptyText')}
        />
      ) : (
        <Card title={table.caption} subtitle={subtitle} aside={zeros && <QuerySelect {...zeros} />}>
          <FigureTable table={table} notes={help ? [help] : []} />
          {help && <p className="text-xs text-muted">{help}</p>}
          {versions && (
            <ButtonLink href={`/companies/${companyId}/versions/${versions.id}`}>{versions.label}</ButtonLink>
          )}
        </Card>
      )}
    </>
  );
}
