'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CompanyPicker, type CompanySearch } from '../team/company-picker';
import { Checkbox, CheckboxGroup } from '../ui/checkbox';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import type { AskModel } from './ask-model';

export interface AnswerActions {
  answer: FormAction;
  search: CompanySearch;
}

function Differences({ caption, headings, rows }: NonNullable<AskModel['differences']>[number]) {
  return (
    <table className="w-full text-xs">
      <thead className="text-muted">
        <tr>
          {[caption, ...headings].map((heading) => (
            <th
              key={heading}
              scope="col"
              className="py-1 pl-2 text-right align-bottom font-medium first:pl-0 first:text-left"
            >
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, figures }, row) => (
          <tr key={row} className="border-t border-line">
            <th scope="row" className="py-1 text-left font-normal">
              {label}
            </th>
            {figures.map((figure, column) => (
              <td key={column} className="pl-2 text-right tabular-nums">
                {figure}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Nothing is chosen in advance: the import has asked because it would not guess. */
export function AnswerForm({ ask, actions }: { ask: AskModel; actions: AnswerActions }) {
  const t = useTranslations();
  const [choice, setChoice] = useState('');
  const { itemId, key, options, typed, newCompany, differences = [], forAll } = ask;
  return (
    <Form
      action={actions.answer}
      className="space-y-3 rounded-lg border border-line bg-wash p-3 print:hidden"
    >
      <input type="hidden" name="itemId" value={itemId} />
      <input type="hidden" name="key" value={key} />
      {differences.map((each, at) => (
        <Differences key={at} {...each} />
      ))}
      <CheckboxGroup name="choice" legend={t('bulkForm.answer')} className="flex flex-wrap gap-x-5">
        {options.map(({ value, label }) => (
          <Checkbox
            key={value}
            type="radio"
            name="choice"
            value={value}
            label={label}
            onChange={() => setChoice(value)}
          />
        ))}
      </CheckboxGroup>
      {choice === 'typed' && typed && <TextField name="typed" label={typed} maxLength={100} />}
      {choice === 'choose' && (
        <CompanyPicker initial={[]} search={actions.search} legend={t('bulkForm.company')} most={1} />
      )}
      {choice === 'create' && newCompany && (
        <>
          <TextField name="name" label={t('company.name')} defaultValue={newCompany.name} required />
          <div className="grid gap-3 sm:grid-cols-2">
            <TextField
              name="taxId"
              label={t('company.taxId')}
              defaultValue={newCompany.taxId}
              inputMode="numeric"
            />
            <TextField name="ticker" label={t('company.ticker')} defaultValue={newCompany.ticker} />
          </div>
        </>
      )}
      {forAll && (
        <Checkbox name="forAll" label={forAll.label} hint={forAll.hint} defaultChecked={forAll.isLikely} />
      )}
      <Submit>{t('bulkForm.send')}</Submit>
    </Form>
  );
}
