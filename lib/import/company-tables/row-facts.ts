import type { DecimalString } from '../../core/decimal';
import type { StatementKind } from '../../core/statements/keys';
import type { PeriodId } from '../../core/statements/periods';
import type { Origin, Scope } from '../../core/statements/statement';
import { foldText, foldToWords } from '../../core/text';
import { isPlaceholder } from '../amounts/figure';
import { placeOf, type Cell, type Grid, type Row } from '../read/grid';
import { refuse } from '../refusal';
import { parseHeading } from '../tables/heading';
import { spellLengths } from '../tables/period-length';
import type { PeriodWords } from '../tables/period-words';
import { resolvePeriod } from '../tables/resolve-period';
import { unitNamedBy } from '../tables/unit-words';
import { cellOf, type TableColumn } from './columns';
import type { Caption } from './heading';

const hasWords = (words: PeriodWords) => Object.keys(words).length > 0;

/** What a row says about the figures of one statement, in its columns without amounts. */
export class RowFacts {
  constructor(
    private readonly grid: Grid,
    private readonly row: Row,
    private readonly captioned: readonly TableColumn[],
    /** The statement's own heading. A screener repeats these columns for each of its periods. */
    private readonly when: PeriodWords,
  ) {}

  private cell(caption: Caption): Cell | undefined {
    const applies = ({ when }: TableColumn) =>
      !hasWords(when) || JSON.stringify(when) === JSON.stringify(this.when);
    const cell = cellOf(
      this.row,
      this.captioned.find((each) => each.caption === caption && applies(each)),
    );
    return cell && !isPlaceholder(cell) ? cell : undefined;
  }

  private details(cell: Cell) {
    return { place: placeOf(this.grid, cell), values: { text: cell.text } };
  }

  /** `usual` is the period of the table's title, or the user's answer. */
  period(kind: StatementKind, usual: PeriodWords): { id: PeriodId; isByDate: boolean } {
    const [quarter, part, year] = [this.cell('quarter'), this.cell('period'), this.cell('year')];
    const text = [
      quarter && spellLengths([quarter.text])[0],
      // Under "Kỳ", some vendors number the whole year 4.
      part && spellLengths([part.text, part.text])[0],
      year?.text.replace(/^([12])[., ](\d{3})$|\.0$/, '$1$2'),
    ]
      .filter(Boolean)
      .join(' ');
    const { when: own, isUnderstood, isComparison, scenario = 'actual' } = parseHeading(text);
    const isDated = (words: PeriodWords) => (words.year ?? words.end) !== undefined;
    const resolve = (words: PeriodWords, title: PeriodWords) =>
      resolvePeriod(words, { kind, title, fiscalYearStart: 1 });

    // The title may span the years that a column lists, so it does not stand in for a blank there.
    const isListed = this.captioned.some(({ caption }) => caption === 'year');
    const title = isDated(own) || isListed ? own : { ...usual, ...own };
    const id = resolve(this.when, isDated(this.when) && !isDated(own) ? usual : title);
    const ofRow =
      hasWords(own) && isDated(this.when) ? resolve(isDated(own) ? own : { ...this.when, ...own }, {}) : id;
    if (!id || ofRow !== id || !isUnderstood || isComparison || scenario !== 'actual')
      refuse('rowWithoutPeriod', {
        place: placeOf(this.grid, year ?? part ?? quarter ?? this.row.cells[0]!),
      });
    return { id, isByDate: [this.when, title].some(({ end, month }) => (end ?? month) !== undefined) };
  }

  unit(): DecimalString | undefined {
    const cell = this.cell('unit');
    if (!cell) return undefined;
    const stated = unitNamedBy(foldText(cell.text)) ?? refuse('unreadableUnit', this.details(cell));
    return (
      stated.unit ??
      refuse('foreignCurrency', { ...this.details(cell), values: { currency: stated.currency } })
    );
  }

  scope(): Scope | undefined {
    const words = foldToWords(this.cell('scope')?.text ?? '');
    return /\b(khong|chua|non|un) ?(hop nhat|consolidated)\b/.test(words)
      ? 'separate'
      : parseHeading(words).scope;
  }

  origin(): Origin | undefined {
    const cell = this.cell('audit');
    if (!cell) return undefined;
    return /^((da )?(duoc )?kiem toan|audited|co|yes|true)$/.test(foldToWords(cell.text))
      ? 'audited'
      : 'management';
  }
}
