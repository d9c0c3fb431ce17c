import { Decimal, toText, type DecimalString } from '../decimal';

export type CapmInputs = Record<'riskFreeRate' | 'beta' | 'marketPremium', DecimalString>;

export function capmCostOfEquity({ riskFreeRate, beta, marketPremium }: CapmInputs): DecimalString {
  return toText(new Decimal(beta).times(marketPremium).plus(riskFreeRate));
}
