import { passCompanyGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { readDocumentFile } from '@/lib/server/reports/documents';

export async function GET(_: Request, { params }: { params: Promise<{ id: string; documentId: string }> }) {
  const { id, documentId } = await params;
  return download(async () => readDocumentFile(await passCompanyGate('reports:export', id), documentId));
}
