import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink, buttonClass } from '../ui/button';
import { surfaceClass } from '../ui/card';
import { Fields } from './fields';
import type { ReferenceModel } from './model';
import { Operation } from './operation';
import { Prose } from './prose';

const BASICS = ['token', 'numbers', 'lists', 'problems'] as const;

function Section({ id, title, children }: { id: string; title: string; children: ReactNode }) {
  return (
    <section id={id} className={`${surfaceClass} scroll-mt-4 divide-y divide-line overflow-hidden`}>
      <h2 className="px-4 py-3 text-base font-semibold sm:px-5">{title}</h2>
      {children}
    </section>
  );
}

export function ApiReference({ model: { intro, groups, types } }: { model: ReferenceModel }) {
  const t = useTranslations('apiReference');
  const contents = [
    { name: 'basics', title: t('basics.title') },
    ...groups,
    { name: 'types', title: t('types') },
  ];
  return (
    <>
      <header className="mb-5 flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="max-w-3xl space-y-1.5">
          <h1 className="text-2xl font-semibold tracking-tight">{t('title')}</h1>
          <p className="text-sm">{intro}</p>
          <p className="text-xs text-muted">{t('source')}</p>
        </div>
        <div className="flex flex-wrap gap-2">
          <a href="/api/v1/openapi.json" className={buttonClass('secondary')}>
            openapi.json
          </a>
          <ButtonLink href="/settings/tokens" tone="primary" prefetch={false}>
            {t('makeToken')}
          </ButtonLink>
        </div>
      </header>
      <div className="grid items-start gap-x-6 lg:grid-cols-[15rem_minmax(0,1fr)]">
        <nav
          aria-label={t('contents')}
          className="flex overflow-auto max-lg:mb-3 lg:sticky lg:top-4 lg:flex-col print:hidden"
        >
          {contents.map(({ name, title }) => (
            <a
              key={name}
              href={`#${name}`}
              className="rounded-lg px-2.5 py-1.5 text-sm -outline-offset-2 hover:bg-white max-lg:whitespace-nowrap"
            >
              {title}
            </a>
          ))}
        </nav>
        <div className="min-w-0 space-y-4">
          <Section id="basics" title={t('basics.title')}>
            <dl className="grid gap-x-8 gap-y-4 p-4 text-sm sm:grid-cols-2 sm:p-5">
              {BASICS.map((name) => (
                <div key={name}>
                  <dt className="font-medium">{t(`basics.${name}.title`)}</dt>
                  <dd className="mt-0.5 text-muted">
                    <Prose text={t(`basics.${name}.text`)} />
                  </dd>
                </div>
              ))}
            </dl>
          </Section>
          {groups.map(({ name, title, operations }) => (
            <Section key={name} id={name} title={title}>
              {operations.map((operation) => (
                <Operation key={operation.id} operation={operation} />
              ))}
            </Section>
          ))}
          <Section id="types" title={t('types')}>
            {types.map(({ name, description, fields }) => (
              <div
                key={name}
                id={`type-${name}`}
                className="grid gap-x-6 px-4 py-3 target:bg-accent-soft sm:px-5 md:grid-cols-[13rem_minmax(0,1fr)]"
              >
                <div className="py-2">
                  <h3 className="font-semibold">{name}</h3>
                  {description && (
                    <p lang="en" className="text-sm text-muted">
                      {description}
                    </p>
                  )}
                </div>
                <Fields fields={fields} />
              </div>
            ))}
          </Section>
        </div>
      </div>
    </>
  );
}
