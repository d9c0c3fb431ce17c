import { DOCUMENT_FORMATS } from '@/lib/reports/options';
import { passCompanyGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';
import { AppError } from '@/lib/server/errors';
import { readPublicationFile } from '@/lib/server/reports/publications';

export async function GET(
  _: Request,
  { params }: { params: Promise<{ id: string; publicationId: string; format: string }> },
) {
  const { id, publicationId, format: asked } = await params;
  return download(async () => {
    const access = await passCompanyGate('company:read', id);
    const format = DOCUMENT_FORMATS.find((each) => each === asked);
    if (!format) throw new AppError('notFound');
    return readPublicationFile(access, publicationId, format);
  });
}
