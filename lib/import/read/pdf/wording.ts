// What a piece or a line of a page is, by its words alone.
import type { StatementKind } from '../../../core/statements/keys';
import { foldToWords } from '../../../core/text';
import { kindNamedBy } from '../../tables/title';
import { textOf, type Line, type Piece } from './lines';

const DATE = /^\d\d?([./-])\d\d?\1\d{4}$/;
const YEAR = /^(19|20)\d\d$/;

export const isDash = ({ text }: Piece): boolean => /^[\u2010-\u2015\u2212-]{1,2}$/.test(text);

export const isNumber = ({ text }: Piece): boolean =>
  /^[(\u2212-]{0,2}\d([\d., ]*\d)?%?\)?$/.test(text) && !DATE.test(text);

/** Too long to be a code, a note, a year or a page number. A leading zero marks a tax id or a telephone. */
export const isAmount = (piece: Piece): boolean =>
  isNumber(piece) &&
  /\d[., ]?\d{3}/.test(piece.text) &&
  !YEAR.test(piece.text) &&
  !piece.text.startsWith('0');

export const isCode = ({ text }: Piece): boolean => /^\d{2,3}[a-z]?$/.test(text);

/** Like `V.01`, `5.2(a)`, `4, 7` or `II.`: a note's reference, or a line's numbering. */
export const isReference = ({ text }: Piece): boolean =>
  text.length < 20 && /^([IVX]+\b|[IVX]+(?=\d)|\b[a-zA-Z]\b|\d[a-z]?|[ .,;&()/+*-])+$/.test(text);

export const isWordy = (piece: Piece): boolean => /\p{L}.*\p{L}/u.test(piece.text) && !isReference(piece);

export type Caption = 'label' | 'code' | 'note';

const CAPTIONS: readonly (readonly [Caption, RegExp])[] = [
  ['code', /^(ma( so)?|ms|codes?|ma (chi tieu|ct)|ma so codes?)$/],
  ['note', /^(thuyet( minh)?|t ?minh|tm|ghi chu|notes?|thuyet minh notes?)$/],
  [
    'label',
    /^(chi tieu|khoan muc|noi dung|dien giai|tai san|nguon von|items?|description|assets|resources|s?tt)$/,
  ],
];

export const captionIn = (text: string): Caption | undefined =>
  text.length > 30 ? undefined : CAPTIONS.find(([, pattern]) => pattern.test(foldToWords(text)))?.[0];

/** A caption, or part of one that is wrapped. */
export const isSideWord = ({ text }: Pick<Piece, 'text'>): boolean =>
  /^(so|minh|so minh|ma thuyet|ma so thuyet( minh)?)$/.test(foldToWords(text)) ||
  captionIn(text) !== undefined;

export const hasCodeCaption = ({ pieces }: Line): boolean =>
  pieces.some(({ text }) => captionIn(text) === 'code' || /^ma so thuyet( minh)?$/.test(foldToWords(text)));

export const opensHeader = (line: Line): boolean =>
  hasCodeCaption(line) ||
  (line.pieces.length > 1 && line.pieces.some(({ text }) => captionIn(text)) && !hasFigures(line));

/** The printed row of column numbers. */
export const isRuler = ({ pieces }: Line): boolean =>
  pieces.length > 2 &&
  pieces.every(({ text }) => /^\(?([A-E]|\d)\)?( ?=.*)?$/.test(text)) &&
  new Set(pieces.map(({ text }) => text)).size === pieces.length;

/** A line of a table, as opposed to a title, a header or a sentence. */
export function hasFigures(line: Line): boolean {
  const { pieces } = line;
  if (isRuler(line) || pieces[0]!.text.endsWith(':')) return pieces.filter(isAmount).length > 1;
  const figures = pieces
    .slice(1)
    .filter((piece) => (isNumber(piece) && !YEAR.test(piece.text)) || isDash(piece));
  return figures.length > 1 || (pieces.length > 1 && pieces.some(isAmount));
}

export const statesUnit = (line: Line): boolean =>
  line.pieces.some(({ text }) =>
    /^(don vi( tinh| tien te)?|dvt|currency|unit|expressed in)\b(?! (khac|truc thuoc|bao cao))/.test(
      foldToWords(text),
    ),
  );

const TITLE_START =
  /^(\w{1,4} |phan \w+ )?(bang can doi|bao cao (ket qua|luu chuyen|tinh hinh)|can doi|ket qua|luu chuyen tien te|(interim |consolidated |separate |condensed )*(balance sheet|income statement|cash ?flows? statement|statements? of))/;

/** An auditor's title runs on into its period, however long. */
const isTitleWithPeriod = (words: string) =>
  / (cho|tai ngay) /.test(words) && !/ (duoc|da|la|kem|cua|nay) /.test(words);

const isProse = (text: string) =>
  /\p{Ll}/u.test(text) &&
  (/[.,;]$/.test(text) || (text.split(' ').length > 20 && !isTitleWithPeriod(foldToWords(text))));

/** The statement that a line is the title of. A sentence that mentions one, or a table of contents, is no title. */
export function titleIn(line: Line): StatementKind | undefined {
  if (hasFigures(line)) return undefined;
  const title = line.pieces.find(({ text }) => TITLE_START.test(foldToWords(text)) && !isProse(text));
  const isOffBalance = /\bngoai bang\b/.test(foldToWords(textOf(line)));
  return title && !isOffBalance ? kindNamedBy(textOf(line)) : undefined;
}

/** The title of the notes, or of another part that is none of the three statements. */
export function opensOtherPart(line: Line): boolean {
  const words = foldToWords(textOf(line));
  const isFooter = /\b(bo phan|phan khong|integral|doc|dinh kem|kem theo|tu trang|conjunction)\b/.test(words);
  const title =
    /^(\w{1,4} )?((ban )?thuyet minh (cac )?(bao cao|bctc)|notes to\b|bang can doi (tai khoan|(so )?phat sinh)|bao cao (tinh hinh )?(thay doi|bien dong) von|(consolidated )?statement of changes|(cac )?chi tieu ngoai bang)/;
  return !isFooter && line.pieces.some(({ text }) => title.test(foldToWords(text)));
}
