import { useTranslations } from 'next-intl';
import type { QueryChoice } from '@/lib/display/query-choice';
import { REPORT_LIMITS, sectionsOf, type ReportOptions } from '@/lib/reports/options';
import { Checkbox, CheckboxGroup } from '../ui/checkbox';
import { Disclosure } from '../ui/disclosure';
import { SelectField, TextField } from '../ui/field';
import type { Preview } from './preview-model';

interface OptionFieldsProps {
  options: ReportOptions;
  preview: Preview;
  /** While the preview lags, a field shows what was asked and not what was settled. */
  isBehind: boolean;
  onChange: (changes: Partial<ReportOptions>) => void;
}

const toggled = <T,>(list: T[], item: T): T[] =>
  list.includes(item) ? list.filter((each) => each !== item) : [...list, item];

export function OptionFields({ options, preview, isBehind, onChange }: OptionFieldsProps) {
  const t = useTranslations('reportsTab.options');
  const sections = sectionsOf(options);
  const { worksheets, choices } = preview;

  function select({ name, label, value, options: offered, alongWith = {} }: QueryChoice) {
    const asked = offered.find((each) => each.value === String(options[name as keyof ReportOptions] ?? ''));
    const along = Object.entries(alongWith).map(([key, each]) => [key, each ?? undefined]);
    return (
      <SelectField
        key={name}
        {...{ name, label }}
        options={offered}
        value={isBehind && asked ? asked.value : value}
        onChange={({ target }) =>
          onChange({
            ...Object.fromEntries(along),
            [name]: name === 'periods' ? Number(target.value) : target.value || undefined,
          })
        }
      />
    );
  }

  const selects = (...names: string[]) =>
    names.flatMap((name) => choices.filter((each) => each.name === name)).map(select);

  const sectionBox = ({ id, name, isEmpty }: Preview['sections'][number]) => (
    <Checkbox
      key={id}
      label={name}
      hint={isEmpty ? t('nothingToShow') : undefined}
      checked={sections.includes(id)}
      disabled={sections.length === 1 && sections[0] === id}
      onChange={() => onChange({ sections: toggled(sections, id) })}
    />
  );

  return (
    <>
      <TextField
        name="title"
        label={t('title')}
        value={options.title ?? ''}
        placeholder={preview.report.document.title}
        maxLength={REPORT_LIMITS.title}
        autoComplete="off"
        onChange={({ target }) => onChange({ title: target.value || undefined })}
      />
      {selects('view', 'period', 'scope', 'plan', 'forecast')}
      <div className="grid grid-cols-2 gap-3 *:last:odd:col-span-2">
        {selects('periods', 'unit', 'language')}
      </div>
      <div>
        <Disclosure summary={t('sectionCount', { count: sections.length })}>
          <CheckboxGroup name="sections" legend={t('sections')}>
            {preview.sections.map(sectionBox)}
          </CheckboxGroup>
        </Disclosure>
        <Disclosure summary={t('worksheetCount', { count: options.worksheets.length })}>
          <CheckboxGroup name="worksheets" legend={t('worksheets')}>
            {worksheets.length === 0 && <p className="text-sm text-muted">{t('noWorksheets')}</p>}
            {worksheets.map(({ id, name, detail }) => (
              <Checkbox
                key={id}
                label={name}
                hint={detail}
                checked={options.worksheets.includes(id)}
                disabled={
                  !options.worksheets.includes(id) && options.worksheets.length >= REPORT_LIMITS.worksheets
                }
                onChange={() => onChange({ worksheets: toggled(options.worksheets, id) })}
              />
            ))}
          </CheckboxGroup>
        </Disclosure>
        <Disclosure summary={t('more')}>
          {selects('compare', 'origin')}
          <div>
            {preview.hasPlans && (
              <Checkbox
                label={t('withPlan')}
                hint={t('withPlanHint')}
                checked={options.withPlan}
                onChange={({ target }) => onChange({ withPlan: target.checked })}
              />
            )}
            <Checkbox
              label={t('onlyShownPeriods')}
              hint={t('onlyShownPeriodsHint')}
              checked={options.onlyShownPeriods}
              onChange={({ target }) => onChange({ onlyShownPeriods: target.checked })}
            />
          </div>
        </Disclosure>
      </div>
    </>
  );
}
