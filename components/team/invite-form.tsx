'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { TextField } from '../ui/field';
import { Submit, type FormAction } from '../ui/form';
import { TellingForm, type Told } from '../ui/shown-once';
import type { CompanySearch } from './company-picker';
import { TermsFields } from './terms-fields';

export function InviteForm({ invite, search }: { invite: FormAction<Told>; search: CompanySearch }) {
  const t = useTranslations('team.invitations');
  const [sentCount, setSentCount] = useState(0);

  async function send(input: FormData) {
    const result = await invite(input);
    if (result.ok) setSentCount(sentCount + 1);
    return result;
  }

  return (
    <TellingForm action={send}>
      {/* The key empties the fields, so that the next person does not inherit a role by oversight. */}
      <TermsFields
        key={sentCount}
        initial={{ role: 'viewer', isLimited: false, companies: [] }}
        search={search}
      >
        <TextField name="email" type="email" label={t('email')} required autoComplete="off" />
      </TermsFields>
      <Submit>{t('invite')}</Submit>
    </TellingForm>
  );
}
