'use client';

import clsx from 'clsx';
import { ChevronRight, X } from 'lucide-react';
import { useSearchParams, useSelectedLayoutSegment } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { useCallAction } from '../ui/use-call-action';
import { readAddress } from './address';
import type { TraceModel } from './model';
import { moveAmongFigures } from './table-keys';
import { TraceView } from './trace-view';
import { goTo, openClickedFigure, useTraceHash } from './use-trace-address';

type Result = ActionResult<TraceModel | null>;

export function TracePanel({
  companyId,
  load,
}: {
  companyId: string;
  load: (input: unknown) => Promise<Result>;
}) {
  const t = useTranslations('trace');
  const call = useCallAction();
  const query = useSearchParams().toString();
  // The Forecast tab shows the base scenario where the address names none.
  const implied = useSelectedLayoutSegment() === 'forecast' && { forecast: 'base' };
  const hash = useTraceHash();
  const address = readAddress(hash);
  const isOpen = address.trail.length > 0;
  const [attempt, setAttempt] = useState(0);
  const wanted = isOpen ? `${attempt} ${query}${hash}` : null;
  const [shown, setShown] = useState<{ wanted: string; result: Result } | null>(null);
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.addEventListener('click', openClickedFigure);
    document.addEventListener('keydown', moveAmongFigures);
    return () => {
      document.removeEventListener('click', openClickedFigure);
      document.removeEventListener('keydown', moveAmongFigures);
    };
  }, []);

  useEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen]);

  const fetchTrace = useEffectEvent(() =>
    call(() => load({ ...implied, ...Object.fromEntries(new URLSearchParams(query)), ...address })),
  );
  useEffect(() => {
    let isWanted = true;
    if (wanted) void fetchTrace().then((result) => isWanted && setShown({ wanted, result }));
    return () => void (isWanted = false);
  }, [wanted]);

  const result = shown?.result;
  const model = result?.ok ? result.data : null;
  // The link that had the focus goes with the figure that it belonged to.
  useEffect(() => {
    heading.current?.focus();
    dialog.current?.scrollTo(0, 0);
  }, [model?.reference]);

  function close() {
    if (readAddress(location.hash).trail.length > 0) goTo({ trail: [] });
    setShown(null);
  }

  return (
    <dialog
      ref={dialog}
      aria-label={t('panel')}
      aria-busy={shown?.wanted !== wanted}
      onClose={close}
      onClick={({ target }) => target === dialog.current && close()}
      className="ml-auto h-dvh max-h-none w-full max-w-2xl overscroll-contain bg-white text-ink shadow-2xl backdrop:bg-ink/25"
    >
      {isOpen && (
        <div className="min-h-full pb-8">
          <div className="sticky top-0 z-10 flex items-center gap-2 border-b border-line bg-white py-1.5 pr-2 pl-4 sm:pl-6">
            <nav
              aria-label={t('trail')}
              className="flex min-w-0 flex-1 flex-wrap items-center gap-x-1 text-xs text-muted"
            >
              {!model?.trail.length && t('panel')}
              {model?.trail.map((label, position) => (
                <span key={position} className="flex min-w-0 items-center gap-1">
                  <button
                    type="button"
                    onClick={() => goTo({ ...address, trail: address.trail.slice(0, position + 1) })}
                    className="min-h-6 max-w-56 truncate font-medium text-accent hover:underline"
                  >
                    {label}
                  </button>
                  <ChevronRight className="size-3 shrink-0" />
                </span>
              ))}
            </nav>
            <Button tone="quiet" aria-label={t('close')} onClick={close}>
              <X />
            </Button>
          </div>
          <div
            className={clsx(
              'space-y-6 px-4 pt-4 transition-opacity sm:px-6',
              shown && shown.wanted !== wanted && 'opacity-50',
            )}
          >
            {!result && (
              <p role="status" className="animate-pulse text-sm text-muted">
                {t('loading')}
              </p>
            )}
            {result?.ok && !model && <Notice tone="info">{t('unknown')}</Notice>}
            {result?.ok === false && (
              <Notice tone="bad">
                <p>{result.error.message}</p>
                <Button onClick={() => setAttempt(attempt + 1)}>{t('retry')}</Button>
              </Notice>
            )}
            {model && (
              <TraceView
                {...{ companyId, model, heading }}
                choose={(choices) => goTo({ ...address, ...choices }, 'replaceState')}
              />
            )}
          </div>
        </div>
      )}
    </dialog>
  );
}
