import { unstable_rethrow } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ActionResult } from '@/lib/server/doors/action';

/** Turns a lost connection into a message beside the form, so that the page and what was typed stay. */
export function useCallAction() {
  const t = useTranslations('common');
  return async function call<T>(action: () => Promise<ActionResult<T>>): Promise<ActionResult<T>> {
    try {
      return await action();
    } catch (error) {
      unstable_rethrow(error);
      return { ok: false, error: { code: 'fault', message: t('unreachable') } };
    }
  };
}
