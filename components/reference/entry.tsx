import type { ReferenceEntry } from '@/lib/i18n/reference';

export function Entry({
  entry,
  labels,
}: {
  entry: ReferenceEntry;
  labels: { words: string; typed: string };
}) {
  const { id, name, meaning, formula, traits } = entry;
  return (
    <li
      id={id}
      className="grid scroll-mt-20 break-inside-avoid gap-x-6 gap-y-1.5 px-4 py-3.5 text-sm target:bg-accent-soft sm:px-5 md:grid-cols-[15rem_minmax(0,1fr)]"
    >
      <div>
        <h3 className="font-semibold">{name}</h3>
        <a
          href={`#${id}`}
          className="inline-block py-1 font-mono text-xs wrap-anywhere text-accent hover:underline"
        >
          {id}
        </a>
      </div>
      <div className="min-w-0 space-y-2">
        <p className="leading-relaxed">{meaning}</p>
        {formula && (
          <dl className="grid items-baseline gap-x-3 gap-y-1 rounded-lg bg-wash px-3 py-2 wrap-anywhere sm:grid-cols-[auto_minmax(0,1fr)]">
            <dt className="text-xs text-muted max-sm:sr-only">{labels.words}</dt>
            <dd>{formula.words}</dd>
            <dt className="text-xs text-muted max-sm:sr-only">{labels.typed}</dt>
            <dd className="font-mono text-xs text-muted">{formula.typed}</dd>
          </dl>
        )}
        <p className="text-xs text-muted empty:hidden">{traits.join(' · ')}</p>
      </div>
    </li>
  );
}
