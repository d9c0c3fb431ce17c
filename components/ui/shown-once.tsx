'use client';

import { Check, Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ComponentProps } from 'react';
import { Button } from './button';
import { Form, type FormAction } from './form';
import { Notice } from './notice';

/** What an action tells its caller once: a sentence, and perhaps a secret that is not stored. */
export interface Told {
  message: string;
  /** One that starts with `/` is a link into this site. */
  secret?: string;
}

export function ShownOnce({ message, secret }: Told) {
  const t = useTranslations('common');
  const [copied, setCopied] = useState<string>();
  const text = secret?.startsWith('/') ? window.location.origin + secret : secret;
  return (
    <Notice tone="good">
      <p>{message}</p>
      {text && (
        <div className="flex flex-wrap items-center gap-2">
          <code className="min-w-0 flex-1 basis-60 rounded-md bg-white px-2 py-1.5 break-all whitespace-pre-line text-ink select-all">
            {text}
          </code>
          {/* Browsers give the clipboard only to HTTPS and localhost. */}
          {navigator.clipboard && (
            <Button onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(text))}>
              {copied === text ? <Check /> : <Copy />}
              {t(copied === text ? 'copied' : 'copy')}
            </Button>
          )}
        </div>
      )}
    </Notice>
  );
}

/** A form that shows what its action told. */
export function TellingForm({
  action,
  children,
  ...form
}: Omit<ComponentProps<typeof Form>, 'action'> & { action: FormAction<Told> }) {
  const [told, setTold] = useState<Told | null>(null);

  async function submit(input: FormData) {
    const result = await action(input);
    setTold(result?.ok ? result.data : null);
    return result;
  }

  return (
    <Form action={submit} {...form}>
      {children}
      {told && <ShownOnce {...told} />}
    </Form>
  );
}
