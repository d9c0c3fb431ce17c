import { useTranslations } from 'next-intl';
import type { ForecastFrameModel } from '@/lib/tabs/forecast/frame';
import { Allowed } from '../ui/allowed';
import { Checkbox } from '../ui/checkbox';
import { SelectField, TextField } from '../ui/field';
import type { FormAction } from '../ui/form';
import { ScenarioDialog } from './scenario-dialog';

type ScenarioToolsProps = { frame: ForecastFrameModel } & Record<
  'copy' | 'rename' | 'reset' | 'remove' | 'adopt',
  FormAction
>;

export function ScenarioTools({ frame, copy, rename, reset, remove, adopt }: ScenarioToolsProps) {
  const t = useTranslations('forecastTab.manage');
  const planName = useTranslations('plans')('name');
  const { scenario, years, kept, version } = frame;
  const { id, name, revision, isBuiltIn } = scenario;
  const fields = { ...kept, scenarioId: id, revision, seen: version };
  const spans = years.map((year, at) => ({
    value: String(at + 1),
    label: at === 0 ? year : `${years[0]}–${year}`,
  }));
  return (
    <div key={id} className="flex flex-wrap gap-2 empty:hidden">
      <Allowed to="forecasts:write">
        <ScenarioDialog label={t('copy')} title={t('copyTitle')} action={copy} fields={fields}>
          <TextField name="name" label={t('name')} defaultValue={t('copyName', { name })} />
        </ScenarioDialog>
        {!isBuiltIn && (
          <ScenarioDialog label={t('rename')} title={t('renameTitle')} action={rename} fields={fields}>
            <TextField name="name" label={t('name')} defaultValue={name} />
          </ScenarioDialog>
        )}
        {revision > 0 && (
          <ScenarioDialog
            label={t('reset')}
            title={t('resetTitle')}
            tone="danger"
            action={reset}
            fields={fields}
          >
            <p>{t('resetQuestion', { name })}</p>
          </ScenarioDialog>
        )}
        {!isBuiltIn && (
          <ScenarioDialog
            label={t('delete')}
            title={t('deleteTitle')}
            tone="danger"
            action={remove}
            fields={fields}
          >
            <p>{t('deleteQuestion', { name })}</p>
          </ScenarioDialog>
        )}
      </Allowed>
      <Allowed to="plans:write">
        <ScenarioDialog label={t('adopt')} title={t('adoptTitle')} action={adopt} fields={fields}>
          <p>{t('adoptText', { name })}</p>
          <TextField name="name" label={planName} defaultValue={t('planName', { name, year: years[0]! })} />
          <SelectField name="years" label={t('planYears')} options={spans} />
          <Checkbox name="isOfRecord" label={t('ofRecord')} hint={t('ofRecordHint')} defaultChecked />
        </ScenarioDialog>
      </Allowed>
    </div>
  );
}
