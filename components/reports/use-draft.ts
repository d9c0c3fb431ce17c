import { useState } from 'react';
import { useIsHydrated } from '../ui/form';
import { draftSchema, type Draft } from './draft';

export function readKeptDraft(key: string): Draft | null {
  try {
    return draftSchema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return null;
  }
}

/** False when the browser refuses, as it does when its storage is full or turned off. */
function keep(key: string, draft: Draft | null): boolean {
  try {
    if (draft) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/** Keeps every change in the browser under `key`, so that leaving the page loses nothing. */
export function useDraft(key: string, start: Draft) {
  const [state, setState] = useState({ draft: start, hasLooked: false, isResumed: false, isAtRisk: false });
  if (useIsHydrated() && !state.hasLooked) {
    const kept = readKeptDraft(key);
    setState({ draft: kept ?? state.draft, hasLooked: true, isResumed: kept !== null, isAtRisk: false });
  }
  return {
    ...state,
    change: (draft: Draft) => setState({ ...state, draft, isAtRisk: !keep(key, draft) }),
    forget: () => keep(key, null),
    restart(draft: Draft) {
      keep(key, null);
      setState({ draft, hasLooked: true, isResumed: false, isAtRisk: false });
    },
  };
}
