import { redirect } from 'next/navigation';
import { CodeForm } from '@/components/sign-in/code-form';
import { titled } from '@/lib/i18n/page-title';
import { isAwaitingCode } from '@/lib/server/access/caller';
import { returnPath, stepPath } from '@/lib/server/accounts/return-path';
import { giveCodeAction, signOutAction } from '../../actions';

export const generateMetadata = titled((t) => t('signIn.secondFactor.title'));

export default async function CodePage({ searchParams }: { searchParams: Promise<Record<string, unknown>> }) {
  const { next } = await searchParams;
  if (!(await isAwaitingCode())) redirect(stepPath('/sign-in', next));
  return <CodeForm next={returnPath(next)} giveCode={giveCodeAction} cancel={signOutAction} />;
}
