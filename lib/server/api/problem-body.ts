import { STATUS_CODES } from 'node:http';
import { DEFAULT_LOCALE, isLocale, type Locale } from '../../i18n/locales';
import type { Problem } from './refusal';

// Reception answers with these too, before Next has seen the request.

export const API_ROOT = '/api/v1';
export const PROBLEM_TYPE = 'application/problem+json';

export function localeOf({ searchParams }: URL): Locale {
  const asked = searchParams.get('lang');
  return isLocale(asked) ? asked : DEFAULT_LOCALE;
}

export type Cause = Omit<Problem, 'type' | 'title' | 'instance' | 'message'>;

/** RFC 9457 problem details, with the `refused` and `message` that the command line gives too. */
export const problemBody = ({ pathname }: URL, cause: Cause): Problem => ({
  type: 'about:blank',
  title: STATUS_CODES[cause.status]!,
  instance: pathname,
  message: cause.detail,
  ...cause,
});
