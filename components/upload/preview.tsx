import { CircleCheck, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Badge } from '../ui/badge';
import { Disclosure } from '../ui/disclosure';
import { Notice } from '../ui/notice';
import type { Summary } from './preview-model';

const WARNINGS_SHOWN = 4;

export function Lines({ lines }: { lines: string[] }) {
  return (
    <ul className="list-disc space-y-1 pl-4">
      {lines.map((line, position) => (
        <li key={position}>{line}</li>
      ))}
    </ul>
  );
}

export function ChecksMark({ run, failed }: { run: number; failed: number }) {
  const t = useTranslations('upload');
  if (run === 0) return <span className="text-muted">{t('nothingToCheck')}</span>;
  const Icon = failed > 0 ? TriangleAlert : CircleCheck;
  return (
    <span className={`flex items-center gap-1.5 font-medium ${failed > 0 ? 'text-watch' : 'text-good'}`}>
      <Icon className="size-4" />
      {t('checks', { passed: run - failed, run })}
    </span>
  );
}

export function Preview({ summary, showsFiles }: { summary: Summary; showsFiles: boolean }) {
  const t = useTranslations('upload');
  const { files, statements, warnings } = summary;
  return (
    <>
      <ul aria-label={t('statements')} className="divide-y divide-line rounded-lg border border-line text-sm">
        {statements.map(({ name, isPlan, details, known, checks }, position) => (
          <li
            key={position}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 px-3.5 py-2.5"
          >
            <div className="min-w-0 flex-1 basis-64">
              <p className="font-medium">
                {name} {isPlan && <Badge tone="info">{t('scenarios.plan')}</Badge>}
              </p>
              <p className="text-muted">{details}</p>
              {known && <p className="text-muted">{known}</p>}
            </div>
            <ChecksMark {...checks} />
          </li>
        ))}
      </ul>
      <ul aria-label={t('units')} className="grid gap-2 text-sm">
        {files.map(({ name, unit, unitSource, numberFormat, yardstick }) => (
          <li
            key={name}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 rounded-lg bg-wash px-3.5 py-2.5"
          >
            <div className="min-w-0" hidden={!showsFiles}>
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
    </>
  );
}
