import { getLocale, getTranslations } from 'next-intl/server';
import { TEMPLATE_FORMS } from '@/lib/core/statements/forms';
import { statementTemplate } from '@/lib/export/template';
import { passGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';

export const GET = (request: Request) =>
  download(async () => {
    await passGate('statements:upload');
    const asked = new URL(request.url).searchParams.get('form');
    const form = TEMPLATE_FORMS.find((each) => each === asked) ?? TEMPLATE_FORMS[0];
    const lastYear = new Date().getFullYear() - 1;
    const bytes = await statementTemplate({
      form,
      locale: await getLocale(),
      years: [lastYear - 2, lastYear - 1, lastYear],
    });
    return { name: (await getTranslations('upload'))('templateName', { form: form.toUpperCase() }), bytes };
  });
