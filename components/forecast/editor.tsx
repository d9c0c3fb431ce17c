'use client';

import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { MAX_YEARS } from '@/lib/core/forecast/assumptions';
import { DRIVERS } from '@/lib/core/forecast/drivers';
import type { ActionResult } from '@/lib/server/doors/action';
import type { EditorModel, Outcome } from '@/lib/tabs/forecast/editor';
import { useIsAllowed } from '../ui/allowed';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { Checkbox } from '../ui/checkbox';
import { SelectField } from '../ui/field';
import { FigureTable } from '../ui/figure-table';
import { Form, Submit, useIsHydrated, type FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { segmentClass, segmentsClass } from '../ui/segments';
import { useLeaveWarning } from '../worksheets/use-leave-warning';
import { draftOf, inNotation, keyOf, placesOf, readDraft, SECTIONS, textAt } from './draft';
import type { Draft, Fault, Section } from './draft';
import { DriverGrid } from './driver-grid';
import { OutcomeBar } from './outcome-bar';
import { useGridWords } from './use-grid-words';
import { useOutcome } from './use-outcome';

interface EditorProps {
  model: EditorModel;
  save: FormAction;
  tryOut: (input: unknown) => Promise<ActionResult<Outcome>>;
}

/** The saved scenario until something is typed; from then on what was typed, in the notation of the moment. */
function useDraft({ scenario, startYear, dongPerUnit }: EditorModel) {
  const notation = { locale: useLocale(), dongPerUnit };
  const saved = draftOf(scenario.assumptions, startYear, notation);
  const [edit, setEdit] = useState<{ draft: Draft; revision: number } | null>(null);
  const isAsTyped = edit?.draft.dongPerUnit === dongPerUnit && edit.draft.locale === notation.locale;
  const draft = edit ? { ...(isAsTyped ? edit.draft : inNotation(edit.draft, notation)), startYear } : saved;
  const { assumptions, faults } = readDraft(draft);
  const json = JSON.stringify(assumptions);
  const isChanged = json !== JSON.stringify(readDraft(saved).assumptions);
  // Once a save has come back, the page follows the stored scenario again.
  if (edit && edit.revision !== scenario.revision && !isChanged && faults.length === 0) setEdit(null);
  return {
    ...{ draft, faults, json, isChanged },
    change: (next: Draft | null) => setEdit(next && { draft: next, revision: scenario.revision }),
  };
}

export function Editor({ model, save, tryOut }: EditorProps) {
  const t = useTranslations('scenarios.grid');
  const { scenario, query, version } = model;
  const { draft, faults, json, isChanged, change } = useDraft(model);
  const words = useGridWords(draft);
  const isReadOnly = !useIsAllowed('forecasts:write');
  const isHydrated = useIsHydrated();
  const [section, setSection] = useState<Section>('drivers');
  const [showsDetails, setShowsDetails] = useState(false);
  const isUnsaved = isChanged || faults.length > 0;
  useLeaveWarning(isUnsaved ? t('leave') : null);
  const { outcome, isStale, failure } = useOutcome(
    (assumptions) => tryOut({ ...query, assumptions }),
    model.outcome,
    isChanged ? json : null,
    version + JSON.stringify(query),
  );

  const typedIn = placesOf(draft.years).filter((place) => keyOf(place, draft) in draft.texts);
  const rows = outcome.rows.filter(
    ({ id }) =>
      showsDetails ||
      !DRIVERS[id].isDetail ||
      typedIn.some((place) => place.id === id) ||
      outcome.settings.some((year) => year[id].source !== 'default'),
  );
  const countIn = (each: Section) =>
    typedIn.filter((place) => place.section === each && textAt(draft, place)).length;
  const describe = (fault: Fault) =>
    `${outcome.rows.find(({ id }) => id === fault.id)!.label}, ${words.column(fault)}: ${words.fault(fault)}`;

  function goTo(fault: Fault) {
    flushSync(() => setSection(fault.section));
    document.getElementById(keyOf(fault, draft))?.focus();
  }

  const submit: FormAction = async (input) => {
    if (!faults[0]) return save(input);
    const message = t('notSaved', { count: faults.length, first: describe(faults[0]) });
    setTimeout(goTo, 0, faults[0]);
    return { ok: false, error: { code: 'invalid', message } };
  };

  return (
    <div className="space-y-4 sm:space-y-5" data-unsaved={isUnsaved ? 'drivers' : undefined}>
      <Card title={t('title')} subtitle={t(model.followsBase ? 'introOnBase' : 'intro')}>
        <fieldset disabled={!isHydrated} className="min-w-0 space-y-4">
          <div className="flex flex-wrap items-end gap-x-5 gap-y-3">
            <div className="w-36">
              <SelectField
                name="years"
                label={t('years')}
                disabled={isReadOnly}
                value={draft.years}
                onChange={({ target }) => change({ ...draft, years: Number(target.value) })}
                options={Array.from({ length: MAX_YEARS }, (_, at) => ({
                  value: String(at + 1),
                  label: t('yearCount', { count: at + 1 }),
                }))}
              />
            </div>
            <div role="group" aria-label={t('way')} className={clsx(segmentsClass, 'mb-0.5')}>
              {SECTIONS.map((each) => (
                <button
                  key={each}
                  type="button"
                  aria-current={each === section || undefined}
                  onClick={() => setSection(each)}
                  className={segmentClass}
                >
                  {t(`sections.${each}`)}
                  {countIn(each) > 0 && ` (${countIn(each)})`}
                </button>
              ))}
            </div>
            <div className="mb-1.5">
              <Checkbox
                label={t('details')}
                checked={showsDetails}
                onChange={({ target }) => setShowsDetails(target.checked)}
              />
            </div>
          </div>
          <p className="text-sm text-muted">{isReadOnly ? t('readOnly') : t(`hints.${section}`)}</p>
          <DriverGrid
            {...{ rows, section, draft, faults, isReadOnly }}
            settings={outcome.settings}
            onChange={change}
          />
        </fieldset>
        <div className="sticky bottom-0 z-10 -mx-4 border-t border-line bg-white px-4 py-2.5 sm:-mx-5 sm:px-5">
          {/* Its refusal must not outlive the faults. */}
          <Form
            key={Math.sign(faults.length)}
            action={submit}
            revision={scenario.revision}
            confirms={!isUnsaved}
            className="space-y-2"
          >
            <input type="hidden" name="scenarioId" value={scenario.id} />
            <input type="hidden" name="assumptions" value={json} />
            <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
              <OutcomeBar figures={outcome.headline} isStale={isStale || faults.length > 0} />
              {!isReadOnly && (
                <div className="flex items-center gap-2 max-sm:w-full max-sm:*:flex-1">
                  {isUnsaved && <Button onClick={() => change(null)}>{t('discard')}</Button>}
                  <Submit>{t('save')}</Submit>
                </div>
              )}
            </div>
            {faults[0] && (
              <button
                type="button"
                className="text-left text-xs text-bad underline [form:has([role=alert])_&]:hidden"
                onClick={() => goTo(faults[0]!)}
              >
                {t('toMend', { count: faults.length, first: describe(faults[0]) })}
              </button>
            )}
            {failure && <Notice tone="bad">{failure}</Notice>}
          </Form>
        </div>
      </Card>
      <Card title={t(isUnsaved ? 'outcomeUnsaved' : 'outcome')}>
        <div aria-busy={isStale} className="space-y-4 aria-busy:animate-pulse">
          <p className="text-sm">{outcome.lead}</p>
          <FigureTable table={outcome.table} />
        </div>
      </Card>
    </div>
  );
}
