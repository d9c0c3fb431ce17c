import { limitOf, pastLimitOf, tradeCreditOf } from '../../core/credit/limit';
import { method } from '../../core/methods/credit/credit-limit';
import type { Cell, Row } from '../../display/table-model';
import { lowerFirst, nameOf } from '../../i18n/names';
import { assumedNil, voiceOf } from './method-words';
import type { Outlook } from './outlook';
import { lacking, unanswered, type Assessed, type Panel, type ShownTable } from './panel';

type Limit = ReturnType<typeof limitOf>;

const ROWS = [
  'cashCosts',
  'turns',
  'requirement',
  'ownWorkingCapital',
  'otherFundingTotal',
  'fundingGap',
] as const;
const MOST_PAST_YEARS = 4;

/** The need by the method beside what was in fact borrowed, which shows how well the method fits this borrower. */
function needByYear(
  assessed: Assessed,
  next?: { year: string; limit: Limit; borrowed: string },
): ShownTable[] {
  const { years, file, format, locale, t } = assessed;
  const { label, wording } = voiceOf(assessed, 'credit-limit', method);
  const columns = [
    ...years.slice(-MOST_PAST_YEARS).flatMap((year) =>
      year.opening
        ? {
            label: year.id,
            limit: pastLimitOf(year, year.opening, file.inputs),
            borrowed: year.number('shortTermBorrowings')?.toFixed(),
            isFocus: false,
          }
        : [],
    ),
    ...(next ? [{ ...next, label: t('credit.forecastYear', { year: next.year }), isFocus: true }] : []),
  ]
    .flatMap(({ limit: { result }, ...column }) => (result ? { ...column, result } : []))
    .reverse();
  const row = (name: string, cell: (column: (typeof columns)[number]) => Cell, isBold = false): Row => ({
    label: name,
    isBold,
    cells: columns.map(cell),
  });
  const rows = [
    ...ROWS.map((key) =>
      row(
        label(key),
        ({ result }) =>
          result[key]
            ? { text: format.cell(result[key], key === 'turns' ? 'times' : 'amount') }
            : lacking(wording.noteAt([key])!),
        key === 'requirement' || key === 'fundingGap',
      ),
    ),
    row(t('credit.limit.borrowed', { line: nameOf('shortTermBorrowings', locale) }), ({ borrowed }) =>
      borrowed ? { text: format.cell(borrowed) } : lacking(t('credit.limit.borrowedUnknown')),
    ),
  ];
  const table = {
    caption: t('credit.limit.byYear'),
    corner: t('credit.item'),
    columns: columns.map(({ label, isFocus }) => ({ label, isFocus })),
    rows,
  };
  return columns.length > 0 ? [{ table, unit: format.scaleName }] : [];
}

function otherFunding({ year, file, format, locale, t }: Assessed): ShownTable[] {
  const rows = [
    ...tradeCreditOf(year, file.inputs).map(({ key, amount }) => ({ name: nameOf(key, locale), amount })),
    ...file.inputs.otherFunding,
  ].map(({ name, amount }) => ({ label: name, cells: [{ text: format.cell(amount) }] }));
  const table = {
    caption: t('credit.limit.otherFunding'),
    corner: t('credit.item'),
    columns: [{ label: t('credit.amount') }],
    rows,
  };
  return rows.length > 0 ? [{ table, unit: format.scaleName }] : [];
}

export function limitPanel(assessed: Assessed, outlook: Outlook): Panel {
  const { file, format, t } = assessed;
  const { wording, label, whyNot, worded } = voiceOf(assessed, 'credit-limit', method);
  const title = wording.words.name;
  const without = (reason: string) => ({
    ...unanswered(assessed, title, reason),
    tables: needByYear(assessed),
  });
  if (typeof outlook === 'string') return without(outlook);
  const { forecast, start } = outlook;
  const limit = limitOf(start, forecast, file.inputs);
  if (limit.faults) return without(whyNot(limit.faults, start));

  const { result } = limit;
  const { year, fundingNeed } = forecast.years[0]!;
  const presented = limit.present(format.scale);
  const shown = worded(presented);
  const asked = file.request?.kind === 'line' ? file.request.amount : null;
  const isShort = asked !== null && result.limit.lt(asked);
  const isAlone =
    result.limit.gt(0) && file.inputs.otherFunding.length === 0 && start.number('shortTermBorrowings')?.gt(0);
  return {
    title,
    tone: isShort ? 'watch' : asked && shown.tone === 'info' ? 'good' : shown.tone,
    headline: {
      figure: result.limit.isZero() ? t('credit.limit.none') : format.money(result.limit),
      caption: t('credit.limit.caption', { year, basis: lowerFirst(label(`limitedBy.${result.limitedBy}`)) }),
    },
    answer: shown.answer,
    sizing: shown.answer,
    warnings: [
      ...outlook.warnings,
      ...shown.warnings,
      ...assumedNil(assessed, ['tradePayables']),
      ...(isAlone
        ? [t('credit.limit.otherBanks', { amount: format.money(start.number('shortTermBorrowings')!) })]
        : []),
    ],
    charts: shown.charts,
    tables: [shown.tables[1]!, ...needByYear(assessed, { year, limit, borrowed: fundingNeed })],
    details: [shown.tables[0]!, ...otherFunding(assessed), ...shown.tables.slice(3)],
    notes: [outlook.source, t('credit.limit.pastNote'), wording.words.reading],
    risks: [
      ...(isShort
        ? [
            {
              tone: 'watch' as const,
              text: t('credit.limit.short', {
                limit: format.money(result.limit),
                asked: format.money(asked),
              }),
            },
          ]
        : []),
      ...(result.longTermShortfall ? [{ tone: 'watch' as const, text: shown.warnings[0]! }] : []),
    ],
  };
}
