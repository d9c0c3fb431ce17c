import { tokenOf } from '../tokens';

export const table = {
  'app/(workspace)/settings/page.tsx': { for: 'viewer' },
  createTokenAction: { for: 'viewer', input: () => ({ name: 'Script', readOnly: 'true' }) },
  revokeTokenAction: {
    for: 'viewer',
    input: async (_, caller) => ({ id: caller && (await tokenOf(caller)).id }),
  },
};
