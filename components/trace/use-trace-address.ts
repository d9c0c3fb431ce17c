import { useSyncExternalStore } from 'react';
import { hashOf, readAddress, type TraceAddress } from './address';

function subscribe(onChange: () => void) {
  const events = ['hashchange', 'popstate'];
  for (const name of events) addEventListener(name, onChange);
  return () => events.forEach((name) => removeEventListener(name, onChange));
}

/** Through `pushState`, which Next follows. A plain `#` link would leave an entry that it cannot go back to. */
export function goTo(address: TraceAddress, how: 'pushState' | 'replaceState' = 'pushState'): void {
  history[how](null, '', location.pathname + location.search + hashOf(address));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

export function useTraceHash(): string {
  return useSyncExternalStore(
    subscribe,
    () => location.hash,
    () => '',
  );
}

/** A figure on the page starts a trail, and one in the panel goes on with it. */
export function openClickedFigure(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest('a.traced[href^="#"]');
  if (!link || event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const [reference] = readAddress(link.getAttribute('href')!).trail;
  const current = link.closest('dialog') ? readAddress(location.hash) : { trail: [] };
  if (current.trail.at(-1) !== reference) goTo({ ...current, trail: [...current.trail, reference!] });
}
