'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { catalogueAddress, savedAddress } from '@/components/worksheets/addresses';
import type { Locale } from '@/lib/i18n/locales';
import { passGateInto, type Access } from '@/lib/server/access/gate';
import { userAction } from '@/lib/server/doors/action';
import { checkbox } from '@/lib/server/fields';
import {
  addWorksheet,
  changeWorksheet,
  deleteWorksheet,
  newWorksheetSchema,
  renameWorksheet,
  worksheetChangeSchema,
  worksheetNameSchema,
} from '@/lib/server/worksheets/write-worksheets';

/**
 * Passes the gate of the workspace that the page was shown in. On a dossier that is the workspace through which
 * the reader reaches it, so a lender writes at home and under their role there.
 */
const writerAction = <Input, T>(
  schema: z.ZodType<Input>,
  run: (access: Access<'worksheets:write'>, input: Input, locale: Locale) => Promise<T>,
) =>
  userAction(z.looseObject({ workspace: z.string() }), async (_, input, locale) =>
    run(await passGateInto('worksheets:write', input.workspace), schema.parse(input), locale),
  );

export const addWorksheetAction = writerAction(newWorksheetSchema, async (access, input, locale) =>
  redirect(savedAddress(await addWorksheet(access, input, locale))),
);

export const changeWorksheetAction = writerAction(worksheetChangeSchema, changeWorksheet);

export const renameWorksheetAction = writerAction(worksheetNameSchema, renameWorksheet);

export const deleteWorksheetAction = writerAction(
  z.object({ id: z.string(), isOpen: checkbox }),
  async (access, { id, isOpen }, locale) => {
    const { company } = await deleteWorksheet(access, id, locale);
    if (isOpen) redirect(catalogueAddress(company?.id));
  },
);
