import { CircleCheck, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Badge } from '../ui/badge';
import { Disclosure } from '../ui/disclosure';
import { Notice } from '../ui/notice';
import type { PreviewModel } from './preview-model';

const WARNINGS_SHOWN = 4;

function Lines({ lines }: { lines: string[] }) {
  return (
    <ul className="list-disc space-y-1 pl-4">
      {lines.map((line, position) => (
        <li key={position}>{line}</li>
      ))}
    </ul>
  );
}

export function Preview({ preview }: { preview: PreviewModel }) {
  const t = useTranslations('upload');
  const { files, statements, warnings, replaced } = preview;
  return (
    <>
      <ul aria-label={t('statements')} className="divide-y divide-line rounded-lg border border-line text-sm">
        {statements.map(({ kind, isPlan, periods, lineCount, checksRun, checksFailed }) => (
          <li
            key={`${kind} ${isPlan}`}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 px-3.5 py-2.5"
          >
            <div>
              <p className="font-medium">
                {kind} {isPlan && <Badge tone="info">{t('scenarios.plan')}</Badge>}
              </p>
              <p className="text-muted">
                {periods} · {t('lineCount', { count: lineCount })}
              </p>
            </div>
            {checksRun === 0 && <span className="text-muted">{t('nothingToCheck')}</span>}
            {checksRun > 0 && (
              <span
                className={`flex items-center gap-1.5 font-medium ${checksFailed > 0 ? 'text-watch' : 'text-good'}`}
              >
                {checksFailed > 0 ? <TriangleAlert className="size-4" /> : <CircleCheck className="size-4" />}
                {t('checks', { passed: checksRun - checksFailed, run: checksRun })}
              </span>
            )}
          </li>
        ))}
      </ul>
      <ul aria-label={t('units')} className="grid gap-2 text-sm">
        {files.map(({ name, unit, unitSource, numberFormat, yardstick }) => (
          <li
            key={name}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 rounded-lg bg-wash px-3.5 py-2.5"
          >
            <div className="min-w-0">
              <p className="font-medium break-all">{name}</p>
              <p className="text-muted">
                {t(`unitSources.${unitSource}`, { unit })}
                {numberFormat && ` · ${t('numberFormat', { example: numberFormat })}`}
              </p>
            </div>
            {yardstick && (
              <p className="sm:text-right">
                <span className="block text-xs text-muted">{yardstick.label}</span>
                <span className="font-semibold tabular-nums">{yardstick.text}</span>
              </p>
            )}
          </li>
        ))}
      </ul>
      {warnings.length > 0 && (
        <Notice tone="watch">
          <p className="font-semibold">{t('warnings', { count: warnings.length })}</p>
          <Lines lines={warnings.slice(0, WARNINGS_SHOWN)} />
          {warnings.length > WARNINGS_SHOWN && (
            <Disclosure summary={t('moreWarnings', { count: warnings.length - WARNINGS_SHOWN })}>
              <Lines lines={warnings.slice(WARNINGS_SHOWN)} />
            </Disclosure>
          )}
        </Notice>
      )}
      {replaced.length > 0 && (
        <Notice tone="info">
          <p>{t('replaces')}</p>
          <Lines lines={replaced} />
        </Notice>
      )}
    </>
  );
}
