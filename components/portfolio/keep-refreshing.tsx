'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const PAUSE_MS = 2000;

/** Reads the page again for as long as it is shown, each time after the last reading has ended. */
export function KeepRefreshing() {
  const router = useRouter();
  const [isReading, startTransition] = useTransition();
  useEffect(() => {
    if (isReading) return;
    const refresh = () => !document.hidden && navigator.onLine && startTransition(() => router.refresh());
    const timer = window.setInterval(refresh, PAUSE_MS);
    return () => window.clearInterval(timer);
  }, [isReading, router]);
  return null;
}
