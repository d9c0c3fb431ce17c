import Link from 'next/link';
import type { ReactNode } from 'react';
import { Form, Submit, type FormAction } from '../ui/form';

interface AccountCardProps {
  title: string;
  action: FormAction;
  other: { question: string; label: string; href: string };
  children: ReactNode;
}

export function AccountCard({ title, action, other, children }: AccountCardProps) {
  return (
    <>
      <h1 className="mb-6 text-2xl font-semibold tracking-tight">{title}</h1>
      <Form action={action}>
        {children}
        <Submit className="w-full">{title}</Submit>
      </Form>
      <p className="mt-6 text-sm text-muted">
        {other.question}{' '}
        <Link href={other.href} className="font-medium text-accent underline">
          {other.label}
        </Link>
      </p>
    </>
  );
}
