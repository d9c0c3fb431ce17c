import type { Locale } from './locales';
import { messagesFor, type Messages } from './translator';

const IN_BROWSER = [
  'accounts',
  'approvals',
  'deletion',
  'requests',
  'sharing',
  'signIn',
  'team',
  'capital',
  'choices',
  'common',
  'companies',
  'company',
  'entry',
  'errors',
  'facts',
  'faults',
  'forms',
  'invalid',
  'origins',
  'periodPicker',
  'plan',
  'review',
  'scopes',
  'tabs',
  'tokens',
  'units',
  'upload',
  'verdicts',
  'trace',
  'worksheet',
  'saved',
  'plans',
  'scenarios',
  'measures',
  'peers',
  'portfolioControls',
  'notes',
  'downloads',
  'bulkForm',
  'reportsTab',
  'loanForm',
  'memoForm',
] as const satisfies (keyof Messages)[];

/** The texts that client components use. The rest, which is most of them, never leaves the server. */
export function browserMessages(locale: Locale): Partial<Messages> {
  return Object.fromEntries(IN_BROWSER.map((name) => [name, messagesFor(locale)[name]]));
}
