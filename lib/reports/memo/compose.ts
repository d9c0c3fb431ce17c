import type { View } from '../../tabs/view';
import { heading, paragraph, type Content } from '../blocks';
import { detailsOf, sectionOf } from '../compose';
import type { ReportDocument, Section } from '../document';
import type { ReportSource } from '../source';
import { linesOf, type MemoContent } from './content';
import type { MemoFigures } from './figures';
import { background, recommendation, riskTable } from './officer';
import { NUMBERED_SECTIONS, numberOf, type NumberedSection } from './sections';
import { signatureTable, type Signature } from './signatures';
import { summary } from './summary';

export interface Written {
  content: MemoContent;
  author: Signature;
  /** Null until it is submitted. */
  submitter: Signature | null;
}

/** Sets the officer's words among the figures. The memo is a draft until `withApproval` says otherwise. */
export function composeMemo(
  view: View,
  source: ReportSource,
  figures: MemoFigures,
  { content, author, submitter }: Written,
): ReportDocument {
  const { format, locale, t } = view;
  const { particulars, risks, request, sources } = figures;
  const contents: Record<NumberedSection, Content> = {
    ...figures.sections,
    borrower: { commentary: [], blocks: [particulars, background(view, content)] },
    risks: {
      commentary: [],
      blocks: [
        heading(t('memo.risks.found')),
        risks.length > 0 ? { kind: 'list', items: risks } : paragraph(t('memo.risks.noneFound')),
        riskTable(view, content),
      ],
    },
    recommendation: recommendation(view, content, request?.amount),
    approval: { commentary: [], blocks: [signatureTable(author, submitter, locale)] },
  };
  const numbered = NUMBERED_SECTIONS.map((id, at): Section => {
    const section = sectionOf(id, `${numberOf(id)}. ${t(`memo.sections.${id}`)}`, contents[id]);
    const isEmpty = section.commentary.length + section.blocks.length === 0;
    return {
      ...section,
      ...(isEmpty && { blocks: paragraph(t('report.noFigures'), 'note') }),
      ...(at === 0 && { startsPage: true }),
    };
  });
  const reference = linesOf(content.reference).join(' ');
  const createdAt = submitter?.at.toISOString() ?? source.createdAt;
  return JSON.parse(
    JSON.stringify({
      version: 1,
      locale,
      layout: 'brief',
      title: t('memo.title'),
      company: source.company.name,
      period: format.period(view.figures.id),
      details: [
        ...(reference ? [{ label: t('memo.reference'), value: reference }] : []),
        ...detailsOf(view, { ...source, author: author.name, createdAt }),
      ],
      issuer: source.issuer,
      author: author.name,
      createdAt,
      stamp: { text: t('memo.stamp.draft'), isDraft: true },
      sections: [
        sectionOf('summary', t('memo.sections.summary'), summary(view, figures, content)),
        ...numbered,
        sectionOf('sources', t('report.sources.title'), sources),
      ],
    } satisfies ReportDocument),
  );
}
