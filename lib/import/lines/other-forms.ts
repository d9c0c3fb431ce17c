import type { Form, FormFamily } from '../../core/statements/forms';
import { foldToWords } from '../../core/text';
import { placeOfRow } from '../places';
import { placeOf, type Grid } from '../read/grid';
import { refuse, type Warn } from '../refusal';
import { hasAmount } from './choose-form';
import type { MappedRow } from './map-lines';

const TITLE_ROWS = 15;

function titleWords(grid: Grid) {
  const cells = grid.rows.slice(0, TITLE_ROWS).flatMap((row) => row.cells.slice(0, 20));
  return cells.filter(({ type }) => type === 'text').map((cell) => ({ cell, words: foldToWords(cell.text) }));
}

const FAMILY_TITLES: readonly (readonly [FormFamily, RegExp])[] = [
  ['tt99', /(\b|tt)(99 2025|43 2026)\b/],
  ['tt133', /\bb ?0\d ?[ab]? dnn\b|(\b|tt)133 2016\b/],
  ['qd15', /(\b|qd)15 2006\b/],
  ['tt200', /(\b|tt)20[02] 2014\b/],
];

/** Titles are often left over from an earlier year, so this only settles ties. */
export function familyNamedIn(grid: Grid): FormFamily | undefined {
  const titles = titleWords(grid);
  return FAMILY_TITLES.find(([, pattern]) => titles.some(({ words }) => pattern.test(words)))?.[0];
}

const UNCOVERED_TITLES = [
  ['notGoingConcern', /\bdnn?klt\b|\bkhong dap ung gia dinh hoat dong lien tuc\b/],
  ['micro', /\bdnsn\b|\b132 2018 tt\b/],
  ['publicBody', /\b(24 2024 tt|107 2017 tt|b0\d bctc)\b/],
  ['qd48', /(\b|qd)48 2006\b/],
] as const;

const BUSINESS_TITLES = [
  ['bank', /\bb ?0\d ?a? tctd\b/],
  ['securitiesFirm', /\bb ?0\d ?[ab]? (ctck|ctq)\b/],
  ['insurer', /\bb ?0\d ?a? (dnpnt|dnnt|dnbh)\b/],
] as const;

/** By the number of the form, which stands above a printed statement. */
export function refuseOtherFormTitles(grid: Grid, rows: readonly MappedRow[]): void {
  // Small firms kept the heading of Decision 48 long after they had left its codes.
  const hasLeft48 = rows.some(({ line, code }) => line?.key === 'totalAssets' && code === line.code);
  for (const { cell, words } of titleWords(grid)) {
    const place = placeOf(grid, cell);
    const form = UNCOVERED_TITLES.find(([, pattern]) => pattern.test(words))?.[0];
    if (form && !(form === 'qd48' && hasLeft48)) refuse('uncoveredForm', { place, values: { form } });
    const business = BUSINESS_TITLES.find(([, pattern]) => pattern.test(words))?.[0];
    if (business) refuse(business, { place, values: { label: cell.text } });
  }
}

/** Beyond this many, one warning speaks for all the renumbered lines of a statement. */
const MAX_RENUMBERED_NAMED = 3;

/** Refuses a form that only its codes give away, and tells of rows that were read against their code or spelling. */
export function confirmForm(grid: Grid, rows: readonly MappedRow[], form: Form, warn: Warn): void {
  const guessed = rows.filter((row) => row.line && row.label && row.basis !== 'user');
  const total = guessed.find(({ line }) => line!.key === 'totalAssets');
  if (total?.code === '250')
    refuse('uncoveredForm', { place: placeOfRow(grid, total), values: { form: 'qd48' } });

  const renumbered = guessed.filter(
    (row) => row.code !== null && row.code !== row.line!.code && hasAmount(row),
  );
  const isMany = renumbered.length > MAX_RENUMBERED_NAMED;
  for (const row of isMany ? renumbered.slice(0, 1) : renumbered) {
    const values = { label: row.label!.text, code: row.code!, formCode: row.line!.code, form: form.family };
    const place = placeOfRow(grid, row);
    if (isMany) warn('codesDisagree', { place, values: { ...values, count: renumbered.length } });
    else warn('codeDisagrees', { place, values });
  }
  for (const row of guessed.filter(
    ({ isMisspelt, line, code }) => isMisspelt && line!.key && code !== line!.code,
  )) {
    const values = { label: row.label!.text, formCode: row.line!.code, form: form.family };
    warn('labelMended', { place: placeOfRow(grid, row), values });
  }
}
