import { useTranslations } from 'next-intl';
import { useRef, useState, useTransition } from 'react';
import { MAX_FILE_BYTES, MAX_UPLOAD_BYTES, toMegabytes } from '@/lib/import/limits';
import type { ActionError, ActionResult } from '@/lib/server/doors/action';
import type { FormAction } from '../ui/form';
import { useCallAction } from '../ui/use-call-action';
import type { PreviewModel } from './preview-model';

export type UploadOptions = Record<'scenario' | 'unit' | 'period' | 'scope' | 'origin' | 'planName', string>;

export interface UploadActions {
  preview: FormAction<PreviewModel>;
  store: FormAction;
}

/** The files stay in the browser and are sent with each preview, so nothing is stored before the user confirms. */
export function useUpload(actions: UploadActions, scenario: string) {
  const t = useTranslations('upload');
  const call = useCallAction();
  const [files, setFiles] = useState<File[]>([]);
  const [options, setOptions] = useState<UploadOptions>({
    scenario,
    unit: '',
    period: '',
    scope: '',
    origin: 'management',
    planName: '',
  });
  const [result, setResult] = useState<ActionResult<PreviewModel> | null>(null);
  const [storeError, setStoreError] = useState<ActionError | null>(null);
  const [isReading, setIsReading] = useState(false);
  const [isStoring, startStoring] = useTransition();
  const latestRequest = useRef(0);

  function formOf(chosen: File[], given: UploadOptions): FormData {
    const form = new FormData();
    for (const file of chosen) form.append('files', file);
    for (const [name, value] of Object.entries(given)) form.set(name, value);
    return form;
  }

  /** The server answers an oversize request with no reason, so the size is checked here first. */
  function sizeProblem(chosen: File[]): string | null {
    const large = chosen.find(({ size }) => size > MAX_FILE_BYTES);
    if (large) return t('fileTooLarge', { name: large.name, megabytes: toMegabytes(MAX_FILE_BYTES) });
    const total = chosen.reduce((sum, { size }) => sum + size, 0);
    return total > MAX_UPLOAD_BYTES
      ? t('uploadTooLarge', { megabytes: toMegabytes(MAX_UPLOAD_BYTES) })
      : null;
  }

  async function read(chosen: File[], given: UploadOptions) {
    const request = ++latestRequest.current;
    setFiles(chosen);
    setOptions(given);
    setStoreError(null);
    const message = sizeProblem(chosen);
    if (message || chosen.length === 0) {
      setIsReading(false);
      return setResult(message ? { ok: false, error: { code: 'invalid', message } } : null);
    }
    setIsReading(true);
    const answer = await call(() => actions.preview(formOf(chosen, given)));
    if (request !== latestRequest.current) return;
    setResult(answer);
    setIsReading(false);
  }

  return {
    files,
    options,
    preview: result?.ok ? result.data : null,
    error: storeError ?? (result?.ok === false ? result.error : null),
    isReading,
    isStoring,
    chooseFiles: (chosen: File[]) => read(chosen, options),
    choose: (change: Partial<UploadOptions>) => read(files, { ...options, ...change }),
    store: () =>
      startStoring(async () => {
        const planName = options.planName || (result?.ok && result.data.suggestedPlanName) || '';
        const answer = await call(() => actions.store(formOf(files, { ...options, planName })));
        if (!answer.ok) setStoreError(answer.error);
      }),
    namePlan: (planName: string) => setOptions({ ...options, planName }),
  };
}
