import type { Metadata } from 'next';
import { notFound, redirect } from 'next/navigation';
import { getLocale } from 'next-intl/server';
import { savedAddress } from '@/components/worksheets/addresses';
import { indexModel } from '@/components/worksheets/index-model';
import type { WorksheetActions } from '@/components/worksheets/manage';
import { WorksheetIndex } from '@/components/worksheets/worksheet-index';
import { isMethodId } from '@/lib/core/methods/registry';
import { leaveIfRefused } from '@/lib/server/doors/page';
import { listWorksheets, maySave, readWorksheet, type Reader } from '@/lib/server/worksheets/read-worksheets';
import { wordsOf } from '@/lib/worksheets/words';
import type { CompanyPageProps } from '../companies/[id]/props';
import {
  addWorksheetAction,
  changeWorksheetAction,
  deleteWorksheetAction,
  renameWorksheetAction,
} from './actions';

// What the worksheets' pages share with those within a company.

export type Query = Awaited<CompanyPageProps['searchParams']>;

export interface MethodPageProps<Params = object> {
  params: Promise<Params & { method: string }>;
  searchParams: Promise<Query>;
}

export const companyIdOf = (access: Reader) => ('company' in access ? access.company.id : undefined);

export const actionsOf = (access: Reader): WorksheetActions | null =>
  maySave(access)
    ? {
        add: addWorksheetAction,
        change: changeWorksheetAction,
        rename: renameWorksheetAction,
        remove: deleteWorksheetAction,
      }
    : null;

export async function methodTitle({ params }: MethodPageProps): Promise<Metadata> {
  const { method } = await params;
  return isMethodId(method) ? { title: wordsOf(method, await getLocale()).name } : {};
}

/** The method of the address, and the saved worksheet if it names one. That has one address, and others lead to it. */
export async function openedWorksheet(access: Reader, method: string, query: Query) {
  if (!isMethodId(method)) notFound();
  const saved =
    query.saved === undefined ? undefined : await readWorksheet(access, query.saved).catch(leaveIfRefused);
  if (
    saved &&
    (saved.method !== method ||
      saved.company?.id !== companyIdOf(access) ||
      saved.scope !== (query.scope ?? null))
  )
    redirect(savedAddress(saved));
  return { method, saved, words: wordsOf(method, await getLocale()) };
}

export async function worksheetIndex(access: Reader) {
  const companyId = companyIdOf(access);
  const { worksheets, hasOlder } = await listWorksheets(access);
  const model = indexModel(worksheets, companyId !== undefined, await getLocale());
  return <WorksheetIndex {...{ model, hasOlder, companyId }} actions={actionsOf(access)} />;
}
