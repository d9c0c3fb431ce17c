import { unitOf } from '../../core/analysis/definitions';
import { FACTS, isRate } from '../../core/analysis/settings';
import { STATEMENT_KINDS } from '../../core/statements/keys';
import { sortPeriodIds } from '../../core/statements/periods';
import { lowerFirst } from '../../i18n/names';
import { periodNotes } from '../../tabs/period-notices';
import type { View } from '../../tabs/view';
import { heading, paragraph, wordTable, type Content } from '../blocks';
import type { Block } from '../document';
import type { ReportSource, SourceStatement } from '../source';

const MOST_PERIODS_NAMED = 8;

/** A row for each set of files, and for each kind of statement where the kinds differ in their periods. */
function sourceRows({ format, t }: View, { statements, planStatements, plans }: ReportSource): string[][] {
  const originOf = ({ origin, planId }: SourceStatement, isPlan: boolean) =>
    isPlan
      ? [t('plan.plan'), plans.find(({ id }) => id === planId)?.name].filter(Boolean).join(': ')
      : origin
        ? t(`origins.${origin}`)
        : t('report.sources.unstated');
  const groups = new Map<string, { origin: string; files: string; all: SourceStatement[] }>();
  for (const statement of [...statements, ...planStatements]) {
    const origin = originOf(statement, planStatements.includes(statement));
    const files = [...new Set(statement.lines.flatMap(({ source }) => source?.file ?? []))].join(', ');
    const key = JSON.stringify([origin, files]);
    if (!groups.has(key)) groups.set(key, { origin, files, all: [] });
    groups.get(key)!.all.push(statement);
  }
  return [...groups.values()].flatMap(({ origin, files, all }) => {
    const kindsByPeriods = new Map<string, string[]>();
    for (const kind of STATEMENT_KINDS) {
      const names = sortPeriodIds(all.flatMap((each) => (each.kind === kind ? each.period : []))).map(
        format.shortPeriod,
      );
      const periods =
        names.length > MOST_PERIODS_NAMED
          ? t('report.sources.range', { count: names.length, first: names[0]!, last: names.at(-1)! })
          : names.join(', ');
      if (periods) kindsByPeriods.set(periods, [...(kindsByPeriods.get(periods) ?? []), t(`kinds.${kind}`)]);
    }
    return [...kindsByPeriods].map(([periods, kinds]) => [kinds.join('; '), periods, origin, files]);
  });
}

function settingRows({ figures, format, dossier, t }: View): string[][] {
  const { settings } = figures;
  const own = dossier.facts[figures.id] ?? {};
  const percent = (name: string) => `${format.number(figures.number(name)!.times(100), 0, 4)}%`;
  const isSet = (name: string) => figures.number(name)?.isZero() === false || own[name] !== undefined;
  const facts = FACTS.filter((name) =>
    isRate(name) ? name === 'taxRate' || isSet(name) : own[name] !== undefined,
  );
  return [
    [t('report.sources.balanceBasis'), t(`choices.balanceBasis.${settings.balanceBasis}`)],
    [t('report.sources.daysInYear'), String(settings.daysInYear)],
    ...(figures.period.months < 12
      ? [[t('bar.compare'), t(`choices.compareWith.${settings.compareWith}`)]]
      : []),
    ...(figures.number('wacc')
      ? [[t('report.sources.waccWeights'), t(`choices.waccWeights.${settings.waccWeights}`)]]
      : []),
    ...facts.map((name) => [
      t(`facts.${name}`),
      isRate(name) ? percent(name) : format.words(own[name]!, unitOf(name, figures)),
    ]),
  ];
}

export function sourceTable(view: View, source: ReportSource): Block {
  const [{ t }, files] = [view, sourceRows(view, source)];
  const columns = (['statement', 'periods', 'origin', 'file'] as const).map((name) =>
    t(`report.sources.${name}`),
  );
  // A lender is not always told the files' names.
  const shown = (row: string[]) => (files.some(([, , , file]) => file) ? row : row.slice(0, -1));
  return wordTable(t('report.sources.statements'), shown(columns), files.map(shown));
}

/** In small print. */
export function briefSources(view: View, source: ReportSource, notes: string[]): Content {
  const [{ t }, files, settings] = [view, sourceRows(view, source), settingRows(view)];
  const named = files.map(([, , origin, file]) =>
    file && origin !== t('report.sources.unstated') ? `${file} (${lowerFirst(origin!)})` : file || origin,
  );
  const set = settings.map(([name, value]) => `${lowerFirst(name!)}: ${lowerFirst(value!)}`);
  const texts = [
    `${t('report.sources.statements')}: ${[...new Set(named)].join('; ')}.`,
    `${t('report.sources.settings')}: ${set.join('; ')}.`,
    notes.join(' '),
  ];
  return { commentary: [], blocks: texts.map((text) => paragraph(text, 'note')) };
}

/** `rewritten` names the sections whose commentary is the author's own. */
export function sources(view: View, source: ReportSource, rewritten: string[], isBrief: boolean): Content {
  const { t } = view;
  const notes = [
    ...periodNotes(view),
    rewritten.length > 0
      ? t('report.sources.rewritten', { sections: rewritten.join('; ') })
      : t('report.sources.byRules'),
  ];
  if (isBrief) return briefSources(view, source, notes);
  return {
    commentary: [],
    blocks: [
      sourceTable(view, source),
      wordTable(
        t('report.sources.settings'),
        [t('report.sources.setting'), t('report.sources.value')],
        settingRows(view),
      ),
      heading(t('report.sources.caveats')),
      {
        kind: 'list',
        items: [...notes, t('report.sources.thresholds'), t('report.sources.signs')].map((text) => ({
          text,
        })),
      },
    ],
  };
}
