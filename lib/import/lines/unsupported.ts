import { isFigure } from '../amounts/figure';
import { foldToWords } from '../../core/text';
import { placeOf, type Cell, type Grid } from '../read/grid';
import { refuse } from '../refusal';
import type { Table } from '../tables';
import { labelKey } from './label';
import { meaningsOf } from './vocabulary';

/** Against the keys of labels: lines that only these businesses have. */
const TELLTALE_LINES = [
  [
    'insurer',
    /^(doanh thu (thuan )?phi bao hiem|thu phi bao hiem goc|phi bao hiem goc|du phong nghiep vu|tai san tai bao hiem|(tong )?chi boi thuong bao hiem)|\b(hoat dong kinh doanh bao hiem|phi nhuong tai bao hiem|insurance premium|reinsurance asset)/,
  ],
  [
    'securitiesFirm',
    /^doanh thu hoat dong$|\b(fvtpl|ctck|moi gioi chung khoan|cong ty chung khoan$|brokerage revenue)/,
  ],
  [
    'bank',
    /^(tien mat vang bac|tien gui tai (ngan hang nha nuoc|nhnn)|vay khach hang$|tien gui khach hang$|thu nhap lai (thuan|thu nhap tuong)|net interest income|deposit customer|loan advance customer)|^tang giam (tien gui khach hang|vay khach hang)/,
  ],
] as const;

/** Against the words of titles: the numbers of forms that are not read. */
const TELLTALE_TITLES = [
  ['tt133', /\bb ?0\d ?[ab]? dnn\b|\b133 2016\b/],
  ['unknown', /\b(dnn?klt|dnsn|48 2006|24 2024 tt|107 2017 tt)\b/],
] as const;

const isNonZeroFigure = (cell: Cell) => /[1-9]/.test(cell.text) && isFigure(cell);

/** A securities firm's or an insurer's balance sheet would pass for an ordinary one, so the whole file is searched. */
export function refuseOtherBusinesses(tables: readonly Table[]): void {
  const hits = tables.flatMap(({ grid, rows }) =>
    rows.flatMap(({ label, meanings, cells }) => {
      if (!label || meanings.length > 0 || !cells.some(isNonZeroFigure)) return [];
      const key = labelKey(label.text);
      const business = TELLTALE_LINES.find(([, pattern]) => pattern.test(key))?.[0];
      return business ? [{ business, place: placeOf(grid, label), values: { label: label.text } }] : [];
    }),
  );
  // A bank may sell insurance and an insurer may earn interest: the most frequent sign names the business.
  const byBusiness = TELLTALE_LINES.map(([business]) => hits.filter((hit) => hit.business === business));
  const [hit] = byBusiness.reduce((most, each) => (each.length > most.length ? each : most));
  if (hit) refuse(hit.business, { place: hit.place, values: hit.values });
}

const TITLE_ROWS = 15;

const topCells = (grid: Grid) =>
  grid.rows.slice(0, TITLE_ROWS).flatMap((row) => row.cells.filter(({ type }) => type === 'text'));

export function refuseOtherFormTitles(grid: Grid): void {
  for (const cell of topCells(grid)) {
    const words = foldToWords(cell.text);
    const form = TELLTALE_TITLES.find(([, pattern]) => pattern.test(words))?.[0];
    if (form) refuse('unsupportedForm', { place: placeOf(grid, cell), values: { form } });
  }
}

/** Two known labels in one row, with figures between them, in more than one row. */
export function refuseSideBySide({ grid, rows }: Table): void {
  const seconds = rows.flatMap(({ cells, label, meanings }) => {
    if (!label || meanings.length === 0) return [];
    const figure = cells.find((cell) => cell.column > label.column && isFigure(cell));
    if (!figure) return [];
    const isOtherLine = (cell: Cell) =>
      cell.type === 'text' &&
      cell.column > figure.column &&
      /\p{L}{3}/u.test(cell.text) &&
      meaningsOf(cell.text).some((each) => !meanings.includes(each)) &&
      !meaningsOf(cell.text).some((each) => meanings.includes(each));
    return cells.find(isOtherLine) ?? [];
  });
  if (seconds.length > 1) refuse('sideBySide', { place: placeOf(grid, seconds[0]!) });
}

const COMPANY_CAPTION =
  /^(ticker|symbol|cp|ma( ck| cp| chung khoan| co phieu)?|(ten )?(cong ty|doanh nghiep)|company)$/;

/** For a file in which no statement was found: names the layout, if it is a known one. */
export function refuseOtherLayouts(grid: Grid): void {
  for (const caption of topCells(grid)
    .filter((cell) => COMPANY_CAPTION.test(foldToWords(cell.text)))
    .slice(0, 4)) {
    const below = grid.rows.filter((row) => row.index > caption.row && row.cells.some(isFigure));
    const names = below.flatMap(
      (row) => row.cells.find((cell) => cell.column === caption.column && !isFigure(cell))?.text ?? [],
    );
    if (
      new Set(names).size > 1 &&
      caption.row <= below[0]!.index &&
      names.length * 2 > below.length &&
      !names.some((name) => meaningsOf(name).length > 0)
    ) {
      refuse('severalCompanies', {
        place: placeOf(grid, caption),
        values: { first: names[0]!, second: names.find((name) => name !== names[0])! },
      });
    }
  }
  for (const { cells } of grid.rows.slice(0, TITLE_ROWS)) {
    const labels = cells.filter((cell) => cell.type === 'text' && meaningsOf(cell.text).length > 0);
    if (labels.length > 2) refuse('periodsInRows', { place: placeOf(grid, labels[0]!) });
  }
}

/** The tax id or ticker above the tables of a sheet, by which two companies' files are told apart. */
function identitiesOf(grid: Grid) {
  return grid.rows.slice(0, TITLE_ROWS).flatMap(({ cells }) => {
    const words = foldToWords(
      cells
        .slice(0, 4)
        .map((cell) => cell.text)
        .join(' '),
    );
    const taxId = /\b(?:ma so thue|mst|tax (?:code|id)) (\d{9,10})\b/.exec(words)?.[1]?.padStart(10, '0');
    const ticker = /^(?:ma|ma ck|ma chung khoan|ticker) ([a-z][a-z0-9]{2})$/.exec(words)?.[1]?.toUpperCase();
    const id = taxId ?? (cells.length <= 2 ? ticker : undefined);
    return id ? [{ type: taxId ? 'taxId' : 'ticker', id, place: placeOf(grid, cells[0]!) }] : [];
  });
}

export function refuseSeveralCompanies(grids: readonly Grid[]): void {
  const firsts = new Map<string, string>();
  for (const { type, id, place } of grids.flatMap(identitiesOf)) {
    const first = firsts.get(type) ?? id;
    if (first !== id) refuse('severalCompanies', { place, values: { first, second: id } });
    firsts.set(type, first);
  }
}
