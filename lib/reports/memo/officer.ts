import { Decimal } from '../../core/decimal';
import type { View } from '../../tabs/view';
import { heading, paragraph, wordTable, type Content } from '../blocks';
import type { Block } from '../document';
import { linesOf, type MemoContent } from './content';

// The parts of a memo that its officer writes. Nothing here adds an opinion.

const prose = (text: string): Block[] => linesOf(text).map((line) => ({ kind: 'paragraph', text: line }));

const oneLine = (text: string) => linesOf(text).join(' ');

export const background = ({ t }: View, content: MemoContent): Block[] =>
  content.background.trim() ? prose(content.background) : paragraph(t('memo.borrower.noBackground'), 'note');

export const ownRisks = ({ risks }: MemoContent) =>
  risks
    .map(({ risk, mitigant }) => ({ risk: oneLine(risk), mitigant: oneLine(mitigant) }))
    .filter(({ risk, mitigant }) => risk || mitigant);

export function riskTable({ t }: View, content: MemoContent): Block[] {
  const rows = ownRisks(content).map(({ risk, mitigant }) => [risk, mitigant || t('memo.risks.noMitigant')]);
  return rows.length > 0
    ? [wordTable(t('memo.risks.own'), [t('memo.risks.risk'), t('memo.risks.mitigant')], rows)]
    : paragraph(t('memo.risks.noneWritten'), 'note');
}

/** The officer's own bullets give way to the list's. */
export const conditionsOf = ({ decision, conditions }: MemoContent): string[] =>
  decision === 'grant' ? linesOf(conditions).map((line) => line.replace(/^[-+*•–]\s+/, '')) : [];

/** With the amount to the dong, since that is what gets approved. */
export function decisionOf({ format, t }: View, { decision, amount, termMonths }: MemoContent): string {
  if (decision !== 'grant') return t(`memo.recommendation.${decision ?? 'none'}`);
  if (!amount) return t('memo.recommendation.noAmount');
  return t('memo.recommendation.grant', { amount: format.words(amount, 'dong'), months: termMonths ?? 0 });
}

export const excessOver = (
  { format, t }: View,
  { decision, amount }: MemoContent,
  requested?: string,
): Block[] =>
  decision === 'grant' && amount && requested && new Decimal(amount).gt(requested)
    ? paragraph(t('memo.recommendation.aboveRequest', { amount: format.words(requested, 'dong') }), 'warning')
    : [];

export function recommendation(view: View, content: MemoContent, requested?: string): Content {
  const { t } = view;
  const [reasons, conditions] = [prose(content.reasons), conditionsOf(content)];
  return {
    commentary: [decisionOf(view, content)],
    blocks: [
      excessOver(view, content, requested),
      reasons.length > 0 && [heading(t('memo.recommendation.reasons')), ...reasons],
      conditions.length > 0 && [
        heading(t('memo.recommendation.conditions')),
        { kind: 'list', items: conditions.map((text) => ({ text })) },
      ],
    ],
  };
}
