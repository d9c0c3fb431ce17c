'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Bound } from '@/lib/core/measures/targets';
import { Dialog } from '../team/dialog';
import { Button } from '../ui/button';
import { Checkbox } from '../ui/checkbox';
import { NumberField, SelectField } from '../ui/field';
import { Form, Submit, type FormAction } from '../ui/form';
import type { Subject, TargetListModel } from './target-list-model';

type Choices = Pick<TargetListModel, 'scales'>;

function TargetFields({
  subject: { name, unit, scale, typed, isPinned },
  scales,
}: Choices & { subject: Subject }) {
  const t = useTranslations();
  const field = (bound: Bound) => (
    <NumberField
      name={bound}
      label={t(`measures.targets.${bound}`)}
      unit={unit === 'amount' || unit === 'count' ? undefined : t(`units.${unit}`)}
      defaultValue={typed[bound]}
    />
  );
  return (
    <>
      <input type="hidden" name="metric" value={name} />
      <div className="grid grid-cols-2 gap-3">
        {field('target')}
        <div>
          {unit === 'amount' ? (
            <SelectField
              name="scale"
              label={t('measures.targets.scale')}
              options={scales}
              defaultValue={scale}
            />
          ) : (
            <input type="hidden" name="scale" value={scale} />
          )}
        </div>
        {field('warnBelow')}
        {field('warnAbove')}
      </div>
      {(unit === 'amount' || unit === 'dong') && (
        <p className="text-xs text-muted">{t('measures.targets.yearHint')}</p>
      )}
      <Checkbox name="isPinned" label={t('measures.targets.pin')} defaultChecked={isPinned} />
    </>
  );
}

function ChosenFields({ groups, scales }: Choices & Pick<TargetListModel, 'groups'>) {
  const t = useTranslations('measures.targets');
  const [group, setGroup] = useState(groups[0]!);
  const [name, setName] = useState('');
  const subject = group.subjects.find((each) => each.name === name) ?? group.subjects[0]!;
  return (
    <>
      <SelectField
        name="group"
        label={t('group')}
        value={group.label}
        onChange={({ target }) => setGroup(groups[target.selectedIndex]!)}
        options={groups.map(({ label }) => ({ value: label, label }))}
      />
      <SelectField
        name="subject"
        label={t('metric')}
        value={subject.name}
        onChange={({ target }) => setName(target.value)}
        options={group.subjects.map(({ name: value, label }) => ({ value, label }))}
      />
      <TargetFields key={subject.name} {...{ subject, scales }} />
    </>
  );
}

type TargetDialogProps = Choices & { label: string; save: FormAction } & (
    { subject: Subject } | Pick<TargetListModel, 'groups'>
  );

/** Edits what is expected of one subject, or of one that the user chooses among `groups`. */
export function TargetDialog({ label, save, ...fields }: TargetDialogProps) {
  const t = useTranslations('common');
  const [isOpen, setIsOpen] = useState(false);
  async function saveAndClose(input: FormData) {
    const result = await save(input);
    if (result.ok) setIsOpen(false);
    return result;
  }
  return (
    <Dialog
      {...{ label, isOpen }}
      title={'subject' in fields ? fields.subject.label : label}
      onOpenChange={setIsOpen}
    >
      <Form action={saveAndClose}>
        {'subject' in fields ? <TargetFields {...fields} /> : <ChosenFields {...fields} />}
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={() => setIsOpen(false)}>{t('cancel')}</Button>
          <Submit>{t('save')}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
