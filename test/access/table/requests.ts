import { borrowerForm, newLink } from '../../borrower';
import { db } from '../../../lib/server/db';
import { BALANCE_SHEET } from '../../statements';

const requests = 'app/(workspace)/companies/[id]/requests';

async function waiting({ id }) {
  const { requestId } = await newLink(id);
  const bytes = Buffer.from(BALANCE_SHEET);
  const submission = await db.submission.create({
    data: {
      requestId,
      choices: { scenario: 'actual', origin: 'audited', answers: {} },
      files: { create: { name: 'balance.csv', bytes, size: bytes.length } },
    },
    include: { files: true },
  });
  return { submissionId: submission.id, fileId: submission.files[0].id, origin: 'audited' };
}

const review = { for: 'analyst', input: waiting };
const opened = { for: 'analyst', input: async (world) => ({ params: await waiting(world) }) };
const borrower = { for: 'anyone', takesLink: true, input: async ({ id }) => borrowerForm(await newLink(id)) };

export const table = {
  [`${requests}/page.tsx`]: { for: 'analyst' },
  [`${requests}/[submissionId]/page.tsx`]: opened,
  [`${requests}/[submissionId]/files/[fileId]/route.ts`]: { ...opened, logs: true },
  'app/send/[secret]/page.tsx': { for: 'anyone', input: async ({ id }) => ({ params: await newLink(id) }) },

  makeRequestAction: { for: 'analyst', input: () => ({ days: '7' }) },
  withdrawRequestAction: { for: 'analyst', input: ({ id }) => newLink(id) },
  previewSubmissionAction: { ...review, logs: false },
  acceptSubmissionAction: review,
  declineSubmissionAction: review,
  previewForBorrowerAction: { ...borrower, logs: false },
  sendSubmissionAction: borrower,
};
