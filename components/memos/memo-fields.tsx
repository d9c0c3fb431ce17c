import { Plus, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Scope } from '@/lib/core/statements/statement';
import { LOCALES, type Locale } from '@/lib/i18n/locales';
import { formatNumber, parseTypedNumber } from '@/lib/i18n/numbers';
import { DECISIONS, MEMO_LIMITS, memoContent, type MemoContent } from '@/lib/reports/memo/content';
import { MessageField } from '../requests/message';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { NumberField, SelectField, TextField } from '../ui/field';

interface FieldsProps {
  content: MemoContent;
  change: (part: Partial<MemoContent>) => void;
}

function Prose({ name, content, change }: FieldsProps & { name: 'background' | 'reasons' | 'conditions' }) {
  const t = useTranslations('memoForm');
  return (
    <MessageField
      name={name}
      label={t(`fields.${name}`)}
      placeholder={t(`prompts.${name}`)}
      rows={name === 'background' ? 6 : 4}
      style={{ height: 'auto' }}
      maxLength={MEMO_LIMITS.text}
      value={content[name]}
      onChange={({ target }) => change({ [name]: target.value })}
    />
  );
}

/** What is no valid number stays as typed, with its error, and counts as blank. */
function WholeNumber({
  name,
  hint,
  content,
  change,
}: FieldsProps & { name: 'amount' | 'termMonths'; hint?: string }) {
  const [t, locale] = [useTranslations('memoForm'), useLocale()];
  const value = content[name];
  const shown = value === null ? '' : formatNumber(String(value), locale, 0);
  const [typed, setTyped] = useState(shown);
  function take(text: string) {
    setTyped(text);
    const number = parseTypedNumber(text, locale);
    const given = name === 'amount' ? number : Number(number);
    change({ [name]: memoContent.shape[name].safeParse(given).data ?? null });
  }
  return (
    <NumberField
      name={name}
      label={t(`fields.${name}`)}
      hint={hint}
      inputMode="numeric"
      value={typed}
      error={typed.trim() && value === null ? t(`notNumber.${name}`) : undefined}
      onChange={({ target }) => take(target.value)}
      onBlur={() => setTyped(shown || typed)}
    />
  );
}

function Risks({ content: { risks }, change }: FieldsProps) {
  const t = useTranslations('memoForm');
  return (
    <Card title={t('risks')} subtitle={t('risksHelp')}>
      {risks.map((row, at) => (
        <div key={at} className="relative space-y-2 rounded-lg border border-line p-3">
          {(['risk', 'mitigant'] as const).map((part) => (
            <MessageField
              key={part}
              name={`${part}-${at}`}
              label={t(`fields.${part}`, { number: at + 1 })}
              maxLength={MEMO_LIMITS.risk}
              style={{ minHeight: '4rem' }}
              autoFocus={part === 'risk' && !row.risk && !row.mitigant}
              value={row[part]}
              onChange={({ target }) => change({ risks: risks.with(at, { ...row, [part]: target.value }) })}
            />
          ))}
          <Button
            tone="quiet"
            aria-label={t('removeRisk', { number: at + 1 })}
            className="absolute top-0 right-0"
            onClick={() =>
              (!(row.risk || row.mitigant) || window.confirm(t('removeRiskQuestion'))) &&
              change({ risks: risks.toSpliced(at, 1) })
            }
          >
            <X />
          </Button>
        </div>
      ))}
      {risks.length < MEMO_LIMITS.risks && (
        <Button onClick={() => change({ risks: [...risks, { risk: '', mitigant: '' }] })}>
          <Plus />
          {t('addRisk')}
        </Button>
      )}
    </Card>
  );
}

interface MemoFieldsProps extends FieldsProps {
  /** Those that the dossier has, the one that it opens in first. */
  scopes: Scope[];
  /** What the borrower asks for, in words. */
  requested: string | null;
}

export function MemoFields({ scopes, requested, ...fields }: MemoFieldsProps) {
  const t = useTranslations();
  const { content, change } = fields;
  return (
    <>
      <Card title={t('memoForm.recommendation')} subtitle={t('memoForm.recommendationHelp')}>
        <SelectField
          name="decision"
          label={t('memoForm.fields.decision')}
          value={content.decision ?? ''}
          options={[
            { value: '', label: t('memoForm.undecided') },
            ...DECISIONS.map((value) => ({ value, label: t(`memoForm.decisions.${value}`) })),
          ]}
          onChange={({ target }) =>
            change({ decision: DECISIONS.find((each) => each === target.value) ?? null })
          }
        />
        {content.decision === 'grant' && (
          <div className="grid grid-cols-[3fr_2fr] gap-3">
            <WholeNumber
              name="amount"
              hint={requested ? t('memoForm.requested', { amount: requested }) : undefined}
              {...fields}
            />
            <WholeNumber name="termMonths" {...fields} />
          </div>
        )}
        <Prose name="reasons" {...fields} />
        {content.decision === 'grant' && <Prose name="conditions" {...fields} />}
      </Card>
      <Card title={t('memoForm.borrower')}>
        <Prose name="background" {...fields} />
      </Card>
      <Risks {...fields} />
      <Card title={t('memoForm.heading')}>
        <div className="grid grid-cols-2 gap-3">
          {(['reference', 'addressee'] as const).map((name) => (
            <TextField
              key={name}
              name={name}
              label={t(`memoForm.fields.${name}`)}
              maxLength={MEMO_LIMITS.line}
              value={content[name]}
              onChange={({ target }) => change({ [name]: target.value })}
            />
          ))}
          <SelectField
            name="language"
            label={t('memoForm.fields.language')}
            value={content.language}
            options={LOCALES.map((value) => ({ value, label: t(`reportsTab.languages.${value}`) }))}
            onChange={({ target }) => change({ language: target.value as Locale })}
          />
          {scopes.length > 1 && (
            <SelectField
              name="scope"
              label={t('memoForm.fields.scope')}
              value={content.scope ?? scopes[0]}
              options={scopes.map((value) => ({ value, label: t(`scopes.${value}`) }))}
              onChange={({ target }) => change({ scope: target.value as Scope })}
            />
          )}
        </div>
      </Card>
    </>
  );
}
