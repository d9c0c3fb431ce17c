import { useTranslations } from 'next-intl';
import { MessageField } from '../requests/message';
import { useIsAllowed } from '../ui/allowed';
import { Button } from '../ui/button';
import { Form, Submit, type FormAction } from '../ui/form';

interface FormProps {
  action: FormAction;
  close: () => void;
}

const thenClose =
  ({ action, close }: FormProps): FormAction =>
  async (form) => {
    const result = await action(form);
    if (result.ok) close();
    return result;
  };

export function NoteForm({ text, ...form }: FormProps & { text?: string }) {
  const t = useTranslations();
  const isLender = !useIsAllowed('workspace:read');
  return (
    <Form action={thenClose(form)} className="max-w-3xl space-y-2 print:hidden">
      {/* Without a limit here: the browser would cut a pasted text short and say nothing. */}
      <MessageField name="text" label={t('notes.text')} defaultValue={text} maxLength={undefined} autoFocus />
      <p className="text-xs text-muted">{t(isLender ? 'notes.lenderHint' : 'notes.hint')}</p>
      <div className="flex flex-wrap gap-2">
        <Submit>{t('notes.save')}</Submit>
        <Button onClick={form.close}>{t('common.cancel')}</Button>
      </div>
    </Form>
  );
}

export function DeleteForm(form: FormProps) {
  const t = useTranslations();
  return (
    <Form
      action={thenClose(form)}
      className="flex max-w-3xl flex-wrap items-center gap-2 rounded-lg bg-wash px-3 py-2"
    >
      <p className="mr-auto max-sm:basis-full">{t('notes.deleteQuestion')}</p>
      <Submit tone="danger">{t('notes.confirmDelete')}</Submit>
      <Button autoFocus onClick={form.close}>
        {t('common.cancel')}
      </Button>
    </Form>
  );
}
