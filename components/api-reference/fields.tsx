import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Field } from './model';
import { codeClass, Prose } from './prose';

/** Longer lists start folded. */
const MOST_SHOWN = 12;

function Folded({ count, label, children }: { count: number; label: string; children: ReactNode }) {
  if (count <= MOST_SHOWN) return children;
  return (
    <details className="space-y-1.5">
      <summary className="py-1 text-xs font-medium text-accent">{label}</summary>
      {children}
    </details>
  );
}

function FieldRow({
  field: { name, type, isRequired, description, values, fields, ...field },
}: {
  field: Field;
}) {
  const t = useTranslations('apiReference');
  return (
    <li className="space-y-1 py-2">
      <p className="flex flex-wrap items-baseline gap-x-2">
        <code className="font-mono text-[13px] font-semibold wrap-anywhere">{name}</code>
        <span className="font-mono text-xs text-muted">
          {type.before}
          {type.isNamed ? (
            <a href={`#type-${type.name}`} className="text-accent underline underline-offset-2">
              {type.name}
            </a>
          ) : (
            type.name
          )}
          {type.after}
        </span>
        {isRequired && <span className="text-xs font-medium text-watch">{t('required')}</span>}
        {field.default && (
          <span className="text-xs text-muted">
            {t('default')} <code className="font-mono">{field.default}</code>
          </span>
        )}
      </p>
      {description && (
        <p lang="en" className="text-sm text-muted">
          <Prose text={description} />
        </p>
      )}
      {values.length > 0 && (
        <Folded count={values.length} label={t('values', { count: values.length })}>
          <p className="flex flex-wrap gap-1 text-sm">
            {values.map((value) => (
              <code key={value} className={codeClass}>
                {value}
              </code>
            ))}
          </p>
        </Folded>
      )}
      {fields.length > 0 && (
        <Folded count={fields.length} label={t('fields', { count: fields.length })}>
          <div className="border-l-2 border-line pl-3">
            <Fields fields={fields} />
          </div>
        </Folded>
      )}
    </li>
  );
}

export function Fields({ fields }: { fields: Field[] }) {
  return (
    <ul className="divide-y divide-line">
      {fields.map((field) => (
        <FieldRow key={field.name} field={field} />
      ))}
    </ul>
  );
}
