import { useTranslations } from 'next-intl';
import { DownloadSubject } from '../downloads/subject';
import { Differences } from '../review/differences';
import { Button } from '../ui/button';
import { Disclosure } from '../ui/disclosure';
import type { Summary } from './preview-model';
import type { Decision, Decisions } from './use-upload';

const DECISIONS: Decision[] = ['fresh', 'stored'];

/** More differences than this would push the choice off the screen, so they start folded. */
const OPEN_UP_TO = 12;

export function Rival({ rival, mayOpen }: { rival: Summary['beside'][number]; mayOpen?: boolean }) {
  const t = useTranslations('upload.overlaps');
  const { title, text, differences } = rival;
  return (
    <div className="space-y-2 border-t border-line pt-3 text-sm">
      <p>
        <span className="font-medium">{title}.</span> {text}
      </p>
      <Disclosure
        summary={t('differences', { count: differences.length })}
        isOpen={mayOpen && differences.length <= OPEN_UP_TO}
      >
        <DownloadSubject about={[title]}>
          <Differences headings={[t('stored'), t('fresh'), t('change')]} rows={differences} />
        </DownloadSubject>
      </Disclosure>
    </div>
  );
}

interface OverlapsProps {
  overlaps: Summary['overlaps'];
  decisions: Decisions;
  decide: (decisions: Decisions) => void;
}

export function Overlaps({ overlaps, decisions, decide }: OverlapsProps) {
  const t = useTranslations('upload.overlaps');
  return (
    <section className="space-y-3">
      <h3 className="text-sm font-semibold">{t('title', { count: overlaps.length })}</h3>
      <p className="text-sm text-muted">{t('help')}</p>
      {overlaps.filter(({ isLocked }) => !isLocked).length > 1 && (
        <div className="flex flex-wrap gap-2">
          {DECISIONS.map((decision) => (
            <Button
              key={decision}
              onClick={() => decide(Object.fromEntries(overlaps.map(({ id }) => [id, decision])))}
            >
              {t(`all.${decision}`)}
            </Button>
          ))}
        </div>
      )}
      {overlaps.map((overlap) => (
        <div key={overlap.id} role="radiogroup" aria-label={overlap.title} className="space-y-2 text-sm">
          <Rival rival={overlap} mayOpen={overlaps.length <= 3} />
          <div className="flex flex-wrap gap-2">
            {DECISIONS.map((decision) => (
              <label
                key={decision}
                className="flex min-h-10 cursor-pointer items-center gap-2 rounded-lg border border-slate-300 px-3 font-medium has-checked:border-accent has-checked:bg-accent-soft has-disabled:cursor-not-allowed has-disabled:opacity-60"
              >
                <input
                  type="radio"
                  name={overlap.id}
                  checked={decisions[overlap.id] === decision}
                  disabled={overlap.isLocked && decision === 'fresh'}
                  onChange={() => decide({ [overlap.id]: decision })}
                  className="size-4 accent-accent"
                />
                {t(`use.${decision}`)}
              </label>
            ))}
          </div>
        </div>
      ))}
    </section>
  );
}
