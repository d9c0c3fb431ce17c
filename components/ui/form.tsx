'use client';

import { LoaderCircle } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import {
  createContext,
  use,
  useState,
  useSyncExternalStore,
  useTransition,
  type FormEvent,
  type ReactNode,
} from 'react';
import type { ActionError, ActionResult } from '@/lib/server/doors/action';
import { Standing } from './allowed';
import { Button, type ButtonTone } from './button';
import { Notice } from './notice';
import { useCallAction } from './use-call-action';

export type FormAction<T = unknown> = (input: FormData) => Promise<ActionResult<T>>;

export const FormState = createContext<{ error: ActionError | null; isPending: boolean }>({
  error: null,
  isPending: false,
});

interface FormProps {
  action: FormAction;
  /** Says "saved" afterwards, for a form that stays on the page. */
  confirms?: boolean;
  /** Empties the fields after a success. */
  clears?: boolean;
  /** The company's revision as this page shows it. A save over a newer one is refused. */
  revision?: number;
  className?: string;
  children: ReactNode;
}

/** Submits by hand, because React clears a form after its `action` runs, and a refusal must keep what was typed. */
export function Form({ action, confirms, clears, revision, className = 'space-y-4', children }: FormProps) {
  const t = useTranslations('common');
  const router = useRouter();
  const locale = useLocale();
  const { workspaceId } = use(Standing);
  const [isUnsaved, setIsUnsaved] = useState(false);
  const call = useCallAction();
  const [result, setResult] = useState<ActionResult<unknown> | null>(null);
  const [isPending, startTransition] = useTransition();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const input = new FormData(form);
    input.set('locale', locale);
    if (workspaceId) input.set('workspace', workspaceId);
    setResult(null);
    startTransition(async () => {
      // An action that redirects gives no answer.
      const answer: ActionResult<unknown> | undefined = await call(() => action(input));
      if (!answer) return;
      if (answer.ok && clears) form.reset();
      startTransition(() => {
        setResult(answer);
        if (answer.ok) setIsUnsaved(false);
        // After a refused save the page learns the new revision, so that pressing again is a deliberate choice.
        if (answer.ok || answer.error.code === 'changedMeanwhile') router.refresh();
      });
    });
  }

  const error = result && !result.ok ? result.error : null;
  return (
    <form
      method="post"
      noValidate
      onSubmit={submit}
      onChange={() => {
        setIsUnsaved(true);
        if (result?.ok) setResult(null);
      }}
      data-unsaved={isUnsaved || undefined}
      className={className}
    >
      {revision !== undefined && <input type="hidden" name="revision" value={revision} />}
      <FormState value={{ error, isPending }}>{children}</FormState>
      {error && <Notice tone="bad">{error.message}</Notice>}
      {confirms && result?.ok && <Notice tone="good">{t('saved')}</Notice>}
    </form>
  );
}

const never = () => () => {};

export const useIsHydrated = () =>
  useSyncExternalStore(
    never,
    () => true,
    () => false,
  );

export function Submit({
  tone = 'primary',
  className,
  children,
}: {
  tone?: ButtonTone;
  className?: string;
  children: ReactNode;
}) {
  const { isPending } = use(FormState);
  const isHydrated = useIsHydrated();
  return (
    <Button type="submit" tone={tone} className={className} disabled={isPending || !isHydrated}>
      {isPending && <LoaderCircle className="animate-spin" />}
      {children}
    </Button>
  );
}
