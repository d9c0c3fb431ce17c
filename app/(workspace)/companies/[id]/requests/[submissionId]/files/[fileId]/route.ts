import { passCompanyGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { readSubmittedFile } from '@/lib/server/requests/submissions';

export async function GET(
  _: Request,
  { params }: { params: Promise<Record<'id' | 'submissionId' | 'fileId', string>> },
) {
  const { id, submissionId, fileId } = await params;
  return download(async () =>
    readSubmittedFile(await passCompanyGate('requests:manage', id), submissionId, fileId),
  );
}
