import { useEffect, useEffectEvent, useState } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import type { DocumentStatus } from '@/lib/server/reports/documents';
import { useCallAction } from '../ui/use-call-action';

export type FilesAction = () => Promise<ActionResult<DocumentStatus[]>>;

const LOOK_EVERY_MS = 1000;
const AFTER_ERROR_MS = 5000;

export const isBeingMade = ({ state }: DocumentStatus) => state === 'queued' || state === 'running';

/** Asks again for as long as one of the files is being made. `onDone` hears of each that was seen to finish. */
export function useWatchedFiles(
  first: DocumentStatus[],
  load: FilesAction,
  onDone?: (file: DocumentStatus) => void,
) {
  const call = useCallAction();
  const [seen, setSeen] = useState({ files: first, error: null as string | null });

  const look = useEffectEvent(() => call(load));
  const take = useEffectEvent((result: Awaited<ReturnType<FilesAction>>) => {
    if (!result.ok) return setSeen({ ...seen, error: result.error.message });
    const files = seen.files.flatMap(({ id }) => result.data.filter((file) => file.id === id));
    const waiting = seen.files.filter(isBeingMade).map(({ id }) => id);
    for (const file of files) if (file.state === 'done' && waiting.includes(file.id)) onDone?.(file);
    setSeen({ files, error: null });
  });
  useEffect(() => {
    if (!seen.files.some(isBeingMade)) return;
    let isWanted = true;
    const timer = setTimeout(
      () => void look().then((result) => isWanted && take(result)),
      seen.error ? AFTER_ERROR_MS : LOOK_EVERY_MS,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [seen]);

  return {
    ...seen,
    clear: () => setSeen({ files: [], error: null }),
    add: (file: DocumentStatus) =>
      setSeen(({ files }) => ({ files: [file, ...files.filter(isBeingMade)], error: null })),
  };
}
