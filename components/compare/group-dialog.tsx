'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MOST_PEERS } from '@/lib/core/peers/limits';
import type { PeerGroup } from '@/lib/server/peers/groups';
import { CompanyPicker, type CompanySearch } from '../team/company-picker';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';

interface GroupDialogProps {
  /** Absent for a new group. */
  group?: PeerGroup;
  save: FormAction;
  search: CompanySearch;
}

function GroupFields({ group, search }: Omit<GroupDialogProps, 'save'>) {
  const t = useTranslations('peers');
  // As the picker began with them, whatever the page learns while the dialog is open.
  const [shown] = useState(group?.companies ?? []);
  return (
    <>
      <TextField name="name" label={t('groups.name')} defaultValue={group?.name} maxLength={100} />
      <CompanyPicker
        initial={shown}
        search={search}
        most={MOST_PEERS}
        legend={t('companiesUpTo', { most: MOST_PEERS })}
      />
      {group && <input type="hidden" name="id" value={group.id} />}
      {shown.map(({ id }) => (
        <input key={id} type="hidden" name="shownIds" value={id} />
      ))}
    </>
  );
}

export function GroupDialog({ group, save, search }: GroupDialogProps) {
  const t = useTranslations();
  const [isOpen, setIsOpen] = useState(false);
  const label = t(group ? 'peers.groups.edit' : 'peers.groups.add');

  async function saveAndClose(input: FormData) {
    const result = await save(input);
    if (result.ok) setIsOpen(false);
    return result;
  }

  return (
    <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
      <Form action={saveAndClose}>
        <GroupFields group={group} search={search} />
        <div className="flex justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
          <Submit>{t('common.save')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
