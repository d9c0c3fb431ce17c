import { DownloadSubject } from '@/components/downloads/subject';
import { pageWidthClass } from '@/components/shell/top-bar';
import { Worksheet } from '@/components/worksheet/worksheet';
import { Heading } from '@/components/worksheets/heading';
import { Toolbar } from '@/components/worksheets/toolbar';
import { enterWorkspace } from '@/lib/server/doors/page';
import { actionsOf, methodTitle, openedWorksheet, type MethodPageProps } from '../shared';

export const generateMetadata = methodTitle;

export default async function WorksheetPage({ params, searchParams }: MethodPageProps) {
  const access = await enterWorkspace('workspace:read');
  const { method, saved, words } = await openedWorksheet(access, (await params).method, await searchParams);
  return (
    <main className={`${pageWidthClass} space-y-3 py-5`}>
      <Heading title={saved?.name ?? words.name} lines={[saved ? words.name : words.question]} />
      <DownloadSubject about={saved ? [saved.name] : []}>
        <Worksheet key={saved?.id ?? method} id={method} words={words} start={saved?.contents}>
          <Toolbar {...{ method, saved }} actions={actionsOf(access)} />
        </Worksheet>
      </DownloadSubject>
    </main>
  );
}
