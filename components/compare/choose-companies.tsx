'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { MOST_SIDE_BY_SIDE } from '@/lib/core/peers/limits';
import type { NamedCompany } from '@/lib/server/team/named-companies';
import { CompanyPicker, type CompanySearch } from '../team/company-picker';
import { Dialog } from '../team/dialog';
import { AddressForm } from './address-form';

interface ChoiceProps {
  parameter: 'companies' | 'company';
  chosen: NamedCompany[];
  search: CompanySearch;
}

export function CompaniesForm({
  parameter,
  chosen,
  search,
  onClose,
}: ChoiceProps & { onClose?: () => void }) {
  const t = useTranslations('peers');
  const most = parameter === 'company' ? 1 : MOST_SIDE_BY_SIDE;
  return (
    <AddressForm field="companyIds" {...{ parameter, onClose }}>
      <CompanyPicker
        initial={chosen}
        legend={most === 1 ? t('company') : t('companiesUpTo', { most })}
        {...{ search, most }}
      />
    </AddressForm>
  );
}

export function ChooseCompanies(props: ChoiceProps) {
  const label = useTranslations('peers')('chooseCompanies');
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
      <CompaniesForm {...props} onClose={() => setIsOpen(false)} />
    </Dialog>
  );
}
