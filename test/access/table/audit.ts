export const table = {
  'app/(workspace)/settings/audit/page.tsx': { for: 'owner' },
  'app/(workspace)/settings/audit/export/route.ts': { for: 'owner', logs: true },
};
