import { SECTORS, SIZES } from '../company';
import {
  amount,
  choice,
  group,
  list,
  multiple,
  rate,
  rows,
  text,
  whole,
  yesNo,
  type RawGroup,
} from '../methods/fields';
import { refuse, required } from '../methods/refusal';
import { NO_INPUTS, REPAYMENTS, REQUEST_KINDS, TURNS_BASES } from './assessment';
import { defineForm } from './form';

const LONGEST_TERM_MONTHS = 600;
const MOST_ITEMS = 30;

const hasKind = ({ kind }: RawGroup) => Boolean(kind);
const isTermLoan = ({ kind }: RawGroup) => kind === 'term';
const change = rate({ above: -1, below: 1, default: '0' });
const fact = amount({ optional: true });

/** What the choices of the form offer. */
export interface AssessmentChoices {
  years: string[];
  scenarioIds: string[];
}

/** Its result is `AssessmentInputs`. */
export const assessmentForm = ({ years, scenarioIds }: AssessmentChoices) =>
  defineForm(
    {
      request: group(
        {
          kind: choice(REQUEST_KINDS),
          amount: amount({ above: 0 }),
          termMonths: whole('months', { min: 1, max: LONGEST_TERM_MONTHS, optional: true, when: hasKind }),
          annualRate: rate({ below: 1, optional: true, when: hasKind }),
          purpose: text({ longest: 500, optional: true }),
          isFloating: yesNo({ default: true, when: hasKind }),
          graceMonths: whole('months', { max: LONGEST_TERM_MONTHS, default: 0, when: isTermLoan }),
          repayment: choice(REPAYMENTS, { default: 'equal-principal', when: isTermLoan }),
          isInForecast: yesNo({ default: false, when: isTermLoan }),
        },
        { optional: true },
      ),
      collateral: rows({ value: amount(), advanceRate: rate({ max: 1 }) }, { default: [], max: MOST_ITEMS }),
      sector: choice(SECTORS, { optional: true }),
      size: choice(SIZES, { optional: true }),
      years: list(
        group({
          year: choice(years),
          overdueBankDebt: fact,
          bankDebt: fact,
          issuedShares: yesNo({ optional: true }),
          profitReserves: fact,
          marketCapitalisation: fact,
        }),
        { default: [], max: MOST_ITEMS, unique: 'year' },
      ),
      turnsBasis: choice(TURNS_BASES, { default: NO_INPUTS.turnsBasis }),
      plannedTurns: multiple({ above: 0, optional: true }),
      ownWorkingCapital: fact,
      otherFunding: rows({ amount: amount() }, { default: [], max: MOST_ITEMS }),
      scenarioId: choice(scenarioIds, { default: NO_INPUTS.scenarioId }),
      minimumDscr: multiple({ min: 1, max: 10, default: NO_INPUTS.minimumDscr }),
      stresses: rows(
        { revenueChange: change, marginChange: change, rateChange: change },
        { default: [], max: 5 },
      ),
    },
    (given) => {
      const { request } = given;
      if (request?.kind === 'term') {
        if (request.graceMonths >= required(request.termMonths, ['request', 'termMonths']))
          refuse(['request', 'graceMonths'], 'graceTooLong');
        required(request.annualRate, ['request', 'annualRate']);
      }
      given.years.forEach(({ bankDebt, overdueBankDebt }, at) => {
        if (bankDebt && overdueBankDebt?.gt(bankDebt))
          refuse(['years', at, 'overdueBankDebt'], 'overdueAboveDebt');
      });
      return given;
    },
  );
