import { foldToWords } from '../../core/text';
import { isFigure } from '../amounts/figure';
import type { Place } from '../draft';
import { meaningsOf } from '../lines/vocabulary';
import { placeOf, type Cell, type Grid, type Row } from '../read/grid';
import { refuse } from '../refusal';
import type { Table } from '.';

/** Against folded words: the caption over, or beside, the names of companies. */
export const COMPANY_CAPTION =
  /^(ticker|symbol|cp|ma( ck| cp| chung khoan| co phieu)?|(ten )?(cong ty|doanh nghiep)|company( name)?)$/;

export const TAX_ID_CAPTION =
  /^(mst|msdn|ma so (thue|doanh nghiep|dn)|ma thue|tax ?(code|id|number|no)|tin)$/;

const TITLE_ROWS = 15;

/** A branch's id is its company's with three more digits. A spreadsheet drops the leading zero of a number. */
const TAX_ID =
  /\b(?:ma so thue|ma so doanh nghiep|mst|msdn|tax (?:code|id))(?: tax code)? (\d{9,10}|\d(?: \d){9})(?:\d{3})?\b/;
const TICKER = /^(?:ma|ma ck|ma cp|ma chung khoan|ma co phieu|ticker|symbol) ([a-z][a-z0-9]{2})(?: \1)*$/;

interface Identity {
  type: 'taxId' | 'ticker';
  id: string;
  place: Place;
}

const isCompanyCaption = (cell: Cell) => cell.type === 'text' && COMPANY_CAPTION.test(foldToWords(cell.text));

function identitiesIn(grid: Grid, { cells }: Row): Identity[] {
  const place = placeOf(grid, cells[0]!);
  const words = foldToWords(cells.map((cell) => cell.text).join(' '));
  const taxId = TAX_ID.exec(words)?.[1]?.replaceAll(' ', '').padStart(10, '0');
  if (taxId) return [{ type: 'taxId', id: taxId, place }];
  const tickers = cells.slice(1).map(({ text }) => text);
  if (
    isCompanyCaption(cells[0]!) &&
    tickers.length > 0 &&
    tickers.every((text) => /^[A-Z][A-Z0-9]{2}$/.test(text))
  ) {
    return tickers.map((id) => ({ type: 'ticker', id, place }));
  }
  const ticker = TICKER.exec(words)?.[1]?.toUpperCase();
  return ticker ? [{ type: 'ticker', id: ticker, place }] : [];
}

/** Refuses a column that names a company in most of `rows`, and not always the same one. */
function refuseCompanyColumn(grid: Grid, caption: Cell, rows: readonly Row[]): void {
  const below = rows.filter((row) => row.index > caption.row && row.cells.some(isFigure));
  const names = below.flatMap(
    (row) => row.cells.find((cell) => cell.column === caption.column && !isFigure(cell))?.text ?? [],
  );
  const second = names.find((name) => name !== names[0]);
  if (second === undefined || names.length * 2 <= below.length) return;
  if ([...new Set(names)].some((name) => meaningsOf(name).length > 0)) return;
  refuse('severalCompanies', { place: placeOf(grid, caption), values: { first: names[0]!, second } });
}

/** For a file in which no statement was found: it may be a list of companies. */
export function refuseListOfCompanies(grid: Grid): void {
  const captions = grid.rows.slice(0, TITLE_ROWS).flatMap(({ cells }) => cells.filter(isCompanyCaption));
  for (const caption of captions.slice(0, 4)) refuseCompanyColumn(grid, caption, grid.rows);

  const cells = grid.rows.flatMap((row) => row.cells);
  const caption = cells.find(({ row, text }) => row < TITLE_ROWS && TAX_ID_CAPTION.test(foldToWords(text)));
  const [first, second] = new Set(
    cells.flatMap(({ column, text }) => (column === caption?.column && /^\d{9}/.test(text) ? text : [])),
  );
  if (second)
    refuse('severalCompanies', { place: placeOf(grid, caption!), values: { first: first!, second } });
}

/** The tax id and the ticker that the tables' titles give. Tables on which they differ are refused. */
export function identifiersOf(tables: readonly Table[]): Record<Identity['type'], string | null> {
  const firsts = new Map<Identity['type'], string>();
  for (const { grid, header, titleRows, rows } of tables) {
    // "Mã" alone, in a header, is as often over the lines' codes.
    const caption = header
      .flatMap(({ cells }) => cells)
      .find((cell) => isCompanyCaption(cell) && cell.text.length !== 2);
    if (caption) refuseCompanyColumn(grid, caption, rows);

    const identities = [...grid.rows.slice(0, TITLE_ROWS), ...titleRows].flatMap((row) =>
      identitiesIn(grid, row),
    );
    const sheet = { file: grid.file, sheet: grid.sheet };
    if (grid.ticker) identities.push({ type: 'ticker', id: grid.ticker, place: sheet });
    if (grid.filing?.taxId)
      identities.push({ type: 'taxId', id: grid.filing.taxId.slice(0, 10), place: sheet });
    for (const { type, id, place } of identities) {
      // A row of zeros is a blank form's.
      if (/^0+$/.test(id)) continue;
      const first = firsts.get(type) ?? id;
      if (first !== id) refuse('severalCompanies', { place, values: { first, second: id } });
      firsts.set(type, first);
    }
  }
  return { taxId: firsts.get('taxId') ?? null, ticker: firsts.get('ticker') ?? null };
}
