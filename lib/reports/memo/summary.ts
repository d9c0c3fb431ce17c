import { DASH } from '../../i18n/format';
import type { View } from '../../tabs/view';
import { heading, paragraph, type Content } from '../blocks';
import type { Tile } from '../document';
import type { MemoContent } from './content';
import type { MemoFigures, Risk } from './figures';
import { conditionsOf, decisionOf, excessOver, ownRisks } from './officer';
import { numberOf } from './sections';

/** So many fit on the first page. */
const MOST_RISKS = { all: 5, own: 2 };

export function moneyTile({ format }: View, label: string, amount: string | null | undefined): Tile {
  const [figure = DASH, ...unit] = amount ? format.money(amount).split('\u00a0') : [];
  return { label, figure, unit: unit.join(' ') || null, comparisons: [] };
}

function mainRisks({ t }: View, found: Risk[], content: MemoContent): Content['blocks'] {
  const own = ownRisks(content).flatMap(({ risk }): Risk[] =>
    risk ? [{ text: risk, label: t('memo.summary.officer'), tone: 'info' }] : [],
  );
  const ownShown = own.slice(0, Math.max(MOST_RISKS.own, MOST_RISKS.all - found.length));
  const items = [...found.slice(0, MOST_RISKS.all - ownShown.length), ...ownShown];
  const count = found.length + own.length - items.length;
  return [
    heading(t('memo.summary.mainRisks')),
    items.length > 0 ? { kind: 'list', items } : paragraph(t('memo.risks.noneFound')),
    count > 0 && paragraph(t('memo.summary.moreRisks', { count, section: numberOf('risks') }), 'note'),
  ];
}

/** The page from which a committee can decide. */
export function summary(view: View, figures: MemoFigures, content: MemoContent): Content {
  const { format, t } = view;
  const { request } = figures;
  const { decision, amount } = content;
  const addressee = content.addressee.trim();
  const recommended = moneyTile(view, t('memo.summary.recommended'), decision === 'grant' ? amount : null);
  const asks = request && [
    t('memo.summary.asks', {
      kind: request.kind,
      amount: format.words(request.amount, 'dong'),
      months: request.termMonths ?? 0,
    }),
    ...(request.purpose ? [t('memo.summary.purpose', { purpose: request.purpose })] : []),
  ];
  const details = t('memo.summary.conditions', {
    count: conditionsOf(content).length,
    section: numberOf('recommendation'),
  });
  return {
    commentary: [
      addressee && t('memo.addressee', { name: addressee }),
      asks?.join(' ') ?? t('memo.summary.noRequest'),
    ],
    blocks: [
      {
        kind: 'tiles',
        tiles: [
          moneyTile(view, t('memo.summary.requested'), request?.amount),
          ...figures.tiles,
          decision === 'decline' ? { ...recommended, figure: t('memo.summary.declined') } : recommended,
        ],
      },
      heading(t('memo.sections.recommendation')),
      paragraph([decisionOf(view, content), ...(decision ? [details] : [])].join(' ')),
      excessOver(view, content, request?.amount),
      figures.keyFigures,
      ...mainRisks(view, figures.risks, content),
    ],
  };
}
