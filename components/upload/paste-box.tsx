import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../ui/button';
import { Disclosure } from '../ui/disclosure';

/** A pasted table becomes a file of tab-separated text, and takes the same road as any other. */
export function PasteBox({ taken, onPaste }: { taken: string[]; onPaste: (file: File) => void }) {
  const t = useTranslations('upload.paste');
  const [text, setText] = useState('');

  function add() {
    let number = 1;
    while (taken.includes(t('fileName', { number }))) number++;
    onPaste(new File([text], t('fileName', { number })));
    setText('');
  }

  return (
    <Disclosure summary={t('title')}>
      <textarea
        aria-label={t('title')}
        placeholder={t('hint')}
        rows={5}
        wrap="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
        className="block w-full rounded-lg border border-slate-300 p-2 text-base placeholder:whitespace-normal placeholder:text-slate-500 sm:text-xs"
      />
      <Button className="mb-2" disabled={text.trim() === ''} onClick={add}>
        {t('read')}
      </Button>
    </Disclosure>
  );
}
