import { passCompanyGate } from '@/lib/server/access/gate';
import { uploadBody } from '@/lib/server/api/schemas';
import { uploadUnattended } from '@/lib/server/api/upload-unattended';
import { readBody, respond } from '@/lib/server/doors/api';

export const POST = (request: Request, { params }: { params: Promise<{ id: string }> }) =>
  respond(request, 201, async (locale) => {
    const access = await passCompanyGate('statements:upload', (await params).id, request);
    const form = await readBody(request, 'formData');
    return uploadUnattended(
      access,
      uploadBody.parse({ ...Object.fromEntries(form), file: form.getAll('file') }),
      locale,
    );
  });
