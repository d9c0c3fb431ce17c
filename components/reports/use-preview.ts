import { useEffect, useEffectEvent, useState } from 'react';
import type { ReportOptions } from '@/lib/reports/options';
import type { ActionResult } from '@/lib/server/doors/action';
import { useCallAction } from '../ui/use-call-action';
import type { Preview } from './preview-model';

export type PreviewAction = (options: ReportOptions) => Promise<ActionResult<Preview>>;

/** Lets a run of ticks in the list of sections become one request. */
const PAUSE_MS = 200;

/** The server needs to know which sections are rewritten, but not each keystroke. */
const withoutWords = (options: ReportOptions): ReportOptions => ({
  ...options,
  title: undefined,
  commentary: Object.fromEntries(Object.entries(options.commentary).map(([id, text]) => [id, text && '…'])),
});

/** The last preview stays on the page while the next is on its way, and when that fails. */
export function usePreview(options: ReportOptions, first: Preview, load: PreviewAction) {
  const call = useCallAction();
  const [attempt, setAttempt] = useState(0);
  const wanted = JSON.stringify([attempt, withoutWords(options)]);
  const [last, setLast] = useState({ wanted, preview: first, error: null as string | null });
  const isLoading = last.wanted !== wanted;

  const fetchPreview = useEffectEvent(() => call(() => load(withoutWords(options))));
  useEffect(() => {
    if (!isLoading) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const result = await fetchPreview();
      if (!isWanted) return;
      setLast(({ preview }) =>
        result.ok
          ? { wanted, preview: result.data, error: null }
          : { wanted, preview, error: result.error.message },
      );
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [wanted, isLoading]);

  return {
    preview: last.preview,
    isLoading,
    error: isLoading ? null : last.error,
    reload: () => setAttempt((count) => count + 1),
  };
}
