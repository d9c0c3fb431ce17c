import clsx from 'clsx';
import type { ReactNode } from 'react';

export const surfaceClass = 'min-w-0 rounded-xl border border-line bg-white shadow-card';

interface CardProps {
  title: string;
  subtitle?: string;
  aside?: ReactNode;
  /** A small button that keeps to the corner, however the header wraps. */
  menu?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, subtitle, aside, menu, className, children }: CardProps) {
  return (
    <section className={clsx(surfaceClass, 'p-4 sm:p-5', className)}>
      {menu && <div className="float-right -mt-1 -mr-2 ml-2">{menu}</div>}
      <header className="mb-4 flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <h2 className="text-base font-semibold break-words">{title}</h2>
          {subtitle && <p className="mt-0.5 text-sm text-muted">{subtitle}</p>}
        </div>
        {aside}
      </header>
      <div className="space-y-4">{children}</div>
    </section>
  );
}
