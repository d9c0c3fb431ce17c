import type { Assumptions } from '../../core/forecast';
import type { Invocation } from '../command';
import { readAssumptionsOf } from './assumptions';

export const FORECAST_OPTIONS = { years: { type: 'string' }, drivers: { type: 'string' } } as const;

/** For a command that forecasts only when it is given `--years` or `--drivers`. */
export const assumptionsIfAsked = async (
  call: Invocation<typeof FORECAST_OPTIONS>,
): Promise<Assumptions | null> =>
  (call.options.years ?? call.options.drivers) === undefined ? null : readAssumptionsOf(call);
