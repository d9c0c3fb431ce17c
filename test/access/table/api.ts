import { uploadForm, STATEMENTS } from '../../web-app';

function uploadBody() {
  const form = uploadForm({}, { origin: 'audited' });
  form.append('file', new File([STATEMENTS['balance.csv']], 'balance.csv'));
  return { body: form };
}

export const table = {
  'app/page.tsx': { for: 'anyone' },
  'app/api/health/route.ts': { for: 'anyone' },
  'app/api/v1/openapi.json/route.ts': { for: 'anyone' },
  'app/api/v1/companies/route.ts': {
    for: 'analyst',
    notWhenLimited: true,
    logs: true,
    input: () => ({ body: '{"name":"Another"}' }),
  },
  'app/api/v1/companies/[id]/uploads/route.ts': { for: 'analyst', logs: true, input: uploadBody },
  'app/api/v1/companies/[id]/report/route.ts': { for: 'lender', logs: true },
};
