'use client';

import { createContext, use, type ReactNode } from 'react';

/** What the page says around its tables, and a file must say for itself. */
export interface Subject {
  /** Whose figures and when: the company, the period, the scope. */
  about: string[];
  /** Of the amounts that name no unit of their own. */
  money?: string;
  notes?: string[];
}

const SubjectContext = createContext<Subject>({ about: [] });

export const useSubject = (): Subject => use(SubjectContext);

/** Adds to what is known further out. */
export function DownloadSubject({
  about = [],
  money,
  notes = [],
  children,
}: Partial<Subject> & { children: ReactNode }) {
  const outer = useSubject();
  const subject = {
    about: [...new Set([...outer.about, ...about])],
    money: money ?? outer.money,
    notes: [...(outer.notes ?? []), ...notes],
  };
  return <SubjectContext value={subject}>{children}</SubjectContext>;
}
