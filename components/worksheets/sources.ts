import type { Fields } from '@/lib/core/methods/fields';
import { Decimal } from '@/lib/core/methods/maths/numbers';
import { MONEY_UNITS } from '@/lib/core/methods/method';
import type { Locale } from '@/lib/i18n/locales';
import type { CurrentSources } from '@/lib/server/worksheets/company-figures';
import type { Contents, Source } from '@/lib/worksheets/start';
import {
  contentsOf,
  isMoney,
  sheetOf,
  sourceText,
  withLeaves,
  type Leaf,
  type LeafField,
  type TypedGroup,
} from '@/lib/worksheets/typed';
import type { Wording } from '@/lib/worksheets/wording';

interface Moved {
  field: LeafField;
  leaf: Leaf;
  before: Source;
  after: Source | null;
  isOverridden: boolean;
}

/** Replaces each input whose source no longer has the value that was taken. */
function withMoved(
  fields: Fields,
  contents: Contents,
  current: CurrentSources,
  locale: Locale,
  change: (moved: Moved) => Leaf,
): Contents {
  const { unit, root } = sheetOf(fields, contents, locale);
  const changed = withLeaves({ kind: 'group', fields }, root, (field, leaf) => {
    const before = leaf.source;
    const after = before && current[before.reference];
    if (!before || after === undefined || after?.value === before.value) return leaf;
    return change({
      field,
      leaf,
      before,
      after,
      isOverridden: leaf.text !== sourceText(field, before, unit, locale),
    });
  });
  return contentsOf(fields, { unit, root: changed as TypedGroup }, locale);
}

/** An overridden input keeps its figure and learns the new source. One whose source is gone becomes a typed figure. */
export const withNewFigures = (fields: Fields, contents: Contents, current: CurrentSources, locale: Locale) =>
  withMoved(fields, contents, current, locale, ({ field, leaf: { text }, after, isOverridden }) =>
    after
      ? { source: after, text: isOverridden ? text : sourceText(field, after, contents.unit, locale) }
      : { text },
  );

export interface SourceChange {
  taken: Source;
  before: string;
  /** Null if the figure is gone. */
  after: string | null;
  isOverridden: boolean;
}

export function sourceChanges(
  fields: Fields,
  contents: Contents,
  current: CurrentSources,
  wording: Wording,
): SourceChange[] {
  const changes: SourceChange[] = [];
  withMoved(
    fields,
    contents,
    current,
    wording.words.locale,
    ({ field, leaf, before, after, isOverridden }) => {
      // In full, or a small correction would read as no change.
      const inWords = ({ value }: Source) =>
        isMoney(field)
          ? `${wording.number(new Decimal(value).div(MONEY_UNITS[contents.unit]), 'amount', 15, 0)} ${wording.unitName('amount')}`
          : wording.number(new Decimal(value), field.kind === 'number' ? field.unit : 'number', 6, 0);
      changes.push({ taken: before, before: inWords(before), after: after && inWords(after), isOverridden });
      return leaf;
    },
  );
  return changes;
}

/** With each source named as the dossier names it now, in the reader's language. */
export const relabelled = (contents: Contents, current: CurrentSources): Contents => ({
  ...contents,
  sources: Object.fromEntries(
    Object.entries(contents.sources).map(([path, source]) => [
      path,
      { ...source, label: current[source.reference]?.label ?? source.label },
    ]),
  ),
});
