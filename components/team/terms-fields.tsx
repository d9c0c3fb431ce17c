'use client';

import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { Terms } from '@/lib/server/team/terms';
import { Checkbox } from '../ui/checkbox';
import { SelectField } from '../ui/field';
import { CompanyPicker, type CompanySearch } from './company-picker';

const ROLES_FROM_LEAST: Terms['role'][] = ['viewer', 'analyst', 'owner'];

interface TermsFieldsProps {
  initial: Terms;
  search: CompanySearch;
  /** A field that stands beside the role. */
  children?: ReactNode;
}

export function TermsFields({ initial, search, children }: TermsFieldsProps) {
  const t = useTranslations('team');
  const [role, setRole] = useState(initial.role);
  const [isLimited, setIsLimited] = useState(initial.isLimited);
  return (
    <>
      <div className={clsx('grid gap-4', children && 'sm:grid-cols-2')}>
        {children}
        <SelectField
          name="role"
          label={t('terms.role')}
          hint={t(`roleHints.${role}`)}
          value={role}
          onChange={({ target }) => setRole(target.value as Terms['role'])}
          options={ROLES_FROM_LEAST.map((value) => ({ value, label: t(`roles.${value}`) }))}
        />
      </div>
      <div hidden={role === 'owner'} className="space-y-3">
        <Checkbox
          name="isLimited"
          label={t('terms.limit')}
          hint={t('terms.limitHint')}
          checked={isLimited}
          onChange={({ target }) => setIsLimited(target.checked)}
        />
        {isLimited && <CompanyPicker initial={initial.companies} search={search} />}
      </div>
    </>
  );
}
