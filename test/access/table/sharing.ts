import { newUser } from '../../web-app';
import { db } from '../../../lib/server/db';
import { hashOf, newSecret } from '../../../lib/server/secrets';
import { shareWith } from '../world';

const terms = { recipient: 'A bank', periods: '2025', days: '30' };

/** From a workspace that is none of the callers'. */
async function offer() {
  const { workspaceId } = await newUser();
  const { id } = await db.company.create({ data: { workspaceId, name: 'Borrower', searchText: '' } });
  const secret = newSecret();
  await shareWith({ workspaceId: null }, id, { hash: hashOf(secret), acceptedAt: null });
  return secret;
}

export const table = {
  'app/(workspace)/companies/[id]/sharing/page.tsx': { for: 'owner' },
  'app/(accounts)/share/[secret]/page.tsx': {
    for: 'anyone',
    input: async () => ({ params: { secret: await offer() } }),
  },
  createShareAction: { for: 'owner', input: () => terms },
  changeShareAction: { for: 'owner', input: ({ shareId }) => ({ ...terms, id: shareId }) },
  revokeShareAction: { for: 'owner', input: ({ shareId }) => ({ id: shareId }) },
  acceptShareAction: {
    for: 'analyst',
    notWhenLimited: true,
    takesLink: true,
    input: async (world, caller) => ({ secret: await offer(), workspaceId: (caller ?? world).workspaceId }),
  },
};
