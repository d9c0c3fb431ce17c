import { lastDayOf } from '../../core/covenants/calendar';
import type { Stress } from '../../core/credit/assessment';
import { alreadyForecast, loanOf, STANDARD_STRESSES, stressedCover } from '../../core/credit/cover';
import { wholeYearsOf } from '../../core/credit/outlook';
import type { ForecastNote } from '../../core/forecast/notes';
import { method } from '../../core/methods/credit/debt-service';
import { highest } from '../../core/methods/maths/numbers';
import { noteInWords } from '../../i18n/forecast';
import { DASH } from '../../i18n/format';
import type { Translator } from '../../i18n/translator';
import { given } from '../../worksheets/charts';
import { voiceOf } from './method-words';
import type { Outlook } from './outlook';
import { unanswered, type Assessed, type Panel } from './panel';
import { coverShown, stressFigures, type Case } from './stress-tables';

export const standardStresses = (t: Translator): Stress[] =>
  STANDARD_STRESSES.map((stress) => ({ ...stress, name: t(`credit.stress.standard.${stress.name}`) }));

type Known = Exclude<Outlook, string>;

/** What may make the cover, and so the largest loan, look better than it is. */
const FLATTERING: readonly ForecastNote['kind'][] = [
  'marginRecovers',
  'revenueLeapt',
  'interestFalls',
  'workingCapitalFreed',
];

/** Where the debt that is tested may not be the debt that the officer has in mind. */
function debtWarnings({ file, format, t }: Assessed, { forecast, start }: Known): string[] {
  const { request, termLoans, company } = file;
  const yearEnd = lastDayOf(start.period.end, company.fiscalYearStart);
  const later = termLoans
    .filter(({ startsOn }) => startsOn > yearEnd)
    .map(({ name, outstanding }) =>
      t('credit.stress.laterLoan', { name, amount: format.money(outstanding), year: start.id }),
    );
  if (request?.kind !== 'term') return later;
  const { termYears, graceYears } = wholeYearsOf(request);
  const newLoans = forecast.years[0]!.drivers.newLoans.value;
  const amount = format.money(newLoans);
  return given([
    ...later,
    (termYears * 12 !== request.termMonths || graceYears * 12 !== request.graceMonths) &&
      t('credit.stress.wholeYears', { termYears, graceYears }),
    termYears > forecast.years.length && t('credit.stress.outlasts', { count: forecast.years.length }),
    request.isInForecast &&
      alreadyForecast(forecast, request).lt(request.amount) &&
      t('credit.stress.notAllForecast', { amount }),
    !request.isInForecast && newLoans !== '0' && t('credit.stress.mayBeTwice', { amount }),
  ]);
}

export function stressPanel(assessed: Assessed, outlook: Outlook): Panel {
  const { file, format, locale, t } = assessed;
  const { inputs, request } = file;
  const { wording, label, whyNot } = voiceOf(assessed, 'debt-service', method);
  const title = wording.words.name;
  if (typeof outlook === 'string') return unanswered(assessed, title, outlook);
  const { forecast, start } = outlook;
  if (forecast.notes.some(({ kind }) => kind === 'borrowingsUnknown'))
    return unanswered(assessed, title, t('credit.stress.borrowingsUnknown', { year: start.id }));
  const cover = stressedCover(start, forecast, inputs);
  if (cover.faults) return unanswered(assessed, title, whyNot(cover.faults, start));

  const { scenarios, maxLoan, passes } = cover.result;
  const stresses = [null, ...(inputs.stresses.length > 0 ? inputs.stresses : standardStresses(t))];
  const cases = scenarios.map((each, at): Case => ({
    ...each,
    stress: stresses[at]!,
    name: stresses[at]?.name ?? label('unstressed'),
  }));
  const base = cases[0]!;
  const serviced = cases.slice(1).filter(({ lowestDscr }) => lowestDscr);
  const worst = serviced.length > 0 ? highest(serviced, ({ lowestDscr }) => lowestDscr!.neg()) : null;
  const said = (key: string, { name, lowestDscr, lowestYear }: Case) =>
    wording.say([
      key,
      {
        name,
        lowestDscr: format.words(coverShown(lowestDscr!), 'times'),
        minimumDscr: format.words(inputs.minimumDscr, 'times'),
        lowestYear: forecast.years[lowestYear! - 1]!.year,
      },
    ]);
  const onBase = base.lowestDscr
    ? said(base.passes ? 'covered' : 'notCovered', base)
    : wording.say('noDebtService');
  const onStress = worst && said(worst.passes ? 'stressCovered' : 'stressNotCovered', worst);

  const isTerm = request?.kind === 'term';
  const loan = loanOf(forecast, request);
  const sizing =
    maxLoan &&
    base.maxLoan &&
    t(`credit.stress.sizing.${isTerm ? 'asked' : 'standard'}`, {
      years: loan.termYears,
      rate: format.words(loan.annualRate, 'percent'),
      asked: format.money(loan.principal),
      room: t(
        `credit.stress.room.${base.maxLoan.isZero() ? 'none' : maxLoan.isZero() ? 'unstressed' : 'all'}`,
        {
          base: format.money(base.maxLoan),
          least: format.money(maxLoan),
        },
      ),
    });
  const isShortOfCash = ({ lowestDscr }: Case) => lowestDscr?.lt(1);
  const tone = !base.passes ? 'bad' : !passes ? 'watch' : base.lowestDscr ? 'good' : 'info';
  return {
    title,
    tone,
    headline: {
      figure: base.lowestDscr ? format.words(coverShown(base.lowestDscr), 'times') : DASH,
      caption:
        base.lowestDscr && worst
          ? t('credit.stress.caption', { worst: format.words(coverShown(worst.lowestDscr!), 'times') })
          : t('credit.stress.nothingDue'),
    },
    answer: given([onBase, onStress, sizing]).join(' '),
    sizing,
    warnings: given([
      ...outlook.warnings,
      ...forecast.notes.flatMap((note) => (FLATTERING.includes(note.kind) ? noteInWords(note, locale) : [])),
      isShortOfCash(base)
        ? wording.say('shortOfCash')
        : cases.some(isShortOfCash) && wording.say('shortOfCashUnderStress'),
      !passes && maxLoan?.gt(0) && maxLoan.gte(loan.principal) && wording.say('failsWithoutIt'),
      ...debtWarnings(assessed, outlook),
    ]),
    ...stressFigures(assessed, forecast, cases),
    notes: [
      outlook.source,
      t('credit.stress.debtNote'),
      ...(request ? [t(`credit.stress.requestNote.${request.kind}`, { year: forecast.years[0]!.year })] : []),
      t('credit.stress.methodNote'),
    ],
    risks: given([
      !base.passes && { tone: 'bad' as const, text: onBase },
      base.passes && worst && !worst.passes && { tone: 'watch' as const, text: `${title}: ${onStress}` },
      isTerm &&
        maxLoan?.lt(loan.principal) && {
          tone: base.maxLoan!.lt(loan.principal) ? ('bad' as const) : ('watch' as const),
          text: sizing!,
        },
    ]),
  };
}
