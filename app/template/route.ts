import { getLocale, getTranslations } from 'next-intl/server';
import { statementTemplate } from '@/lib/export/template';
import { passGate } from '@/lib/server/access/gate';
import { download } from '@/lib/server/doors/route';

export const GET = () =>
  download(async () => {
    await passGate('statements:upload');
    const lastYear = new Date().getFullYear() - 1;
    const bytes = await statementTemplate({
      locale: await getLocale(),
      years: [lastYear - 2, lastYear - 1, lastYear],
    });
    return { name: (await getTranslations('upload'))('templateName'), bytes };
  });
