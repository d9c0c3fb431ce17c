import { createFormat } from '../i18n/format';
import { upperFirst } from '../i18n/names';
import { scenarioName } from '../i18n/scenarios';
import { withoutTraces } from '../i18n/traced';
import { periodWarnings } from '../tabs/period-notices';
import { forecastCaution } from '../tabs/scenario-notices';
import type { View } from '../tabs/view';
import { paragraph, type Content } from './blocks';
import type { ReportDocument, Section } from './document';
import { sectionsOf, TEMPLATE_SECTIONS, type ReportOptions, type SectionId } from './options';
import { statements, worksheet } from './sections/attachments';
import { capital, cashFlow, efficiency, results } from './sections/performance';
import { plan, planProgress, variances } from './sections/plan';
import { balance, solvency, structure } from './sections/position';
import { risk } from './sections/risk';
import { assumptions, forecastOutlook } from './sections/scenario';
import { sources } from './sections/sources';
import { adviceOf, conclusions, overview, summary } from './sections/verdicts';
import { narrowSource, openSource, type ReportSource } from './source';

/** The workbook's formulas come from the source; the other formats need the document alone. */
export interface ComposedReport {
  document: ReportDocument;
  source: ReportSource;
  options: ReportOptions;
}

/** Null for a section that does not apply to the period. */
type Writer = (view: View, source: ReportSource) => Content | null | Promise<Content>;

const WRITERS: Record<SectionId, Writer> = {
  summary,
  overview,
  structure,
  balance,
  results,
  efficiency,
  solvency,
  cashFlow,
  risk,
  capital,
  plan,
  planProgress,
  variances,
  conclusions,
  statements,
};

/** One line of an author's text, without what no page or file can show. */
const printable = (text = '') =>
  text
    .toWellFormed()
    .replace(/\p{Cc}+/gu, ' ')
    .trim();

export const sectionOf = (id: string, title: string, { commentary, blocks }: Content): Section => ({
  id,
  title,
  commentary: commentary.flatMap((text) => (text ? withoutTraces(text) : [])),
  blocks: blocks.flatMap((block) => block || []),
});

async function chosenSections(view: View, source: ReportSource, options: ReportOptions): Promise<Section[]> {
  const { t } = view;
  const ids = sectionsOf(options).filter(
    (id) => !view.figures.isForecast || !TEMPLATE_SECTIONS.plan.includes(id),
  );
  const gathered = ids.includes('conclusions') ? adviceOf(view).map(withoutTraces) : [];
  const withoutAdvice = (text: string) =>
    gathered.reduce((rest, advice) => rest.replace(` ${advice}`, ''), text);
  const sections: Section[] = [];
  for (const id of ids) {
    const [content, written] = [await WRITERS[id](view, source), options.commentary[id]];
    if (!content && !written) continue;
    const section = sectionOf(id, t(`report.sections.${id}`), content ?? { commentary: [], blocks: [] });
    if (written !== undefined)
      section.commentary = written.split(/[\r\n]+/).flatMap((line) => printable(line) || []);
    else if (id !== 'conclusions') section.commentary = section.commentary.map(withoutAdvice);
    if (section.commentary.length + section.blocks.length === 0)
      section.blocks = paragraph(t('report.noFigures'), 'note');
    sections.push(section);
  }
  return sections;
}

export function detailsOf(
  { format, locale, t }: View,
  { company, scope, isScopeUnknown, author, createdAt }: ReportSource,
) {
  const date = new Intl.DateTimeFormat(locale === 'vi' ? 'vi-VN' : 'en-GB', {
    day: locale === 'vi' ? '2-digit' : 'numeric',
    month: locale === 'vi' ? '2-digit' : 'long',
    year: 'numeric',
    timeZone: 'Asia/Ho_Chi_Minh',
  });
  const details = {
    taxCode: company.taxCode,
    scope: !isScopeUnknown && t(`scopes.${scope}`),
    unit: upperFirst(format.scaleName),
    author,
    date: date.format(new Date(createdAt)),
  };
  return (Object.keys(details) as (keyof typeof details)[]).flatMap((name) =>
    details[name] ? { label: t(`report.details.${name}`), value: details[name] } : [],
  );
}

/** Null when there is no figure, or none for the period asked for. */
export async function composeReport(
  whole: ReportSource,
  asked: ReportOptions,
): Promise<ComposedReport | null> {
  const narrowed = narrowSource(whole, asked);
  const view = narrowed && openSource(narrowed.source, narrowed.options);
  if (!narrowed || !view) return null;
  const { source, options } = narrowed;
  const { figures, format, locale, t } = view;

  // The sections on an actual period name a forecast year only as that of a plan.
  const ofPeriod = figures.isForecast ? view : { ...view, format: createFormat(locale, format.scale) };
  const sections = await chosenSections(ofPeriod, source, options);
  const rewritten = sections.flatMap(({ id, title }) => (options.commentary[id as SectionId] ? title : []));
  if (source.forecast && !figures.isForecast) {
    const closing = sections.findIndex(({ id }) => id === 'conclusions' || id === 'statements');
    const outlook = sectionOf('forecast', t('forecastView.report.section'), forecastOutlook(view));
    sections.splice(closing < 0 ? sections.length : closing, 0, outlook);
  }
  const attachedAt = sections.at(-1)?.id === 'statements' ? sections.length - 1 : sections.length;
  for (const [at, each] of source.worksheets.entries())
    sections.splice(
      attachedAt + at,
      0,
      sectionOf(`worksheet-${at + 1}`, each.name, await worksheet(view, each)),
    );
  const isBrief = options.template === 'summary';
  sections.push(sectionOf('sources', t('report.sources.title'), sources(view, source, rewritten, isBrief)));
  sections.at(-1)!.blocks.unshift(...assumptions(view, isBrief));
  // What casts doubt on every figure is not left for the last page.
  sections[0]!.blocks.unshift(
    ...[
      narrowed.warning,
      figures.isForecast && forecastCaution(view),
      ...periodWarnings(view, 'document'),
    ].flatMap((text) => paragraph(text, 'warning')),
  );

  const document: ReportDocument = {
    version: 1,
    locale,
    layout: isBrief ? 'brief' : 'full',
    title: printable(options.title) || t(`report.templates.${options.template}`),
    company: source.company.name,
    period: format.period(figures.id),
    details: [
      ...detailsOf(view, source),
      ...(source.forecast
        ? [
            {
              label: t('forecastView.report.detail'),
              value: printable(scenarioName(source.forecast, locale)),
            },
          ]
        : []),
    ],
    issuer: source.issuer,
    author: source.author,
    createdAt: source.createdAt,
    sections,
  };
  // As it will be when read back, with nothing undefined and nothing shared.
  return { document: JSON.parse(JSON.stringify(document)), source, options };
}
