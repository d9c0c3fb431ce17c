import {
  checkAge,
  checkYear,
  VERDICTS,
  YEAR_CHECKS,
  type Checked,
  type CheckStatus,
  type Verdict,
} from '../../core/credit/checks';
import { isMaterial, type VersionPair } from '../../core/credit/versions';
import { Decimal } from '../../core/decimal';
import type { Cell } from '../../display/table-model';
import { lowerFirst } from '../../i18n/names';
import { seriesChart } from '../chart-builders';
import { byYear, lacking, verdictOf, type Assessed, type Panel, type ShownTable, type Tone } from './panel';

const TONES: Record<CheckStatus, Tone> = {
  pass: 'good',
  watch: 'watch',
  fail: 'bad',
  unknown: 'info',
  moot: 'info',
};

/** These still matter when they are found in an earlier year, since today's trends rest on its figures. */
const LASTING: Verdict[] = ['unbalanced', 'restated', 'disagree'];

const statusOf = ({ verdict }: Checked) => VERDICTS[verdict];

function sentence({ format, t }: Assessed, period: string, checked: Checked): string {
  const { verdict, amounts = {}, count = 0, kinds = [], pairs = [], isEstimate } = checked;
  const money = (name: string) => (amounts[name] ? format.money(amounts[name]) : '');
  const origins = [...new Set(pairs.flatMap(({ used, other }) => [used.origin, other.origin]))];
  const text = t(`credit.checks.verdicts.${verdict}`, {
    period: lowerFirst(format.period(period)),
    count,
    kinds: kinds.map((kind) => lowerFirst(t(`kinds.${kind}`))).join(', '),
    origins: origins.map((origin) => `“${t(`origins.${origin}`)}”`).join(', '),
    assets: money('assets'),
    resources: money('resources'),
    gap: money('gap'),
    profit: money('profit'),
    cash: money('cash'),
  });
  return isEstimate ? `${text} ${t('credit.checks.cashEstimated')}` : text;
}

/** With `most`, only that many of the material lines, those with the widest gaps. */
export function differencesTable({ format, t }: Assessed, pair: VersionPair, most?: number): ShownTable {
  const all = pair.lines.map((line) => ({
    ...line,
    gap: line.used && line.other ? new Decimal(line.other).minus(line.used) : null,
  }));
  const widest = all
    .filter((line) => line.isMaterial)
    .sort((a, b) => b.gap!.abs().cmp(a.gap!.abs()))
    .slice(0, most);
  const absent = lacking(t('credit.checks.notInVersion'));
  const heads =
    pair.relation === 'rival'
      ? [t(`origins.${pair.used.origin}`), t(`origins.${pair.other.origin}`)]
      : [t('credit.checks.currentVersion'), t('credit.checks.otherVersion')];
  return {
    unit: format.scaleName,
    table: {
      caption: t(`credit.checks.differences.${pair.relation}`, {
        kind: t(`kinds.${pair.kind}`),
        year: pair.period,
        origin: t(`origins.${pair.used.origin}`),
      }),
      corner: t('credit.item'),
      columns: [...heads, t('credit.checks.gap'), '%'].map((label) => ({ label })),
      rows: (most ? all.filter((line) => widest.includes(line)) : all).map(
        ({ label, used, other, gap, isMaterial, isPerShare }) => {
          const unit = isPerShare ? 'dong' : 'amount';
          const share = gap && used !== '0' ? gap.div(new Decimal(used!).abs()) : null;
          return {
            label,
            isBold: isMaterial && !most,
            ...(isPerShare && { hint: t('formats.scale.dong') }),
            cells: [
              ...[used, other].map((amount) => (amount ? { text: format.cell(amount, unit) } : absent)),
              { text: format.cell(gap, unit) },
              { text: format.cell(share, 'percent') },
            ],
          };
        },
      ),
    },
  };
}

/** Those of the years shown, latest first. */
export const pairsShown = ({ file, dossier, years }: Assessed): VersionPair[] =>
  years
    .toReversed()
    .flatMap(({ id }) =>
      file.versions.filter(({ scope, period }) => scope === dossier.scope && period === id),
    );

export function checksPanel(assessed: Assessed): Panel {
  const { analysis, dossier, file, years, year, t } = assessed;
  const pairs = pairsShown(assessed);
  const checks = years.map((each) => checkYear(each, dossier.statements, pairs));
  const age = checkAge(analysis, year, file.company.fiscalYearStart, file.today);
  const ofLatest = [
    { period: age.period.id, checked: age },
    ...YEAR_CHECKS.map((check) => ({ period: year.id, checked: checks.at(-1)![check] })),
  ];
  const ofEarlier = years
    .slice(0, -1)
    .flatMap(({ id }, at) => YEAR_CHECKS.map((check) => ({ period: id, checked: checks[at]![check] })))
    .filter(({ checked }) => LASTING.includes(checked.verdict))
    .reverse();
  const found = [...ofLatest, ...ofEarlier].map(({ period, checked }) => {
    const status = statusOf(checked);
    return {
      status,
      tone: TONES[status],
      label: t(`credit.checks.statuses.${status}`),
      text: sentence(assessed, period, checked),
    };
  });
  const count = (...statuses: CheckStatus[]) =>
    found.filter(({ status }) => statuses.includes(status)).length;
  const counts = { passed: count('pass'), adverse: count('watch', 'fail'), unknown: count('unknown') };

  function cell(checked: Checked): Cell {
    const status = statusOf(checked);
    if (status === 'unknown') return lacking(t(`credit.checks.why.${checked.verdict as 'noSheet'}`));
    return {
      text: t(
        checked.verdict === 'unaudited' ? 'credit.checks.unaudited' : `credit.checks.statuses.${status}`,
      ),
      verdict: verdictOf(TONES[status]),
      isEstimate: checked.isEstimate,
    };
  }

  return {
    title: t('credit.checks.title'),
    tone: count('fail') > 0 ? 'bad' : counts.adverse > 0 ? 'watch' : counts.unknown > 0 ? 'info' : 'good',
    headline: { figure: t('credit.checks.figure', counts), caption: t('credit.checks.caption', counts) },
    answer: t('credit.checks.answer', { ...counts, year: year.id }),
    points: found.map(({ status, ...point }) => point),
    charts: [
      seriesChart({ ...assessed, figures: year, history: years }, t('credit.checks.chart'), [
        { name: 'netProfit', shape: 'bar' },
        { name: 'cfo', shape: 'bar' },
      ]),
    ].filter((chart) => chart !== null),
    tables: [
      byYear(
        assessed,
        t('credit.checks.byYear'),
        YEAR_CHECKS.map((check) => ({
          label: t(`credit.checks.names.${check}`),
          cells: checks.map((each) => cell(each[check])),
        })),
      ),
      ...pairs.filter(isMaterial).map((pair) => differencesTable(assessed, pair)),
    ],
    details: pairs
      .filter((pair) => !isMaterial(pair) && pair.lines.length > 0)
      .map((pair) => differencesTable(assessed, pair)),
    notes: [t('credit.checks.originNote'), t('credit.checks.materialNote')],
    risks: found
      .filter(({ status }) => !['pass', 'moot'].includes(status))
      .map(({ tone, text }) => ({ tone, text })),
  };
}
