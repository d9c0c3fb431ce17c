import { foldText } from '../text';
import { formLine } from './forms';
import { isPerShare } from './keys';
import type { FiledLine } from './statement';

const PER_SHARE = /\b(tren (moi |mot )?co (phieu|phan)|per share|eps|bvps)\b/;

/** For a row that is no line of the form. */
export const isPerShareLabel = (label: string): boolean => PER_SHARE.test(foldText(label));

/** Such a line is in dong whatever the unit, and does not add up over periods. It may have no key. */
export const isPerShareLine = ({ key, formCode, label }: FiledLine, form: string): boolean =>
  key || formCode ? isPerShare(key ?? formLine(form, formCode!)?.key ?? null) : isPerShareLabel(label);
