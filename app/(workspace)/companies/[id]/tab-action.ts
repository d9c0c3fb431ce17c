import { frameModel } from '@/components/analysis/frame-model';
import { createView, viewQuerySchema, type View } from '@/lib/tabs/view';
import type { CompanyAccess } from '@/lib/server/access/gate';
import { companyAction } from '@/lib/server/doors/action';
import { openViewWithForecast } from '@/lib/server/dossier/with-forecast';
import { openDossier } from '@/lib/server/dossier/read-dossier';

type Build<Content> = (view: View, access: CompanyAccess<'company:read'>) => Content | Promise<Content>;

/** Runs the part of the analysis that one tab asks for, and gives it back ready to show. */
export function tabAction<Content>(build: Build<Content>) {
  return companyAction('company:read', viewQuerySchema, async (access, query, locale) => {
    const dossier = await openDossier(access, query);
    if (!dossier.analysis) return null;
    const view = createView(dossier, dossier.analysis, query, locale);
    return { frame: frameModel(view), content: await build(view, access) };
  });
}

/** The same for a tab that also works on forecast years, and so heeds `?forecast=`. */
export function forecastableTabAction<Content>(build: Build<Content>) {
  return companyAction('company:read', viewQuerySchema, async (access, query, locale) => {
    const opened = await openViewWithForecast(access, query, locale);
    return (
      opened && {
        frame: frameModel(opened.view, opened.scenarios),
        content: await build(opened.view, access),
      }
    );
  });
}
