'use client';

import { Download } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { DocumentStatus } from '@/lib/server/reports/documents';
import { buttonClass } from '../ui/button';
import { Notice } from '../ui/notice';
import { Row, Rows } from '../ui/rows';
import { useDates } from '../ui/use-dates';
import { exportAddress } from './addresses';
import { isBeingMade, useWatchedFiles, type FilesAction } from './use-watched-files';

function ExportRow({ companyId, file }: { companyId: string; file: DocumentStatus }) {
  const t = useTranslations();
  const format = useFormatter();
  const { moment } = useDates();
  const { id, name, state, progress, failure, size, createdAt } = file;
  const kilobytes = size === null ? [] : [`${format.number(Math.ceil(size / 1024))} KB`];
  return (
    <Row
      title={name}
      detail={
        <span role="status" className={failure ? 'text-bad' : undefined}>
          {state === 'done' && [moment(createdAt), ...kilobytes].join(' · ')}
          {state === 'failed' && t(`errors.${failure ?? 'documentFailed'}`)}
          {(state === 'queued' || state === 'running') && t(`reportsTab.files.${state}`)}
        </span>
      }
      actions={
        state === 'done' && (
          <a
            href={exportAddress(companyId, id)}
            download
            aria-label={t('reportsTab.files.downloadOf', { name })}
            className={buttonClass('secondary')}
          >
            <Download />
            {t('reportsTab.files.download')}
          </a>
        )
      }
    >
      {isBeingMade(file) && (
        <div
          role="progressbar"
          aria-label={name}
          aria-valuenow={progress}
          className="h-1.5 rounded-full bg-line"
        >
          <div
            style={{ width: `${progress}%` }}
            className="h-full min-w-3 rounded-full bg-accent transition-[width] duration-700"
          />
        </div>
      )}
    </Row>
  );
}

interface ExportListProps {
  companyId: string;
  files: DocumentStatus[];
  error: string | null;
}

export function ExportList({ companyId, files, error }: ExportListProps) {
  const t = useTranslations('reportsTab.files');
  return (
    <>
      {files.length > 0 && (
        <Rows label={t('title')}>
          {files.map((file) => (
            <ExportRow key={file.id} {...{ companyId, file }} />
          ))}
        </Rows>
      )}
      {error && <Notice tone="bad">{error}</Notice>}
    </>
  );
}

export function RecentExports({
  companyId,
  files,
  load,
}: Omit<ExportListProps, 'error'> & { load: FilesAction }) {
  const watched = useWatchedFiles(files, load);
  return <ExportList companyId={companyId} files={watched.files} error={watched.error} />;
}
