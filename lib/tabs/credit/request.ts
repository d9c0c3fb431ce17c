import { Decimal, sum } from '../../core/decimal';
import { ASSESSMENT_TEXTS } from '../../i18n/credit-forms';
import { wordsIn } from '../../i18n/methods/texts';
import { given } from '../../worksheets/charts';
import type { Assessed, Point, ShownTable } from './panel';

export interface RequestModel {
  /** Empty until a request is entered. */
  terms: { label: string; value: string }[];
  collateral: ShownTable | null;
  risks: Point[];
}

export function requestModel({
  file,
  format,
  locale,
  t,
}: Pick<Assessed, 'file' | 'format' | 'locale' | 't'>): RequestModel {
  const { request, collateral } = file.inputs;
  const { inputs, labels } = wordsIn(ASSESSMENT_TEXTS, locale);
  const term = (key: string, value: string | null | false) =>
    value ? { label: inputs[key]!.label, value } : null;
  const months = (count: number | null) => (count ? t('credit.request.months', { count }) : null);
  const percent = (share: string) => `${format.number(new Decimal(share).times(100), 0, 2)}%`;
  const items = collateral.map((item) => ({ ...item, cap: new Decimal(item.value).times(item.advanceRate) }));
  const [value, cap] = [
    sum(items.map((item) => new Decimal(item.value))),
    sum(items.map((item) => item.cap)),
  ];
  const cells = (...texts: string[]) => texts.map((text) => ({ text }));
  const isShort = request && items.length > 0 && cap.lt(request.amount);
  return {
    terms: request
      ? given([
          term('kind', labels[`kind.${request.kind}`]!),
          // In full, since a request is a sum to the dong and no estimate.
          term('request.amount', format.words(request.amount, 'dong')),
          term('purpose', request.purpose),
          term('termMonths', months(request.termMonths)),
          term(
            'annualRate',
            request.annualRate &&
              t(`credit.request.${request.isFloating ? 'floating' : 'fixed'}`, {
                rate: percent(request.annualRate),
              }),
          ),
          term('graceMonths', request.kind === 'term' && months(request.graceMonths)),
          term('repayment', request.kind === 'term' && labels[`repayment.${request.repayment}`]!),
          term(
            'collateral',
            items.length === 0
              ? t('credit.request.noCollateral')
              : t('credit.request.secured', { value: format.money(value), cap: format.money(cap) }),
          ),
        ])
      : [],
    collateral:
      items.length > 0
        ? {
            unit: format.scaleName,
            table: {
              caption: inputs.collateral!.label,
              corner: t('credit.item'),
              columns: [inputs.value!.label, inputs.advanceRate!.label, labels.collateralCap!].map(
                (label) => ({ label }),
              ),
              rows: [
                ...items.map((item) => ({
                  label: item.name,
                  cells: cells(format.cell(item.value), percent(item.advanceRate), format.cell(item.cap)),
                })),
                {
                  label: t('credit.total'),
                  isBold: true,
                  cells: cells(format.cell(value), '', format.cell(cap)),
                },
              ],
            },
          }
        : null,
    risks: isShort
      ? [
          {
            tone: 'watch',
            text: t('credit.request.collateralShort', {
              cap: format.money(cap),
              asked: format.money(request.amount),
            }),
          },
        ]
      : [],
  };
}
