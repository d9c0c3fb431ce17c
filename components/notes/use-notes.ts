import { useSearchParams } from 'next/navigation';
import { useLocale } from 'next-intl';
import { use, useEffect, useEffectEvent, useState } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import type { FormAction } from '../ui/form';
import { useCallAction } from '../ui/use-call-action';
import type { NotesModel } from './model';
import { Notes } from './provider';

export interface NotesPlace {
  companyId: string;
  period: string;
  figure?: string;
  isOnPlan?: boolean;
}

/** Loads the notes of a period or a figure, and gives the actions on them. */
export function useNotes({ companyId, period, figure = '', isOnPlan = false }: NotesPlace) {
  const { actions, version, reload } = use(Notes)!;
  const call = useCallAction();
  const place = { ...Object.fromEntries(useSearchParams()), period, figure };
  const here = [companyId, period, figure].join();
  const wanted = JSON.stringify([companyId, place, useLocale(), version]);
  const [loaded, setLoaded] = useState<{ here: string; result: ActionResult<NotesModel> } | null>(null);

  const load = useEffectEvent(async () => ({
    here,
    result: await call(() => actions.list(companyId, place)),
  }));
  useEffect(() => {
    let isWanted = true;
    void load().then((answer) => isWanted && setLoaded(answer));
    return () => void (isWanted = false);
  }, [wanted]);

  const change =
    (action: 'add' | 'edit' | 'remove', fields: Record<string, string>): FormAction =>
    async (form) => {
      const result = await actions[action](companyId, { ...fields, ...Object.fromEntries(form) });
      if (result.ok) reload();
      return result;
    };

  const result = loaded?.here === here ? loaded.result : null;
  return {
    here,
    model: result?.ok ? result.data : null,
    hasFailed: result?.ok === false,
    reload,
    add: change('add', { ...place, isOnPlan: String(isOnPlan) }),
    edit: (id: string) => change('edit', { id }),
    remove: (id: string) => change('remove', { id }),
  };
}

export type LoadedNotes = ReturnType<typeof useNotes>;
