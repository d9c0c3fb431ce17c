import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { ReportOptions } from '@/lib/reports/options';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { TextField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';

interface SaveTemplateProps {
  options: ReportOptions;
  /** Of the saved template that the draft started from. */
  name: string;
  takenNames: string[];
  save: FormAction;
}

export function SaveTemplate({ options, name: first, takenNames, save }: SaveTemplateProps) {
  const t = useTranslations();
  const [isOpen, setIsOpen] = useState(false);
  const [name, setName] = useState(first);
  const [saved, setSaved] = useState<string | null>(null);
  const asSaved = JSON.stringify(options);
  const send: FormAction = async (form) => {
    form.set('options', asSaved);
    const result = await save(form);
    if (result.ok) {
      setIsOpen(false);
      setSaved(asSaved);
    }
    return result;
  };
  const label = t('reportsTab.templates.save');
  const isTaken = takenNames.includes(name.trim());
  return (
    <>
      <Dialog label={label} title={label} isOpen={isOpen} onOpenChange={setIsOpen}>
        <Form action={send}>
          <TextField
            name="name"
            label={t('reportsTab.templates.name')}
            hint={t('reportsTab.templates.saveHint')}
            value={name}
            maxLength={100}
            autoComplete="off"
            onChange={({ target }) => setName(target.value)}
          />
          {isTaken && <Notice tone="watch">{t('reportsTab.templates.replaces')}</Notice>}
          <div className="flex justify-end gap-2">
            <Button onClick={() => setIsOpen(false)}>{t('common.cancel')}</Button>
            <Submit>{t('common.save')}</Submit>
          </div>
        </Form>
      </Dialog>
      {saved === asSaved && <Notice tone="good">{t('reportsTab.templates.saved')}</Notice>}
    </>
  );
}
