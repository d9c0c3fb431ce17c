import type { Fact } from '../analysis/settings';
import { ZERO, type Decimal } from '../decimal';
import { lesser } from './numbers';
import type { ProjectedYear } from './project';
import type { Start } from './start';

/** What formulas need of a forecast year beyond its lines. A share price is never forecast. */
export function factsOf(year: ProjectedYear, { last, knowsBorrowings }: Start): Map<Fact, Decimal> {
  const facts = new Map<Fact, Decimal>([['taxRate', year.drivers.taxRate]]);
  const carry = (name: Fact) => {
    const value = last.figures.number(name);
    if (value) facts.set(name, value);
  };
  (['costOfEquity', 'vatRate', 'preferredEquity'] as const).forEach(carry);
  // The price of new shares, and so their number, is unknown.
  if (year.closing.capitalRaised.isZero()) carry('sharesOutstanding');
  if (knowsBorrowings) facts.set('principalDue', year.principal);

  const preferred = last.figures.number('preferredDividends');
  const paidFirst = preferred && lesser(preferred, year.parentDividends);
  if (paidFirst) facts.set('preferredDividends', paidFirst);
  facts.set('dividends', year.parentDividends.minus(paidFirst ?? ZERO));
  return facts;
}
