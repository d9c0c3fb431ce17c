import { frameModel } from '@/components/analysis/frame-model';
import { createView, viewQuerySchema, type View } from '@/lib/tabs/view';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { companyAction } from '@/lib/server/doors/action';
import { openDossier } from '@/lib/server/dossier/read-dossier';

/** Runs the part of the analysis that one tab asks for, and gives it back ready to show. */
export function tabAction<Content>(
  build: (view: View, access: CompanyAccess<'company:read'>) => Content | Promise<Content>,
) {
  return companyAction('company:read', viewQuerySchema, async (access, query, locale) => {
    const dossier = await openDossier(access, query);
    if (!dossier.analysis) return null;
    const view = createView(dossier, dossier.analysis, query, locale);
    return { frame: frameModel(view), content: await build(view, access) };
  });
}
