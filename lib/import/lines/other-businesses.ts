import type { LineKey } from '../../core/statements/keys';
import { isFigure } from '../amounts/figure';
import { placeOf, type Cell } from '../read/grid';
import { refuse } from '../refusal';
import type { Table } from '../tables';
import type { Section } from '.';
import { hasAmount } from './choose-form';
import { labelKey } from './label';

/** Against the keys of labels: lines that only these businesses have. */
const TELLTALE_LINES = [
  [
    'insurer',
    /^(doanh thu (thuan )?phi bao hiem|thu phi bao hiem goc|phi bao hiem goc|du phong nghiep vu|tai san tai bao hiem|(tong )?chi boi thuong bao hiem|(gross |net |revenue )?insurance premium|du phong (toan hoc|dao dong lon))|\b(hoat dong kinh doanh bao hiem|phi nhuong tai bao hiem|reinsurance premium|gross written premium|reinsurance asset|(technical|underwriting|catastrophe) reserve)/,
  ],
  [
    'securitiesFirm',
    /^doanh thu hoat dong$|\b(fvtpl|ctck|moi gioi chung khoan|cong ty chung khoan$|hoat dong tu doanh|luu ky chung khoan|quy ho tro thanh toan|brokerage (revenue|service)|security (brokerage|custod))/,
  ],
  [
    'bank',
    /^(tien mat vang bac|tien gui tai (ngan hang nha nuoc|nhnn)|vay khach hang$|tien gui khach hang$|thu nhap lai (thuan|thu nhap tuong)|net interest income|interest similar income|balance with (sbv|state bank)|deposit customer|loan advance customer)|^tang giam (tien gui khach hang|vay khach hang)/,
  ],
] as const;

/** An ordinary company may hold securities or lend to its customers, but has fewer such lines than this. */
const LINES_OF_ANOTHER_BUSINESS = 3;

/** A balance sheet with this share of known lines is on an ordinary form. */
const SHARE_OF_AN_ORDINARY_SHEET = 0.9;

const isNonZeroFigure = (cell: Cell) => /[1-9]/.test(cell.text) && isFigure(cell);

function telltalesIn({ grid, rows }: Pick<Table, 'grid' | 'rows'>) {
  return rows.flatMap(({ label, meanings, cells }) => {
    if (!label || meanings.length > 0 || !cells.some(isNonZeroFigure)) return [];
    const key = labelKey(label.text);
    const business = TELLTALE_LINES.find(([, pattern]) => pattern.test(key))?.[0];
    return business ? [{ business, place: placeOf(grid, label), values: { label: label.text } }] : [];
  });
}

function looksOrdinary({ rows }: Section): boolean {
  const has = (key: LineKey) => rows.some((row) => row.line?.key === key && hasAmount(row));
  const known = rows.filter(({ line, extra }) => line ?? extra).length;
  return (
    has('costOfGoodsSold') || (has('currentAssets') && known >= rows.length * SHARE_OF_AN_ORDINARY_SHEET)
  );
}

/**
 * A securities firm's or an insurer's balance sheet would pass for an ordinary one, so the whole file is searched.
 * Once its statements show an ordinary trade, only their own lines count, and not the notes around them.
 */
export function refuseOtherBusinesses(tables: readonly Table[], statements: readonly Section[]): void {
  const isOrdinary = statements.some(looksOrdinary);
  const searched = isOrdinary ? statements.map(({ table, rows }) => ({ grid: table.grid, rows })) : tables;
  const hits = searched.flatMap(telltalesIn);
  // A bank may sell insurance and an insurer may earn interest: the most frequent sign names the business.
  const most = TELLTALE_LINES.map(([business]) => hits.filter((hit) => hit.business === business)).reduce(
    (longest, each) => (each.length > longest.length ? each : longest),
  );
  const [hit] = most;
  // Vendors put insurers on the ordinary forms, where one line of reserves is all that shows.
  if (!hit || (isOrdinary && hit.business !== 'insurer' && most.length < LINES_OF_ANOTHER_BUSINESS)) return;
  refuse(hit.business, { place: hit.place, values: hit.values });
}
