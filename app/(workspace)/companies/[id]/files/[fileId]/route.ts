import { passCompanyGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { readOriginal } from '@/lib/server/uploads/read-original';

export async function GET(_: Request, { params }: { params: Promise<{ id: string; fileId: string }> }) {
  const { id, fileId } = await params;
  return download(async () => readOriginal(await passCompanyGate('files:download', id), fileId));
}
