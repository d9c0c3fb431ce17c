import { useTranslations } from 'next-intl';
import type { ActionResult } from '@/lib/server/doors/action';
import { AskFirst } from '../team/ask-first';
import type { FormAction } from '../ui/form';
import { NameDialog } from './name-dialog';

export interface WorksheetActions {
  add: FormAction;
  change: (input: unknown) => Promise<ActionResult<number>>;
  rename: FormAction;
  remove: FormAction;
}

interface ManageProps {
  id: string;
  name: string;
  /** On the worksheet's own page, which deleting must leave. */
  isOpen?: boolean;
  actions: WorksheetActions;
}

export function Manage({ id, name, isOpen = false, actions }: ManageProps) {
  const t = useTranslations('saved');
  return (
    <>
      <NameDialog label={t('rename')} name={name} fields={{ id }} action={actions.rename} />
      <AskFirst
        label={t('delete')}
        question={t('deleteQuestion', { name })}
        answer={t('deleteIt')}
        action={actions.remove}
        fields={{ id, isOpen: String(isOpen) }}
      />
    </>
  );
}
