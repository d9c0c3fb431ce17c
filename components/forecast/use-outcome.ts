import { useEffect, useEffectEvent, useState } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import type { Outcome } from '@/lib/tabs/forecast/editor';
import { useCallAction } from '../ui/use-call-action';

export type TryAction = (assumptions: string) => Promise<ActionResult<Outcome>>;

const PAUSE_MS = 350;

/**
 * What comes of the assumptions being typed, asked for when typing pauses. `wanted` is null while they are the saved
 * ones. `context` names whatever else the answer depends on.
 */
export function useOutcome(action: TryAction, saved: Outcome, wanted: string | null, context: string) {
  const call = useCallAction();
  const question = wanted && context + wanted;
  const [last, setLast] = useState<{ question: string; result: ActionResult<Outcome> } | null>(null);
  const ask = useEffectEvent(() => call(() => action(wanted!)));

  useEffect(() => {
    if (!question) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const result = await ask();
      if (isWanted) setLast({ question, result });
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [question]);

  if (!question) return { outcome: saved, isStale: false, failure: null };
  const isAnswered = last?.question === question;
  return {
    outcome: last?.result.ok ? last.result.data : saved,
    isStale: !isAnswered || !last.result.ok,
    failure: isAnswered && !last.result.ok ? last.result.error.message : null,
  };
}
