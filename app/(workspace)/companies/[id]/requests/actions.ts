'use server';

import { z } from 'zod';
import { previewModel } from '@/components/upload/preview-model';
import { companyAction } from '@/lib/server/doors/action';
import { makeRequest, requestSchema, withdrawRequest } from '@/lib/server/requests/manage-requests';
import {
  acceptSubmission,
  declineSubmission,
  previewSubmission,
  reviewSchema,
  submissionSchema,
} from '@/lib/server/requests/submissions';

export const makeRequestAction = companyAction('requests:manage', requestSchema, makeRequest);

export const withdrawRequestAction = companyAction(
  'requests:manage',
  z.object({ requestId: z.string() }),
  withdrawRequest,
);

export const previewSubmissionAction = companyAction(
  'requests:manage',
  reviewSchema,
  async (access, input, locale) => previewModel(await previewSubmission(access, input, locale), locale),
);

export const acceptSubmissionAction = companyAction('requests:manage', reviewSchema, acceptSubmission);

export const declineSubmissionAction = companyAction('requests:manage', submissionSchema, declineSubmission);
