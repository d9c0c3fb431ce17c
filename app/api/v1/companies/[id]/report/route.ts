import { passCompanyGate } from '@/lib/server/access/gate';
import { companyReport } from '@/lib/server/api/company-report';
import { reportQuery } from '@/lib/server/api/schemas';
import { respond } from '@/lib/server/doors/api';

export const GET = (request: Request, { params }: { params: Promise<{ id: string }> }) =>
  respond(request, 200, async (locale) => {
    const access = await passCompanyGate('company:read', (await params).id, request);
    return companyReport(
      access,
      reportQuery.parse(Object.fromEntries(new URL(request.url).searchParams)),
      locale,
    );
  });
