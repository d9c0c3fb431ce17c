import { getLocale, getTranslations } from 'next-intl/server';
import { TEMPLATE_FORMS, type TemplateForm } from '@/lib/core/statements/forms';
import { statementTemplate } from '@/lib/export/template';
import { passGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';

/** Decision 15 ended with 2014, and Circular 99 began with 2026. */
function latestYearOn(form: TemplateForm, lastYear: number): number {
  if (form === 'qd15') return 2014;
  return form === 'tt99' ? Math.max(lastYear, 2026) : lastYear;
}

export const GET = (request: Request) =>
  download(async () => {
    await passGate('workspace:read');
    const asked = new URL(request.url).searchParams.get('form');
    const form = TEMPLATE_FORMS.find((each) => each === asked) ?? TEMPLATE_FORMS[0];
    const lastYear = latestYearOn(form, new Date().getFullYear() - 1);
    const bytes = await statementTemplate({
      form,
      locale: await getLocale(),
      years: [lastYear - 2, lastYear - 1, lastYear],
    });
    return { name: (await getTranslations('upload'))('templateName', { form: form.toUpperCase() }), bytes };
  });
