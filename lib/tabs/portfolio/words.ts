import { isOwnName } from '../../core/analysis/definitions';
import { ATTENTION, type Attention, type Warning } from '../../core/portfolio/attention';
import type { Cell } from '../../display/table-model';
import { createFormat, DASH } from '../../i18n/format';
import type { Locale } from '../../i18n/locales';
import { lowerFirst } from '../../i18n/names';
import { translatorFor } from '../../i18n/translator';
import type { MonitoredCompany, Portfolio } from './portfolio';
import { labelOfMetric, storedCell, unitOfMetric } from './metric';
import { FILTERS, NONE, type PortfolioQuery } from './query';

/** So few companies are taken in at a glance, and need no totals or filters. */
const FEW = 10;

/** A finance team's list has none of the lender's columns until they have something to say. */
function partsShown({ whole, unreachable, query, gradeBasis }: Portfolio) {
  const lends = whole.borrowers > 0 || unreachable.count > 0;
  const isMonitor = lends || whole.active > FEW;
  const asksForGrade = Boolean(query.grade) || query.sort === 'grade' || query.sort === 'change';
  return {
    overview: isMonitor,
    exposure: whole.borrowers > 0,
    covenants: whole.withCovenants > 0,
    grade: isMonitor || whole.shared > 0 || gradeBasis === 'scorecard' || asksForGrade,
  };
}

export interface Reason {
  id: Attention | Warning;
  tone: 'bad' | 'watch' | 'plain';
  label: string;
  /** With the deadline or the grades that it concerns. */
  sentence: string;
  /** Where in the dossier it is explained. */
  tab: '' | '/loans' | '/credit';
}

const TABS: Partial<Record<Reason['id'], Reason['tab']>> = {
  breached: '/loans',
  overdue: '/loans',
  untestable: '/loans',
  near: '/loans',
  downgraded: '/credit',
};

const MILD: Reason['id'][] = ['near', 'untestable', 'failedChecks', 'notAnalysed'];

/** The list in one language: what the page and the exported files both say. */
export function portfolioWords(portfolio: Portfolio, locale: Locale) {
  const { measures, metrics, query, unreachable, whole } = portfolio;
  const t = translatorFor(locale);
  const format = createFormat(locale);
  const dates = new Intl.DateTimeFormat(locale === 'vi' ? 'vi' : 'en-GB', {
    timeZone: 'UTC',
    day: '2-digit',
    month: '2-digit',
    year: 'numeric',
  });
  const day = (text: string) => dates.format(new Date(text));
  const columns = metrics.map((name) => {
    const [label, unit] = [labelOfMetric(name, measures, locale), unitOfMetric(name, measures)];
    const showsUnit =
      unit === 'amount' || unit === 'percent' || label.toLowerCase().includes(t(`units.${unit}`));
    // "ROE" says as much as its whole name, in a quarter of the room.
    const short = (!isOwnName(name) && /\((RO[A-Z]+)\)$/.exec(label)?.[1]) || label;
    return { name, label, unit, heading: showsUnit ? short : `${short}, ${t(`units.${unit}`)}` };
  });

  const previousGrade = ({ gradeDetails }: MonitoredCompany) =>
    gradeDetails && 'previous' in gradeDetails ? gradeDetails.previous : null;

  function reasonOf(id: Reason['id'], company: MonitoredCompany): Reason {
    const told = (label: string, sentence = label): Reason => ({
      id,
      tone: MILD.includes(id) ? 'watch' : 'bad',
      label,
      sentence,
      tab: TABS[id] ?? '',
    });
    if (id === 'overdue') {
      const values = { period: lowerFirst(format.period(company.owedPeriod!)), date: day(company.dueOn!) };
      return told(t('portfolio.reasons.overdue'), t('portfolio.overdueSince', values));
    }
    if (id === 'downgraded')
      return told(
        t('portfolio.reasons.downgraded'),
        t('portfolio.downgradedFrom', { from: previousGrade(company)!, to: company.grade! }),
      );
    if (id === 'breached' || id === 'untestable' || id === 'near' || id === 'notAnalysed')
      return told(t(`portfolio.reasons.${id}`));
    return told(t(`companies.warningNames.${id}`));
  }

  /** The gravest first. */
  function attention(company: MonitoredCompany): Reason[] {
    const { covenant, isOverdue, gradeChange, warnings } = company;
    const held = [
      covenant,
      isOverdue && 'overdue',
      (gradeChange ?? 0) < 0 && 'downgraded',
      ...(warnings ?? []),
    ];
    return ATTENTION.filter((id) => held.includes(id)).map((id) => reasonOf(id, company));
  }

  /** Those and the lesser findings. */
  function warnings(company: MonitoredCompany): Reason[] {
    const lesser = (company.warnings ?? []).filter((id) => !ATTENTION.some((each) => each === id));
    return [
      ...attention(company),
      ...lesser.map((id): Reason => ({ ...reasonOf(id, company), tone: 'plain' })),
    ];
  }

  function grade({ grade: name, gradeDetails: details }: MonitoredCompany): Cell {
    if (!details) return { text: DASH, isText: true };
    if ('reason' in details)
      return { text: DASH, isText: true, notes: [t(`credit.noGrade.${details.reason}`)] };
    return {
      text: name!,
      isText: true,
      ...(!details.isComplete && { isEstimate: true, notes: [t('portfolio.partialGrade')] }),
    };
  }

  /** Companies differ too much in size to share one unit. */
  function figure({ figures }: Portfolio['companies'][number], at: number): Cell {
    const { unit } = columns[at]!;
    const write = (value: string) => (unit === 'amount' ? format.money(value) : format.cell(value, unit));
    return figures ? storedCell(figures[at]!, write, t) : { text: DASH };
  }

  function rangeUnit(name: string): string {
    const unit = unitOfMetric(name, measures);
    return unit === 'percent' ? '%' : unit === 'amount' ? t('formats.scale.billion') : t(`units.${unit}`);
  }

  function rangeText({ range, min, max }: PortfolioQuery): string {
    const unit = rangeUnit(range!);
    const bound = (value?: string) =>
      value ? `${format.number(value, 0, 20)}${unit === '%' ? '' : ' '}${unit}` : '';
    const metric = labelOfMetric(range!, measures, locale);
    return t(`portfolio.range.${min && max ? 'between' : min ? 'atLeast' : 'atMost'}`, {
      metric,
      min: bound(min),
      max: bound(max),
    });
  }

  const sectorName = (sector: MonitoredCompany['sector'] | typeof NONE) =>
    sector && sector !== NONE ? t(`sectors.${sector}`) : t('portfolio.noSector');
  const covenantName = (status: MonitoredCompany['covenant'] | typeof NONE) =>
    t(`portfolio.statuses.${status && status !== NONE ? status : 'none'}`);

  function filterText(filter: (typeof FILTERS)[number]): string {
    if (filter === 'sector') return sectorName(query.sector!);
    if (filter === 'grade')
      return query.grade === NONE ? t('portfolio.noGrade') : t('portfolio.gradeIs', { grade: query.grade! });
    if (filter === 'covenant')
      return `${t('portfolio.columns.covenant')}: ${lowerFirst(covenantName(query.covenant!))}`;
    return filter === 'range' ? rangeText(query) : t(`portfolioControls.flags.${filter}`);
  }

  return {
    t,
    format,
    day,
    columns,
    shows: partsShown(portfolio),
    filters: FILTERS.filter((filter) => query[filter]).map((filter) => ({
      filter,
      text: filterText(filter),
    })),
    gradeNote: t(`portfolio.basis.${portfolio.gradeBasis}`),
    breachesLeftOut:
      unreachable.openBreaches > 0
        ? t('portfolio.unreachableBreaches', { count: unreachable.openBreaches })
        : null,
    exposureLeftOut: [
      ...(unreachable.count > 0
        ? [
            t('portfolio.unreachable', {
              count: unreachable.count,
              amount: format.money(unreachable.exposure),
            }),
          ]
        : []),
      ...(!query.archived && Number(whole.archivedExposure) > 0
        ? [t('portfolio.archivedExposure', { amount: format.money(whole.archivedExposure) })]
        : []),
    ],
    attention,
    warnings,
    grade,
    previousGrade,
    figure,
    rangeUnit,
    sectorName,
    covenantName,
  };
}

export type PortfolioWords = ReturnType<typeof portfolioWords>;
