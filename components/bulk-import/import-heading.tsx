import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';

interface ImportHeadingProps {
  back: { href: string; label: string };
  title: string;
  children: ReactNode;
}

export function ImportHeading({ back, title, children }: ImportHeadingProps) {
  return (
    <header>
      <Link
        href={back.href}
        className="-ml-1 inline-flex min-h-8 items-center text-sm font-medium text-accent print:hidden"
      >
        <ChevronLeft className="size-4" />
        {back.label}
      </Link>
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-1 text-sm wrap-anywhere text-muted">{children}</p>
    </header>
  );
}
