'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const PAUSE_MS = 1000;

/** Loads the page again for as long as it is shown, each time once the last load has arrived. */
export function KeepFresh() {
  const router = useRouter();
  const [isLoading, startLoading] = useTransition();
  useEffect(() => {
    if (isLoading) return;
    const timer = window.setInterval(
      () => navigator.onLine && startLoading(() => router.refresh()),
      PAUSE_MS,
    );
    return () => window.clearInterval(timer);
  }, [isLoading, router]);
  return null;
}
