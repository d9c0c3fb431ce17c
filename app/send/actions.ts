'use server';

import { previewModel } from '@/components/upload/preview-model';
import { openAction } from '@/lib/server/doors/action';
import { linkSchema, previewForBorrower, sendSubmission } from '@/lib/server/requests/borrower';

export const previewForBorrowerAction = openAction(linkSchema, async (input, locale) =>
  previewModel(await previewForBorrower(input, locale), locale),
);

export const sendSubmissionAction = openAction(linkSchema, sendSubmission);
