import { passGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { readMemoFile } from '@/lib/server/memos/memo-files';

export async function GET(_: Request, { params }: { params: Promise<Record<'memoId' | 'format', string>> }) {
  const { memoId, format } = await params;
  return download(async () => readMemoFile(await passGate('workspace:read'), memoId, format));
}
