import { useEffect, useEffectEvent, useState } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import { useCallAction } from '../ui/use-call-action';
import type { PreviewModel } from './preview-model';

export type PreviewAction = (input: unknown) => Promise<ActionResult<PreviewModel>>;

const PAUSE_MS = 350;

/** The server's last word on a draft, asked for when typing pauses. `formula` is the text that it speaks of. */
export function usePreview(
  action: PreviewAction,
  draft: { formula: string } & Record<string, string | undefined>,
) {
  const call = useCallAction();
  const wanted = draft.formula.trim() ? JSON.stringify(draft) : null;
  const [last, setLast] = useState<{
    wanted: string;
    formula: string;
    result: ActionResult<PreviewModel>;
  } | null>(null);
  const ask = useEffectEvent(async () => ({
    formula: draft.formula,
    result: await call(() => action(draft)),
  }));

  useEffect(() => {
    if (!wanted) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const answer = await ask();
      if (isWanted) setLast({ wanted, ...answer });
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [wanted]);

  if (!wanted || !last) return null;
  const { result, formula } = last;
  return {
    ...(result.ok ? result.data : {}),
    formula,
    failure: result.ok ? null : result.error.message,
    isStale: last.wanted !== wanted,
  };
}
