import { isDriverId, readAssumptions, type Assumptions } from '../../core/forecast';
import { isObject, orRefuse, readJsonFile } from '../analyze/input';
import { Refusal, type Invocation } from '../command';

type Call = Invocation<{ years: { type: 'string' }; drivers: { type: 'string' } }>;

/** A file of drivers alone needs no `drivers` around them. */
function inFull(file: unknown): unknown {
  if (!isObject(file) || !Object.keys(file).some(isDriverId) || 'drivers' in file) return file;
  const { years, shifts, ...drivers } = file;
  return { years, shifts, drivers };
}

/** `--years` wins over the file's own. */
export async function readAssumptionsOf(call: Call): Promise<Assumptions> {
  const { options, locale, t } = call;
  const file = options.drivers === undefined ? {} : await readJsonFile('drivers', options.drivers, call);
  if (!isObject(file)) throw new Refusal('drivers', t('forecastCommand.driversNotAnObject'));
  const years =
    options.years === undefined ? file.years : /^\d+$/.test(options.years) ? Number(options.years) : NaN;
  if (years === undefined) throw new Refusal('years', t('forecastCommand.yearsMissing'));
  return orRefuse(locale, () => readAssumptions(inFull({ ...file, years })));
}
