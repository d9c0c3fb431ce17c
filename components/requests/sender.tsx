'use client';

import { FileSpreadsheet, ScanSearch } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Receipt, RequestLink } from '@/lib/server/requests/borrower';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { EmptyState } from '../ui/empty-state';
import type { Option } from '../ui/field';
import type { FormAction } from '../ui/form';
import { Notice } from '../ui/notice';
import { useDates } from '../ui/use-dates';
import { Desk } from '../upload/desk';
import { FileChooser } from '../upload/file-chooser';
import { Outcome } from '../upload/outcome';
import type { PreviewModel } from '../upload/preview-model';
import { useUpload, withFields } from '../upload/use-upload';
import { MessageField, Quote } from './message';

interface SenderProps {
  secret: string;
  link: RequestLink;
  preview: FormAction<PreviewModel>;
  send: FormAction<Receipt>;
  units: Option[];
}

function Preparing({
  secret,
  link,
  preview,
  send,
  units,
  onSent,
}: SenderProps & { onSent: (receipt: Receipt) => void }) {
  const t = useTranslations('requests.send');
  const router = useRouter();
  const [note, setNote] = useState('');

  async function call<T>(action: FormAction<T>, form: FormData) {
    const result = await withFields(action, { secret, note })(form);
    if (!result.ok && result.error.code === 'deadLink') router.refresh();
    return result;
  }

  async function store(form: FormData) {
    const result = await call(send, form);
    if (result.ok) onSent(result.data);
    return result;
  }

  const upload = useUpload({ preview: (form) => call(preview, form), store }, {});
  return (
    <Desk
      upload={upload}
      side={
        <Card title={t('choose')} subtitle={t('chooseHelp')}>
          {link.message && <Quote label={t('wanted')} text={link.message} />}
          <FileChooser upload={upload} units={units} />
        </Card>
      }
      empty={<EmptyState icon={ScanSearch} title={t('emptyTitle')} text={t('emptyText')} />}
    >
      <Outcome upload={upload} planNames={[]} confirmLabel={t('confirm')}>
        <MessageField
          name="note"
          label={t('note')}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </Outcome>
    </Desk>
  );
}

function Sent({ receipt, lender, sendMore }: { receipt: Receipt; lender: string; sendMore: () => void }) {
  const t = useTranslations('requests.send');
  const { moment } = useDates();
  return (
    <Card title={t('sentTitle')} className="max-w-2xl">
      <Notice tone="good">{t('sentText', { lender, moment: moment(receipt.sentAt) })}</Notice>
      <ul aria-label={t('sentFiles')} className="space-y-1.5 text-sm">
        {receipt.files.map((name) => (
          <li key={name} className="flex items-center gap-2 wrap-anywhere">
            <FileSpreadsheet className="size-4 shrink-0 text-muted" />
            {name}
          </li>
        ))}
      </ul>
      {receipt.note && <Quote label={t('yourNote')} text={receipt.note} />}
      <Button onClick={sendMore}>{t('sendMore')}</Button>
    </Card>
  );
}

export function Sender(props: SenderProps) {
  const t = useTranslations('requests.send');
  const { moment } = useDates();
  const [receipt, setReceipt] = useState<Receipt | null>(null);
  const { lender, company, expiresAt } = props.link;
  return (
    <>
      <div className="mb-5 wrap-anywhere">
        <h1 className="text-xl font-semibold tracking-tight sm:text-2xl">{t('title')}</h1>
        <p className="mt-1">
          {t.rich('asks', {
            lender,
            company,
            b: (name) => <strong className="font-semibold">{name}</strong>,
          })}
        </p>
        <p className="mt-1 text-sm text-muted">{t('expiry', { moment: moment(expiresAt) })}</p>
      </div>
      {receipt ? (
        <Sent receipt={receipt} lender={lender} sendMore={() => setReceipt(null)} />
      ) : (
        <Preparing {...props} onSent={setReceipt} />
      )}
    </>
  );
}
