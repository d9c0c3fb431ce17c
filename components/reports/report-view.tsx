'use client';

import clsx from 'clsx';
import Image from 'next/image';
import { NextIntlClientProvider, useMessages } from 'next-intl';
import { memo, type MouseEvent, type ReactNode } from 'react';
import type { ReportDocument, Section } from '@/lib/reports/document';
import { DownloadSubject } from '../downloads/subject';
import { surfaceClass } from '../ui/card';
import { proseClass, ReportBlock } from './report-blocks';
import type { ShownReport } from './shown-report';

const anchorOf = (sectionId: string) => `section-${sectionId}`;

export const Paragraphs = ({ texts }: { texts: string[] }) =>
  texts.map((text, position) => (
    <p key={position} className={proseClass}>
      {text}
    </p>
  ));

function Masthead({ issuer, title, company, period, details, stamp }: ReportDocument) {
  return (
    <header className="space-y-5 border-b-2 border-accent pb-5 wrap-anywhere">
      {stamp && (
        <p className={clsx('text-center text-sm font-semibold', stamp.isDraft ? 'text-bad' : 'text-good')}>
          {stamp.text}
        </p>
      )}
      {issuer && (
        <p className="flex items-center gap-3 text-sm font-medium text-muted">
          {issuer.logo && (
            <Image
              src={issuer.logo.dataUrl}
              width={issuer.logo.width}
              height={issuer.logo.height}
              alt=""
              className="h-10 w-auto max-w-40 object-contain"
            />
          )}
          {issuer.name}
        </p>
      )}
      <div>
        <h2 className="text-2xl font-semibold tracking-tight text-accent-deep sm:text-3xl">{title}</h2>
        <p className="mt-2 text-lg font-medium">{company}</p>
        <p className="text-muted">{period}</p>
      </div>
      <dl className="flex flex-wrap gap-x-8 gap-y-2 text-sm">
        {details.map(({ label, value }) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </header>
  );
}

/** Leaves the address alone: Next cannot go back to a plain `#` link, and would load the page again for its own. */
function goToSection(event: MouseEvent<HTMLAnchorElement>) {
  event.preventDefault();
  const section = document.getElementById(event.currentTarget.hash.slice(1));
  section?.focus({ preventScroll: true });
  section?.scrollIntoView();
}

function Contents({ label, sections }: { label: string; sections: Section[] }) {
  return (
    <nav aria-label={label} className="break-inside-avoid text-sm">
      <p className="mb-1 font-semibold">{label}</p>
      <ul className="gap-x-8 @xl:columns-2">
        {sections.map(({ id, title }) => (
          <li key={id} className="break-inside-avoid">
            <a
              href={`#${anchorOf(id)}`}
              onClick={goToSection}
              className="inline-block py-1 wrap-anywhere text-accent hover:underline"
            >
              {title}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

type BlocksProps = Pick<ShownReport, 'words'> &
  Pick<ReportDocument, 'locale' | 'period'> &
  Pick<Section, 'blocks'>;

/** Typing a commentary must not draw every table and chart again. */
const Blocks = memo(function Blocks({ blocks, locale, period, words }: BlocksProps) {
  // An axis that reads "1.200" means another number in the other language.
  return (
    <NextIntlClientProvider locale={locale} messages={{ ...useMessages(), ...words }}>
      <DownloadSubject about={[period]}>
        {blocks.map((block, position) => (
          <ReportBlock key={position} block={block} />
        ))}
      </DownloadSubject>
    </NextIntlClientProvider>
  );
});

interface ReportViewProps {
  report: ShownReport;
  /** Draws a section's commentary, for a page on which it can be edited. */
  commentary?: (section: Section) => ReactNode;
}

export function ReportView({ report, commentary }: ReportViewProps) {
  const { document, words, contentsLabel } = report;
  return (
    <article
      lang={document.locale}
      aria-label={document.title}
      className={clsx(
        surfaceClass,
        'p-4 [print-color-adjust:exact] sm:p-8 print:border-0 print:p-0 print:shadow-none',
      )}
    >
      <div className="@container space-y-8">
        <Masthead {...document} />
        {document.layout === 'full' && <Contents label={contentsLabel} sections={document.sections} />}
        {document.sections.map((section) => (
          <section
            key={section.id}
            id={anchorOf(section.id)}
            tabIndex={-1}
            className="scroll-mt-20 space-y-4 outline-none"
          >
            <h2 className="break-after-avoid border-b border-line pb-2 text-lg font-semibold break-words text-accent-deep sm:text-xl">
              {section.title}
            </h2>
            {commentary ? commentary(section) : <Paragraphs texts={section.commentary} />}
            <Blocks blocks={section.blocks} locale={document.locale} period={document.period} words={words} />
          </section>
        ))}
      </div>
    </article>
  );
}
