import type { DataValidation } from 'exceljs';
import { isNumber, Undefined } from '../../core/formula/value';
import { DASH, type Format } from '../../i18n/format';
import { messagesFor, translatorFor } from '../../i18n/translator';
import type { Locale } from '../../i18n/locales';
import type { Accepted, Cell } from './model/cells';
import type { Sheet } from './sheets/sheet';

/** How a setting's choice, or a verdict, is spelt in a cell. Any other text stands for itself. */
export function wordFor(choice: string, locale: Locale): string {
  const { choices, verdicts } = messagesFor(locale);
  const words: Record<string, string> = { ...choices.balanceBasis, ...choices.waccWeights, ...verdicts };
  return words[choice] ?? choice;
}

export function storedValue({ value }: Cell, locale: Locale): number | string | boolean {
  if (value instanceof Undefined) return DASH;
  return isNumber(value) ? value.toNumber() : typeof value === 'string' ? wordFor(value, locale) : value;
}

/** Negatives are in brackets, and everything else leaves room for one, so that digits line up. */
const bracketed = (digits: string) => `${digits}_);(${digits});${digits}_);@_)`;

export function numberFormat({ kind, accepts }: Cell, { scale }: Format, amounts?: Sheet['amounts']): string {
  if (kind === 'condition' || kind === 'choice') return 'General';
  if (kind === 'percent') return bracketed(accepts ? '0.00%' : '0.0%');
  if (amounts === 'gaps') return '[Red]#,##0_);[Red](#,##0);0_);@_)';
  const isInTenths = kind === 'days' || (kind === 'amount' && scale === 'billion' && !amounts);
  return bracketed(kind === 'times' ? '#,##0.00' : isInTenths ? '#,##0.0' : '#,##0');
}

const LARGEST = 1e18;
const RANGES = {
  number: { formulae: [-LARGEST, LARGEST], message: 'needsNumber' },
  size: { formulae: [0, LARGEST], message: 'needsSize' },
  rate: { formulae: [0, 0.999999], message: 'needsRate' },
} as const;

/** Refuses what Candoi would refuse. A figure that is typed as text would otherwise count as missing. */
export function validationOf(accepts: Accepted, locale: Locale): DataValidation {
  const t = translatorFor(locale);
  const common = { allowBlank: true, showErrorMessage: true, errorTitle: t('workbook.settings.invalid') };
  if (typeof accepts === 'string') {
    const { formulae, message } = RANGES[accepts];
    return {
      ...common,
      type: 'decimal',
      operator: 'between',
      formulae: [...formulae],
      error: t(`workbook.settings.${message}`),
    };
  }
  const words = accepts.map((each) => (typeof each === 'string' ? wordFor(each, locale) : each));
  return { ...common, type: 'list', formulae: [`"${words}"`], error: t('workbook.settings.needsChoice') };
}
