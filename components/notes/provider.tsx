'use client';

import { createContext, useReducer, type ReactNode } from 'react';
import type { ActionResult } from '@/lib/server/doors/action';
import type { NotesModel } from './model';

type CompanyAction<T = unknown> = (companyId: string, input: unknown) => Promise<ActionResult<T>>;

export interface NoteActions {
  list: CompanyAction<NotesModel>;
  add: CompanyAction;
  edit: CompanyAction;
  remove: CompanyAction;
}

export const Notes = createContext<{ actions: NoteActions; version: number; reload: () => void } | null>(
  null,
);

/** The page and the trace panel list the same notes, so a change in either reloads both. */
export function NotesProvider({ children, ...actions }: NoteActions & { children: ReactNode }) {
  const [version, reload] = useReducer((count: number) => count + 1, 0);
  return <Notes value={{ actions, version, reload }}>{children}</Notes>;
}
