import type { Mapping } from '../../import/answers';
import type { Access } from '../access/gate';
import { record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';

export const rememberedMappings = (workspaceId: string, tx: Transaction = db): Promise<Mapping[]> =>
  tx.mapping.findMany({ where: { workspaceId }, select: { form: true, signature: true, formCode: true } });

/** They apply to every company of the workspace, so a member who is limited to some teaches none. */
export async function rememberMappings(
  tx: Transaction,
  access: Access,
  mappings: readonly Mapping[],
): Promise<void> {
  if (access.isLimited) return;
  for (const { form, signature, formCode } of mappings) {
    const label = { workspaceId: access.workspaceId, form, signature };
    const where = { workspaceId_form_signature: label };
    const earlier = await tx.mapping.findUnique({ where });
    if (earlier?.formCode === formCode) continue;
    await tx.mapping.upsert({ where, create: { ...label, formCode }, update: { formCode } });
    await record(tx, access, {
      action: 'mappingRemembered',
      subject: signature,
      ...(earlier && { before: { mappedCode: earlier.formCode } }),
      after: { mappedCode: formCode },
    });
  }
}
