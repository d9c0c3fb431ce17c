import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { STEP_COLOURS } from '@/lib/display/palette';
import { segmentClass, segmentsClass } from '../ui/segments';
import { VerdictText } from '../ui/verdict-text';
import type { TraceAddress } from './address';
import { Section } from './section';
import { Sentence, Traced } from './traced';
import type { WhyLevel, WhyModel, WhyStep } from './why-model';

function Step({ step, left, width }: { step: WhyStep; left: string; width: string }) {
  const t = useTranslations('trace.why');
  const [isOpen, setOpen] = useState(false);
  const { label, move, text, trace, kind, onRoot, level } = step;
  return (
    <li>
      <div
        className={clsx(
          'grid grid-cols-[1.5rem_1fr_auto] items-center gap-x-2 py-1.5 @md:grid-cols-[1.5rem_1fr_28%_7.5rem]',
          kind === 'total' && 'font-semibold',
        )}
      >
        {level ? (
          <button
            type="button"
            aria-expanded={isOpen}
            aria-label={t('open', { factor: label })}
            onClick={() => setOpen(!isOpen)}
            className="flex size-6 items-center justify-center rounded bg-accent-soft text-accent hover:bg-accent-pale"
          >
            <ChevronRight className={clsx('size-4 transition-transform', isOpen && 'rotate-90')} />
          </button>
        ) : (
          <span />
        )}
        <span className="min-w-0 leading-tight break-words">
          {label}
          {move && (
            <span className="mt-0.5 block text-xs text-muted tabular-nums">
              <Sentence>{move}</Sentence>
            </span>
          )}
        </span>
        <span
          aria-hidden
          className="relative col-span-2 col-start-2 row-start-2 mt-1 h-2.5 @md:col-span-1 @md:col-start-3 @md:row-start-1 @md:mt-0 @md:h-4"
        >
          <span
            style={{ left, width, background: STEP_COLOURS[kind] }}
            className="absolute inset-y-0 min-w-0.5 rounded-xs"
          />
        </span>
        <span className="text-right leading-tight tabular-nums">
          <span className="font-semibold whitespace-nowrap">
            <VerdictText verdict={kind === 'total' ? undefined : kind}>
              <Traced trace={trace}>{text}</Traced>
            </VerdictText>
          </span>
          {onRoot && <span className="mt-0.5 block text-xs whitespace-nowrap text-muted">≈ {onRoot}</span>}
        </span>
      </div>
      {isOpen && level && (
        <div className="mb-2 ml-3 border-l-2 border-accent-pale pl-1.5">
          <Level level={level} label={t('level', { factor: label })} />
        </div>
      )}
    </li>
  );
}

function Level({ level: { lead, steps, note }, label }: { level: WhyLevel; label: string }) {
  const ends = steps.flatMap(({ from, to }) => [from, to]);
  const low = Math.min(...ends);
  const share = (length: number) => `${((length / (Math.max(...ends) - low || 1)) * 100).toFixed(2)}%`;
  return (
    <>
      {lead && <p className="pt-1 text-xs font-medium text-muted">{lead}</p>}
      <ol aria-label={label} className="divide-y divide-line text-[13px]">
        {steps.map((step, position) => (
          <Step
            key={position}
            step={step}
            left={share(Math.min(step.from, step.to) - low)}
            width={share(Math.abs(step.to - step.from))}
          />
        ))}
      </ol>
      {note && <p className="py-1.5 text-xs text-muted">{note}</p>}
    </>
  );
}

export function Why({
  why,
  choose,
}: {
  why: WhyModel;
  choose: (choices: Omit<TraceAddress, 'trail'>) => void;
}) {
  const t = useTranslations('trace.why');
  return (
    <Section title={t('title')}>
      <div className="flex flex-wrap gap-2 empty:hidden">
        {why.choices.map(({ name, label, value, options }) => (
          <div key={name} role="group" aria-label={label} className={segmentsClass}>
            {options.map((option) => (
              <button
                key={option.value}
                type="button"
                aria-current={option.value === value || undefined}
                onClick={() => choose({ [name]: option.value })}
                className={segmentClass}
              >
                {option.label}
              </button>
            ))}
          </div>
        ))}
      </div>
      {why.level && (
        <div className="@container">
          <Level level={why.level} label={t('title')} />
        </div>
      )}
      {why.help && <p className={clsx('text-muted', why.level && 'text-xs')}>{why.help}</p>}
    </Section>
  );
}
