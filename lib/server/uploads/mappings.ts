import type { Mapping } from '../../import/answers';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';

export const rememberedMappings = (workspaceId: string): Promise<Mapping[]> =>
  db.mapping.findMany({ where: { workspaceId }, select: { form: true, signature: true, formCode: true } });

export async function rememberMappings(
  tx: Transaction,
  workspaceId: string,
  mappings: readonly Mapping[],
): Promise<void> {
  for (const { form, signature, formCode } of mappings) {
    const label = { workspaceId, form, signature };
    await tx.mapping.upsert({
      where: { workspaceId_form_signature: label },
      create: { ...label, formCode },
      update: { formCode },
    });
  }
}
