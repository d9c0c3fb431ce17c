import type { Outcome } from '@/lib/tabs/forecast/editor';

/** The answer stays in sight while the drivers are typed. Struck out, it is of figures that have since changed. */
export function OutcomeBar({ figures, isStale }: { figures: Outcome['headline']; isStale: boolean }) {
  return (
    <dl
      aria-live="polite"
      aria-busy={isStale}
      className="group grid grid-cols-3 gap-x-3 max-sm:w-full sm:flex sm:gap-x-8"
    >
      {figures.map(({ label, text }) => (
        <div key={label} className="flex flex-col justify-between">
          <dt className="text-[11px] leading-tight text-muted sm:text-xs">{label}</dt>
          <dd className="text-[13px] font-semibold tabular-nums group-aria-busy:text-muted group-aria-busy:line-through sm:text-base">
            {text}
          </dd>
        </div>
      ))}
    </dl>
  );
}
