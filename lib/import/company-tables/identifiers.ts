import { TICKER } from '../../core/company';

export interface Identifiers {
  /** Digits alone. */
  taxId: string | null;
  ticker: string | null;
}

/** A spreadsheet drops the leading zero of a tax id that it takes for a number. */
export function taxIdIn(text: string): string | null {
  const [, company, branch = ''] = /^'?(\d{9,10})(?:-(\d{3}))?$/.exec(text.replaceAll(' ', '')) ?? [];
  if (company) return /[1-9]/.test(company) ? company.padStart(10, '0') + branch : null;
  return /^\d{12,13}$/.test(text) ? text : null;
}

/** As the tax office prints a branch's. */
export const printedTaxId = (digits: string | null) => digits?.replace(/^(\d{10})(\d{3})$/, '$1-$2') ?? null;

/** Vendors add the exchange: `HOSE:VNM`, `VNM.HM`, `VNM VN Equity`. */
export function tickerIn(text: string): string | null {
  const ticker = text
    .toUpperCase()
    .replace(/^(HOSE|HSX|HNX|UPCOM): ?|(\.(HM|HN|HNO|VN)| VN( EQUITY)?)$/g, '');
  return TICKER.test(ticker) ? ticker : null;
}
