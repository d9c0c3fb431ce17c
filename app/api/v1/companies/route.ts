import { passGate } from '@/lib/server/access/gate';
import { companyDetailsSchema, createCompany } from '@/lib/server/companies/details';
import { readBody, respond } from '@/lib/server/doors/api';

export const POST = (request: Request) =>
  respond(request, 201, async () => {
    const access = await passGate('company:create', request);
    return createCompany(access, companyDetailsSchema.parse(await readBody(request, 'json')));
  });
