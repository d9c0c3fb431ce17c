import { ArrowRight, ChevronRight } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { Ref } from 'react';
import { FigureNotes } from '../notes/figure-notes';
import { Allowed } from '../ui/allowed';
import { Badge } from '../ui/badge';
import { Notice } from '../ui/notice';
import { hashOf, type TraceAddress } from './address';
import type { TraceModel } from './model';
import { Section } from './section';
import { SourceCell } from './source-cell';
import { Sentence } from './traced';
import { Why } from './why';

function Inputs({ inputs }: Pick<TraceModel, 'inputs'>) {
  const t = useTranslations('trace');
  return (
    <ul aria-label={t('inputs')} className="divide-y divide-line rounded-lg border border-line">
      {inputs.map(({ label, side, text, trace }) => (
        <li key={trace}>
          <a
            href={hashOf({ trail: [trace] })}
            className="traced flex items-center gap-3 rounded-lg px-3 py-2 no-underline! -outline-offset-2 hover:bg-wash"
          >
            <span className="min-w-0 flex-1 break-words">
              {label} <span className="ml-1 text-xs whitespace-nowrap text-muted">{side}</span>
            </span>
            <span className="font-medium whitespace-nowrap tabular-nums">{text}</span>
            <ChevronRight className="size-4 shrink-0 text-muted" />
          </a>
        </li>
      ))}
    </ul>
  );
}

function Drivers({ drivers }: Pick<TraceModel, 'drivers'>) {
  return (
    <dl className="space-y-2 rounded-lg bg-wash px-3 py-2.5">
      {drivers.map(({ name, value, origin }) => (
        <div key={name} className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-3">
          <dt className="break-words">{name}</dt>
          <dd className="font-medium whitespace-nowrap tabular-nums">{value}</dd>
          <dd className="col-span-2 text-xs text-muted">{origin}</dd>
        </div>
      ))}
    </dl>
  );
}

interface TraceViewProps {
  companyId: string;
  model: TraceModel;
  heading: Ref<HTMLHeadingElement>;
  choose: (choices: Omit<TraceAddress, 'trail'>) => void;
}

export function TraceView({ companyId, model, heading, choose }: TraceViewProps) {
  const t = useTranslations('trace');
  const common = useTranslations('common');
  const {
    title,
    side,
    text,
    exact,
    isEstimate,
    meaning,
    notes,
    remedies,
    words,
    numbers,
    origin,
    inputs,
    cells,
    drivers,
    forecast,
    why,
  } = model;
  return (
    <>
      <header className="space-y-2">
        <div>
          <h2
            ref={heading}
            tabIndex={-1}
            className="text-lg leading-snug font-semibold break-words outline-none"
          >
            {title}
          </h2>
          <p className="text-sm text-muted">{side}</p>
        </div>
        <p className="flex flex-wrap items-baseline gap-x-3 tabular-nums">
          <span className="text-3xl font-semibold tracking-tight">{text}</span>
          {exact && <span className="text-sm text-muted">{exact}</span>}
          {isEstimate && <Badge tone="watch">{common('estimate')}</Badge>}
        </p>
        {meaning && <p className="text-sm leading-relaxed break-words">{meaning}</p>}
        {forecast && <Notice tone="info">{forecast}</Notice>}
        {notes.length > 0 && (
          <Notice tone="watch">
            {notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Notice>
        )}
        {remedies.map(({ label, path, permission }) => (
          <Allowed key={label} to={permission}>
            <Link
              href={`/companies/${companyId}${path}`}
              className="flex min-h-8 items-center gap-1.5 text-sm font-medium text-accent hover:underline"
            >
              <ArrowRight className="size-4 shrink-0" />
              {label}
            </Link>
          </Allowed>
        ))}
      </header>
      {(words || origin || cells.length > 0) && (
        <Section title={t(words ? 'formula' : 'source')}>
          {words && (
            <div className="space-y-1.5 rounded-lg bg-wash px-3 py-2.5 leading-relaxed break-words">
              <p>{words}</p>
              {numbers && (
                <p className="font-medium tabular-nums">
                  <Sentence>{numbers}</Sentence>
                </p>
              )}
            </div>
          )}
          {origin && <p>{origin}</p>}
          {cells.map((cell, position) => (
            <SourceCell key={position} {...{ companyId, cell }} />
          ))}
          {drivers.length > 0 && <Drivers drivers={drivers} />}
          {inputs.length > 0 && <Inputs inputs={inputs} />}
        </Section>
      )}
      {model.notesOn && <FigureNotes companyId={companyId} {...model.notesOn} />}
      {why && <Why key={model.reference} {...{ why, choose }} />}
    </>
  );
}
