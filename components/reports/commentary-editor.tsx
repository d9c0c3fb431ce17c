import { Check, Pencil, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, useRef, useState } from 'react';
import { REPORT_LIMITS } from '@/lib/reports/options';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';
import { paragraphsOf, writtenText, type Doubt, type EditableSection } from './draft';
import { Paragraphs } from './report-view';

interface CommentaryEditorProps {
  section: EditableSection;
  /** The author's own words, if they have any. */
  text: string | undefined;
  doubt: Doubt | null;
  onChange: (text?: string) => void;
}

export function CommentaryEditor({ section, text, doubt, onChange }: CommentaryEditorProps) {
  const t = useTranslations('reportsTab.commentary');
  const id = useId();
  const toggle = useRef<HTMLButtonElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const [setAside, putAside] = useState<string>();
  const shown = text ?? writtenText(section);

  function change(to?: string) {
    putAside(to === undefined ? text : undefined);
    onChange(to);
  }
  /** For a button that goes away with what it does. */
  const thenToggle = (act: () => void) => () => {
    act();
    toggle.current?.focus();
  };

  return (
    <div role="group" aria-label={t('of', { section: section.title })} className="space-y-2">
      {isOpen && (
        <div className="print:hidden">
          <textarea
            autoFocus
            value={shown}
            maxLength={REPORT_LIMITS.commentary}
            rows={8}
            aria-label={t('of', { section: section.title })}
            aria-describedby={id}
            onChange={({ target }) => change(target.value)}
            onKeyDown={({ key }) => key === 'Escape' && thenToggle(() => setIsOpen(false))()}
            className="block field-sizing-content min-h-32 w-full rounded-lg border border-slate-300 p-3 text-base leading-relaxed sm:text-[15px]"
          />
          <p id={id} className="mt-1 text-xs text-muted">
            {t('hint', { count: shown.length, most: REPORT_LIMITS.commentary })}
          </p>
        </div>
      )}
      <div className={isOpen ? 'hidden space-y-3 print:block' : 'space-y-3 empty:hidden'}>
        <Paragraphs texts={paragraphsOf(shown)} />
      </div>
      {doubt && (
        <div className="print:hidden">
          <Notice tone="watch">
            <p>
              {doubt.cause === 'setting'
                ? t('doubts.setting', { setting: doubt.setting })
                : t(`doubts.${doubt.cause}`)}
            </p>
            <button
              type="button"
              className="min-h-6 font-medium underline"
              onClick={thenToggle(() => change(text))}
            >
              {t('stillRight')}
            </button>
          </Notice>
        </div>
      )}
      <div className="-ml-3.5 flex flex-wrap items-center gap-x-1 print:hidden">
        <Button ref={toggle} tone="quiet" onClick={() => setIsOpen(!isOpen)}>
          {isOpen ? <Check /> : <Pencil />}
          {t(isOpen ? 'done' : shown ? 'edit' : 'add')}
        </Button>
        {text !== undefined && (
          <>
            <Button tone="quiet" onClick={thenToggle(() => change())}>
              <Undo2 />
              {t('restore')}
            </Button>
            <Badge tone="info">{t('edited')}</Badge>
          </>
        )}
        {text === undefined && setAside && (
          <Button tone="quiet" onClick={thenToggle(() => change(setAside))}>
            <Undo2 />
            {t('takeBack')}
          </Button>
        )}
      </div>
    </div>
  );
}
