import type { LineKey } from '../../core/statements/keys';

/** Spellings separated by ` | `. Case, accents, numbering, abbreviations and small words need no entry. */
type Labels = string;

/** A line that vendors or other forms print and this form lacks. */
export interface ExtraLine {
  labels: Labels;
  /** The subtotal that it is part of, if any. */
  under?: string;
  key?: LineKey;
  /** It is read as the first of these lines in a statement that has none of them. */
  standsInFor?: readonly string[];
}

/** How a form's lines are worded besides the form's own labels. */
export interface Wording {
  /** By code. A label given for several codes is settled by where it stands. */
  aliases: Record<string, Labels>;
  extras: readonly ExtraLine[];
}
