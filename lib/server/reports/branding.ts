import { z } from 'zod';
import type { Issuer } from '../../reports/document';
import type { Access } from '../access/gate';
import { changesBetween, record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { optionalText } from '../fields';
import { Prisma } from '../generated/client';
import { hashOf } from '../secrets';
import { changeTeam } from '../team/change-team';
import { acceptLogo } from './logo/accept-logo';

export { LOGO_LIMITS } from './logo/accept-logo';

export interface Branding {
  /** Null while reports carry the workspace's own name. */
  name: string | null;
  logo: Issuer['logo'];
}

async function brandingOf(tx: Transaction, workspaceId: string): Promise<Branding> {
  const stored = await tx.branding.findUnique({ where: { workspaceId } });
  return { name: stored?.name ?? null, logo: (stored?.logo ?? null) as Branding['logo'] };
}

export const readBranding = ({ workspaceId }: Access): Promise<Branding> => brandingOf(db, workspaceId);

/** The caller's own workspace, also on a shared dossier. */
export async function issuerOf(access: Access): Promise<Issuer> {
  const { name, logo } = await readBranding(access);
  return { name: name ?? access.workspaceName, logo };
}

export const brandingSchema = z.object({ name: optionalText(150) });

const audited = ({ name, logo }: Branding) => ({
  issuerName: name,
  issuerLogo: logo && `${logo.width}×${logo.height}, ${hashOf(logo.dataUrl).slice(0, 8)}`,
});

/** `logo` is a picture's bytes, or null to remove it. Without it, the logo stays. */
export function saveBranding(
  access: Access<'workspace:manage'>,
  { name, logo }: z.output<typeof brandingSchema> & { logo?: Uint8Array | null },
): Promise<Branding> {
  const { workspaceId } = access;
  return changeTeam(access, 'workspace:manage', async (tx) => {
    const before = await brandingOf(tx, workspaceId);
    const after = { name, logo: logo === undefined ? before.logo : logo && acceptLogo(logo) };
    const data = { name, logo: after.logo ?? Prisma.DbNull };
    await tx.branding.upsert({ where: { workspaceId }, create: { workspaceId, ...data }, update: data });
    await record(tx, access, {
      action: 'brandingChanged',
      ...changesBetween(audited(before), audited(after)),
    });
    return after;
  });
}
