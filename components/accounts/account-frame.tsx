import Link from 'next/link';
import type { ReactNode } from 'react';

export interface AccountFrameProps {
  title: string;
  intro?: string;
  other?: { question: string; label: string; href: string };
  children: ReactNode;
}

/** A page that comes before signing in. */
export function AccountFrame({ title, intro, other, children }: AccountFrameProps) {
  return (
    <>
      <header className="mb-6 space-y-2">
        <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
        {intro && <p className="text-sm text-muted">{intro}</p>}
      </header>
      {children}
      {other && (
        <p className="mt-6 text-sm text-muted">
          {other.question}{' '}
          <Link href={other.href} className="font-medium text-accent underline">
            {other.label}
          </Link>
        </p>
      )}
    </>
  );
}
