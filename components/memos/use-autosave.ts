import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useState, useTransition } from 'react';
import { z } from 'zod';
import { memoContent, type MemoContent } from '@/lib/reports/memo/content';
import type { ActionError, ActionResult } from '@/lib/server/doors/action';
import { useIsHydrated } from '../ui/form';
import { useCallAction } from '../ui/use-call-action';

const version = z.object({ content: memoContent, revision: z.int() });
type Version = z.output<typeof version>;

/** `sent` holds the saves that got no answer, as when the page was left meanwhile. One of them may have arrived. */
const unsavedWords = version.extend({ sent: z.array(memoContent) });
type Unsaved = z.output<typeof unsavedWords>;

export type SaveAction = (input: Version & { id: string }) => Promise<ActionResult<number>>;

const PAUSE_MS = 900;
const AFTER_FAULT_MS = 5000;
const MOST_UNANSWERED = 10;

const isSame = (a: MemoContent, b: MemoContent) => JSON.stringify(a) === JSON.stringify(b);

function readUnsaved(key: string): Unsaved | null {
  try {
    return unsavedWords.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return null;
  }
}

function keepUnsaved(key: string, unsaved: Unsaved | null): void {
  try {
    if (unsaved) localStorage.setItem(key, JSON.stringify(unsaved));
    else localStorage.removeItem(key);
  } catch {
    // The server still gets it at the next pause.
  }
}

/** `generation` rises when the words change other than by typing. */
const startFrom = ({ content, revision }: Version, generation: number) => ({
  content,
  saved: content,
  sent: [] as MemoContent[],
  revision,
  generation,
});

/**
 * Saves at every pause in typing, and then has the page drawn again. Until the server has the words this browser
 * keeps them under `key`. A newer version of someone else's is never overwritten unasked.
 */
export function useAutosave(key: string, stored: Version & { id: string }, save: SaveAction) {
  const [router, call] = [useRouter(), useCallAction()];
  const [draft, setDraft] = useState(() => startFrom(stored, 0));
  const [hasLooked, setHasLooked] = useState(false);
  const [isSaving, setIsSaving] = useState(false);
  const [error, setError] = useState<ActionError | null>(null);
  const [isRefreshing, startTransition] = useTransition();
  const refresh = () => startTransition(() => router.refresh());

  const { content, sent, revision, generation } = draft;
  const isUnsaved = !isSame(content, draft.saved);
  const isBehind = !isSaving && stored.revision > revision;
  const takeStored = () => setDraft(startFrom(stored, generation + 1));
  function keepOwn() {
    setError(null);
    setDraft({ ...draft, saved: stored.content, sent: [], revision: stored.revision });
  }
  if (useIsHydrated() && !hasLooked) {
    const kept = readUnsaved(key);
    if (kept && !isSame(kept.content, content)) setDraft({ ...draft, ...kept, generation: generation + 1 });
    setHasLooked(true);
  } else if (isBehind && (!isUnsaved || isSame(content, stored.content))) takeStored();
  else if (isBehind && sent.some((own) => isSame(own, stored.content))) keepOwn();

  const isDue = isUnsaved && !isSaving && !isBehind;
  async function saveNow() {
    if (!isDue) return;
    setIsSaving(true);
    setDraft((now) => ({ ...now, sent: [...new Set([...now.sent, content])].slice(-MOST_UNANSWERED) }));
    const result = await call(() => save({ id: stored.id, revision, content }));
    setIsSaving(false);
    setError(result.ok ? null : result.error);
    if (result.ok) setDraft((now) => ({ ...now, saved: content, sent: [], revision: result.data }));
    if (result.ok || result.error.code === 'memoChanged') refresh();
  }

  const saveAfterPause = useEffectEvent(saveNow);
  useEffect(() => {
    if (!isDue) return;
    const timer = setTimeout(saveAfterPause, error ? AFTER_FAULT_MS : PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isDue, content, error]);
  useEffect(() => {
    if (hasLooked) keepUnsaved(key, isUnsaved ? { content, sent, revision } : null);
  }, [key, hasLooked, isUnsaved, content, sent, revision]);

  return {
    content,
    revision,
    generation,
    isUnsaved,
    /** The server has the words, and the page shows what it made of them. */
    isSettled: hasLooked && !isUnsaved && !isSaving && !isRefreshing,
    hasConflict: isBehind && isUnsaved,
    error: isUnsaved && error?.code !== 'memoChanged' ? error : null,
    change: (part: Partial<MemoContent>) =>
      setDraft((now) => ({ ...now, content: { ...now.content, ...part } })),
    saveNow,
    takeStored,
    keepOwn,
  };
}
