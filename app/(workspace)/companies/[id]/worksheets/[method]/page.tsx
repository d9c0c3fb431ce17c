import { viewQuerySchema } from '@/lib/tabs/view';
import { DownloadSubject } from '@/components/downloads/subject';
import { Allowed } from '@/components/ui/allowed';
import { Notice } from '@/components/ui/notice';
import { Worksheet } from '@/components/worksheet/worksheet';
import { ChangedSources } from '@/components/worksheets/changed-sources';
import { Heading } from '@/components/worksheets/heading';
import { basisOf } from '@/components/worksheets/index-model';
import { Offers } from '@/components/worksheets/offers';
import { prefillModel } from '@/components/worksheets/prefill-model';
import { relabelled, sourceChanges } from '@/components/worksheets/sources';
import { Toolbar } from '@/components/worksheets/toolbar';
import { loadMethod } from '@/lib/core/methods/registry';
import { enterCompany } from '@/lib/server/doors/page';
import { settingsOf } from '@/lib/server/dossier/company-settings';
import { currentSources, prefillWorksheet } from '@/lib/server/worksheets/company-figures';
import { wordingOf } from '@/lib/worksheets/wording';
import { actionsOf, methodTitle, openedWorksheet, type MethodPageProps } from '../../../../worksheets/shared';
import { applyRateAction } from '../actions';

export const generateMetadata = methodTitle;

export default async function CompanyWorksheetPage({
  params,
  searchParams,
}: MethodPageProps<{ id: string }>) {
  const [{ id: companyId, method: asked }, query] = await Promise.all([params, searchParams]);
  const access = await enterCompany('company:read', companyId);
  const { method, saved, words } = await openedWorksheet(access, asked, query);
  const { locale } = words;
  const { costOfEquity, costOfDebt } = settingsOf(access.company);
  const toolbar = { method, isLender: access.grant !== null, actions: actionsOf(access) };
  const offers = (
    <Allowed to="settings:write">
      <Offers rates={{ costOfEquity, costOfDebt }} apply={applyRateAction.bind(null, companyId)} />
    </Allowed>
  );

  if (saved) {
    const { period, scope } = saved;
    const [current, loaded] = await Promise.all([currentSources(access, saved, locale), loadMethod(method)]);
    const start = relabelled(saved.contents, current);
    const changes = sourceChanges(loaded.input, start, current, wordingOf(loaded, words, start.unit));
    return (
      <div className="space-y-3">
        <Heading companyId={companyId} title={saved.name} lines={[words.name, ...basisOf(saved, locale)]} />
        <DownloadSubject about={[saved.name, ...basisOf(saved, locale)]}>
          <Worksheet key={saved.id} id={method} {...{ words, start }} marksExample>
            <Toolbar {...toolbar} saved={saved} place={{ companyId, period, scope }}>
              {offers}
            </Toolbar>
            <ChangedSources {...{ method, changes, current }} />
          </Worksheet>
        </DownloadSubject>
      </div>
    );
  }

  const prefilling = await prefillWorksheet(access, method, viewQuerySchema.parse(query), locale);
  const { contents, period, scope } = prefilling?.filled ?? {};
  const model = prefilling && prefillModel(prefilling, locale);
  return (
    <div className="space-y-3">
      <Heading companyId={companyId} title={words.name} lines={[words.question]} />
      <DownloadSubject about={basisOf({ period: period ?? null, scope: scope ?? null }, locale)}>
        <Worksheet
          key={[method, period, scope].join()}
          id={method}
          words={words}
          start={contents}
          marksExample
        >
          <Toolbar {...toolbar} choices={model?.choices} place={{ companyId, period, scope }}>
            {offers}
          </Toolbar>
          {model?.notice && <Notice tone="info">{model.notice}</Notice>}
        </Worksheet>
      </DownloadSubject>
    </div>
  );
}
