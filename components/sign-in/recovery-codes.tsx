import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, buttonClass } from '../ui/button';
import { Notice } from '../ui/notice';

export function RecoveryCodes({ codes, onSaved }: { codes: string[]; onSaved: () => void }) {
  const t = useTranslations('signIn.recovery');
  return (
    <>
      <Notice tone="watch">{t('keep')}</Notice>
      <ul
        aria-label={t('title')}
        className="grid gap-x-6 gap-y-1.5 rounded-lg bg-wash p-4 font-mono text-sm select-all sm:grid-cols-2"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <a
          href={`data:text/plain,${encodeURIComponent(codes.join('\r\n'))}`}
          download="candoi-recovery-codes.txt"
          className={buttonClass('secondary')}
        >
          <Download />
          {t('download')}
        </a>
        <Button tone="primary" onClick={onSaved}>
          {t('saved')}
        </Button>
      </div>
    </>
  );
}
