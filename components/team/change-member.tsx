'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { ListedMember } from '@/lib/server/team/list-members';
import { Button } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import type { CompanySearch } from './company-picker';
import { Dialog } from './dialog';
import { TermsFields } from './terms-fields';

interface ChangeMemberProps {
  member: ListedMember;
  change: FormAction;
  search: CompanySearch;
}

export function ChangeMember({ member, change, search }: ChangeMemberProps) {
  const t = useTranslations();
  const [isOpen, setIsOpen] = useState(false);
  const { id, name, role, isLimited, companies, isYou } = member;
  const label = t('team.members.change');

  async function save(input: FormData) {
    const result = await change(input);
    if (result.ok) setIsOpen(false);
    return result;
  }

  return (
    <Dialog label={label} title={`${label}: ${name}`} isOpen={isOpen} onOpenChange={setIsOpen}>
      <Form action={save}>
        <input type="hidden" name="userId" value={id} />
        {isYou && <Notice tone="watch">{t('team.members.ownDemotion')}</Notice>}
        <TermsFields initial={{ role, isLimited, companies: companies ?? [] }} search={search} />
        <div className="flex justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
          <Submit>{t('common.save')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
