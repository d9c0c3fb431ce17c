import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { isBar, seriesColours } from '@/lib/display/palette';
import type { SeriesChartModel } from '@/lib/display/chart-model';
import type { CovenantModel } from '@/lib/tabs/loans/covenant';
import { Legend } from '../charts/charts';
import { SeriesPlot } from '../charts/series-plot';
import { DownloadMenu } from '../downloads/menu';
import { AskFirst } from '../team/ask-first';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import { FigureTable } from '../ui/figure-table';
import { Notice } from '../ui/notice';
import type { LoanActions } from './actions';

/** Without a card or a table of its own, since the tests stand beside it. */
function Chart({ chart }: { chart: SeriesChartModel }) {
  const t = useTranslations('common');
  const { title, unit, categories, series, table } = chart;
  const colours = seriesColours(series);
  return (
    <div className="min-w-0 break-inside-avoid space-y-2">
      <div className="flex items-center justify-between text-xs text-muted">
        {t('unit', { unit })}
        <DownloadMenu kind="chart" name={title} content={{ title, unit, tables: [table], picture: chart }} />
      </div>
      <div className="h-56">
        <SeriesPlot {...{ title, categories, series, colours }} />
      </div>
      <Legend
        entries={series.map((each, at) => ({ name: each.name, colour: colours[at]!, isBlock: isBar(each) }))}
      />
    </div>
  );
}

interface CovenantProps {
  covenant: CovenantModel;
  loanId: string;
  actions: LoanActions['covenants'];
}

export function Covenant({ covenant, loanId, actions }: CovenantProps) {
  const t = useTranslations('covenants');
  const { id, name, badge, latest, warnings, forecastNote, chart, history, earlier, outlook, unit } =
    covenant;
  return (
    <section aria-label={name} className="space-y-3 border-t border-line pt-4 text-sm">
      <header className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-64 space-y-0.5 wrap-anywhere">
          <h3 className="flex flex-wrap items-center gap-2 text-[15px] font-semibold">
            {name}
            {badge && <Badge tone={badge.tone}>{badge.text}</Badge>}
          </h3>
          {covenant.formula !== name && <p className="text-muted">{covenant.formula}</p>}
          <p className="text-muted">{covenant.terms}</p>
        </div>
        {actions && (
          <Allowed to="credit:write">
            <div className="flex gap-2">
              <ButtonLink href={`${actions.editor}?loan=${loanId}&covenant=${id}`}>
                {t('editCovenant')}
              </ButtonLink>
              <AskFirst
                label={t('delete')}
                question={t('deleteCovenantQuestion', { name })}
                answer={t('deleteCovenantAnswer')}
                action={actions.remove}
                fields={{ loan: loanId, id }}
              />
            </div>
          </Allowed>
        )}
      </header>
      {latest && <p className="font-medium">{latest}</p>}
      {warnings.length > 0 && (
        <Notice tone="watch">
          {warnings.map((text) => (
            <p key={text}>{text}</p>
          ))}
        </Notice>
      )}
      {(history || outlook) && (
        <div
          className={clsx(
            'grid items-start gap-x-6 gap-y-4 lg:grid-cols-2',
            chart && history && outlook && 'xl:grid-cols-[1fr_1.2fr_0.9fr]',
          )}
        >
          {chart && <Chart chart={chart} />}
          {history && (
            <div className="min-w-0 space-y-4">
              <FigureTable table={history} unit={unit} />
              {earlier && (
                <Disclosure summary={t('earlier', { count: earlier.rows.length })}>
                  <FigureTable table={earlier} unit={unit} />
                </Disclosure>
              )}
            </div>
          )}
          {outlook && (
            <div className="min-w-0">
              <FigureTable table={outlook} unit={unit} />
            </div>
          )}
        </div>
      )}
      {forecastNote && <p className="text-xs text-muted">{forecastNote}</p>}
    </section>
  );
}
