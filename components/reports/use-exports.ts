import { useState } from 'react';
import type { DocumentFormat, ReportOptions } from '@/lib/reports/options';
import type { ActionResult } from '@/lib/server/doors/action';
import type { DocumentStatus } from '@/lib/server/reports/documents';
import { useCallAction } from '../ui/use-call-action';
import { exportAddress } from './addresses';
import { useWatchedFiles, type FilesAction } from './use-watched-files';

export type ExportAction = (input: {
  options: ReportOptions;
  format: DocumentFormat;
}) => Promise<ActionResult<DocumentStatus>>;

/** Asks for files, and saves each as soon as it is made. */
export function useExports(companyId: string, request: ExportAction, load: FilesAction) {
  const call = useCallAction();
  const [asking, setAsking] = useState<DocumentFormat | null>(null);
  const [refusal, setRefusal] = useState<string | null>(null);
  const save = ({ id }: DocumentStatus) =>
    Object.assign(document.createElement('a'), { href: exportAddress(companyId, id), download: '' }).click();
  const { files, error, add, clear } = useWatchedFiles([], load, save);

  async function start(options: ReportOptions, format: DocumentFormat) {
    if (asking) return;
    setAsking(format);
    const result = await call(() => request({ options, format }));
    setAsking(null);
    setRefusal(result.ok ? null : result.error.message);
    if (result.ok) add(result.data);
  }

  function dismiss() {
    clear();
    setRefusal(null);
  }

  return { files, error: refusal ?? error, asking, start, dismiss };
}
