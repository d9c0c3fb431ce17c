import { Copy, FileImage, FileSpreadsheet, FileText, PenTool, type LucideIcon } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type KeyboardEvent } from 'react';
import { clipboardOf } from '@/lib/export/tables/clipboard';
import { fileName } from '@/lib/export/tables/file-name';
import type { Sheet } from '@/lib/export/tables/sheet';
import { menuItemClass } from '../shell/menu-item';
import { Button } from '../ui/button';
import { gridCell, moveInGrid } from '../ui/grid-keys';
import type { Content } from './content';
import { copy, save } from './hand-over';
import { useSubject } from './subject';

type Choice = 'copy' | 'xlsx' | 'csv' | 'png' | 'svg';

const ICONS: Record<Choice, LucideIcon> = {
  png: FileImage,
  svg: PenTool,
  copy: Copy,
  xlsx: FileSpreadsheet,
  csv: FileText,
};

interface ChoicesProps {
  content: Content;
  card(): HTMLElement;
  onDone(wasCopy: boolean): void;
}

/** A grid of inputs around the menu has its own use for these keys. */
function onKeyDown(event: KeyboardEvent<HTMLElement>) {
  event.stopPropagation();
  moveInGrid(event);
}

export function Choices({ content, card, onDone }: ChoicesProps) {
  const t = useTranslations('downloads');
  const common = useTranslations('common');
  const locale = useLocale();
  const { about, money, notes = [] } = useSubject();
  const [failure, setFailure] = useState<string | null>(null);
  const { title, unit, lead = [], tables, picture } = content;
  const source = about.filter((part) => part !== title).join(' · ');
  const unitLine =
    unit === undefined ? money && t('amountsIn', { unit: money }) : unit && common('unit', { unit });
  const sheet: Sheet = {
    locale,
    title,
    details: [source, unitLine ?? '', ...lead].filter(Boolean),
    tables,
    notes: [...(content.notes ?? []), ...notes],
    words: { code: t('code'), remarks: t('remarks'), estimate: common('estimate') },
  };

  async function fileOf(format: Exclude<Choice, 'copy'>): Promise<Blob> {
    if (format === 'xlsx') return (await import('@/lib/export/tables/xlsx')).xlsxOf(sheet);
    if (format === 'csv')
      return new Blob([(await import('@/lib/export/tables/csv')).csvOf(sheet)], { type: 'text/csv' });
    return picture === 'card'
      ? (await import('./card-picture')).cardPicture(card(), source)
      : (await import('./chart-picture')).chartPicture(picture!, { format, locale, source });
  }

  async function choose(choice: Choice) {
    try {
      if (choice === 'copy') await copy(clipboardOf(sheet));
      else save(await fileOf(choice), fileName([...new Set([title, ...about.slice(0, 2)])], choice));
      onDone(choice === 'copy');
    } catch {
      setFailure(t(choice === 'copy' ? 'notCopied' : 'failed'));
    }
  }

  const isOffered = (choice: Choice) =>
    choice === 'png' ? picture : choice === 'svg' ? typeof picture === 'object' : tables.length > 0;
  return (
    <div onKeyDown={onKeyDown}>
      {(Object.keys(ICONS) as Choice[]).filter(isOffered).map((choice, position) => {
        const Icon = ICONS[choice];
        return (
          <Button
            key={choice}
            {...gridCell(position, 0)}
            tone="quiet"
            autoFocus={position === 0}
            className={menuItemClass}
            onClick={() => choose(choice)}
          >
            <Icon />
            {t(`choices.${choice}`)}
          </Button>
        );
      })}
      {failure && (
        <p role="alert" className="p-2 text-bad">
          {failure}
        </p>
      )}
    </div>
  );
}
