import type { View } from '../../tabs/view';
import { heading, paragraph, type Content } from '../blocks';
import type { MemoContent } from './content';
import type { MemoFigures } from './figures';
import { conditionsOf, decisionOf, excessOver, ownRisks } from './officer';
import type { Risk } from './risks';
import { numberOf } from './sections';
import { tileOf } from './tiles';

/** So many fit on the first page. */
const MOST_RISKS = { all: 5, own: 2 };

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
  const granted = decision === 'grant' && amount ? format.money(amount) : null;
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
          tileOf(t('memo.summary.requested'), request && format.money(request.amount)),
          tileOf(
            t('memo.summary.recommended'),
            decision === 'decline' ? t('memo.summary.declined') : granted,
          ),
          ...figures.tiles,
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
