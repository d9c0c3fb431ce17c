import { passCompanyGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { readMemoFile } from '@/lib/server/memos/memo-files';

export async function GET(
  _: Request,
  { params }: { params: Promise<Record<'id' | 'memoId' | 'format', string>> },
) {
  const { id, memoId, format } = await params;
  return download(async () => readMemoFile(await passCompanyGate('company:read', id), memoId, format));
}
