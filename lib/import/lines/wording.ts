import type { Concept } from '../../core/statements/forms/counterparts';
import type { LineKey } from '../../core/statements/keys';

/** Spellings separated by ` | `. Case, accents, numbering, abbreviations and small words need no entry. */
type Labels = string;

/** A line that vendors or other forms print and this form lacks. */
export interface ExtraLine {
  labels: Labels;
  /** The subtotal that it is part of, if any. */
  under?: Concept;
  key?: LineKey;
  /** It is read as the first of these lines in a statement that has none of them. */
  standsInFor?: readonly Concept[];
  /** It is no extra on a form that has this line. */
  onlyWithout?: Concept;
}

/** How the lines of one kind of statement are worded besides the labels of the forms. */
export interface Wording {
  /** A label given for several lines is settled by where it stands, and by the sums. */
  aliases: Record<Concept, Labels>;
  extras: readonly ExtraLine[];
}
