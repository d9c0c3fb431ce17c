import { useTranslations } from 'next-intl';
import { useRef, useState, useTransition } from 'react';
import type { Answers } from '@/lib/import/answers';
import { MAX_FILE_BYTES, MAX_UPLOAD_BYTES, toMegabytes } from '@/lib/import/limits';
import type { ActionResult } from '@/lib/server/doors/action';
import type { FormAction } from '../ui/form';
import { useCallAction } from '../ui/use-call-action';
import type { PreviewModel } from './preview-model';

export type Decision = 'fresh' | 'stored';
export type Decisions = Record<string, Decision>;

/** A blank text leaves the choice to the files. */
export interface UploadRequest extends Record<'scenario' | 'unit' | 'scope' | 'origin' | 'planName', string> {
  files: File[];
  isTyped: boolean;
  answers: Answers;
  table: number;
}

export interface UploadActions {
  preview: FormAction<PreviewModel>;
  store: FormAction;
}

const BLANK: UploadRequest = {
  files: [],
  isTyped: false,
  answers: {},
  table: 0,
  scenario: 'actual',
  unit: '',
  scope: '',
  origin: '',
  planName: '',
};
const PAUSE_MS = 300;

function formOf({ files, answers, ...rest }: UploadRequest, decisions: Decisions = {}): FormData {
  const form = new FormData();
  for (const file of files) form.append('files', file);
  for (const [name, value] of Object.entries(rest)) form.set(name, String(value));
  form.set('answers', JSON.stringify(answers));
  form.set('decisions', JSON.stringify(decisions));
  return form;
}

interface Start {
  decided?: Decisions;
  /** The first reading of files that the server already holds, as it does a borrower's. */
  held?: ActionResult<PreviewModel>;
}

/** The files stay in the browser and are sent with each preview, so nothing is stored before the user confirms. */
export function useUpload(
  actions: UploadActions,
  initial: Partial<UploadRequest>,
  { decided = {}, held }: Start = {},
) {
  const t = useTranslations('upload');
  const call = useCallAction();
  const [request, setRequest] = useState({ ...BLANK, ...initial });
  const [preview, setPreview] = useState(held?.ok ? held.data : null);
  const [failure, setFailure] = useState(held && !held.ok ? held.error.message : null);
  const [storeError, setStoreError] = useState<string | null>(null);
  const [chosen, setChosen] = useState(decided);
  const [isReading, setIsReading] = useState(false);
  const [isStoring, startStoring] = useTransition();
  const latest = useRef(0);

  /** The server answers an oversize request with no reason, so the size is checked here first. */
  function sizeProblem(files: File[]): string | null {
    const large = files.find(({ size }) => size > MAX_FILE_BYTES);
    if (large) return t('fileTooLarge', { name: large.name, megabytes: toMegabytes(MAX_FILE_BYTES) });
    const total = files.reduce((sum, { size }) => sum + size, 0);
    return total > MAX_UPLOAD_BYTES
      ? t('uploadTooLarge', { megabytes: toMegabytes(MAX_UPLOAD_BYTES) })
      : null;
  }

  async function read(change: Partial<UploadRequest>, { afterPause = false } = {}) {
    const turn = ++latest.current;
    const next = { ...request, ...change };
    const problem = sizeProblem(next.files);
    const canRead = !problem && (held !== undefined || next.files.length > 0);
    setRequest(next);
    setStoreError(null);
    setFailure(problem);
    setIsReading(canRead);
    if (change.files) {
      // A choice between versions was about the figures of the earlier files.
      setPreview(null);
      setChosen(decided);
    }
    if (afterPause) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (!canRead || turn !== latest.current) return;
    const result = await call(() => actions.preview(formOf(next)));
    if (turn !== latest.current) return;
    // Without a fresh preview the review stays, for another try, but what it showed cannot be confirmed.
    setPreview((old) => (result.ok ? result.data : old && { ...old, summary: null }));
    setFailure(result.ok ? null : result.error.message);
    setIsReading(false);
  }

  const overlaps = preview?.summary?.overlaps ?? [];
  const decisions: Decisions = {
    ...Object.fromEntries(overlaps.flatMap(({ id, suggestion }) => (suggestion ? [[id, suggestion]] : []))),
    ...chosen,
    ...Object.fromEntries(overlaps.flatMap(({ id, isLocked }) => (isLocked ? [[id, 'stored']] : []))),
  };

  async function store() {
    const result = await call(() => actions.store(formOf(request, decisions)));
    if (result.ok) return;
    if (result.error.code === 'unseenVersion') await read({});
    setStoreError(result.error.message);
  }

  return {
    request,
    preview,
    decisions,
    storeError,
    isReading,
    isStoring,
    read,
    refusal: failure ?? preview?.refusal ?? null,
    answer(key: string, value: string | null) {
      const { [key]: _, ...others } = request.answers;
      void read({ answers: value === null ? others : { ...others, [key]: value } });
    },
    decide: (more: Decisions) => setChosen({ ...chosen, ...more }),
    store: () => startStoring(store),
  };
}

/** The action, with more fields in all that is sent to it. */
export function withFields<T>(action: FormAction<T>, fields: Record<string, string>): FormAction<T> {
  return (form) => {
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    return action(form);
  };
}

export type Upload = ReturnType<typeof useUpload>;
