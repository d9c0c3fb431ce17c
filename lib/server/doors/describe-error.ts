import { ZodError } from 'zod';
import type { Locale } from '../../i18n/locales';
import { describeProblem } from '../../i18n/problems';
import { messagesFor, translatorFor } from '../../i18n/translator';
import { AppError, type ErrorCode } from '../errors';
import { logFault } from '../log';

export interface ActionError {
  code: ErrorCode | 'invalid' | 'fault';
  message: string;
  /** What is wrong with each field of the form. */
  fields?: Record<string, string>;
  /** Under which a fault is logged. */
  reference?: string;
}

/** What the caller may be told. A fault of ours is logged, and shows only its reference. */
export function describeError(error: unknown, locale: Locale): ActionError {
  const t = translatorFor(locale);
  if (error instanceof AppError) {
    const { code, problem, values } = error;
    return {
      code,
      message: problem ? describeProblem(problem, locale) : t(`errors.${code}`, values),
    };
  }
  if (error instanceof ZodError) {
    const texts = new Map(Object.entries(messagesFor(locale).invalid));
    const fields = error.issues.map(({ path, message }) => [
      String(path[0] ?? 'body'),
      texts.get(message) ?? t('invalid.other'),
    ]);
    return { code: 'invalid', message: t('errors.invalid'), fields: Object.fromEntries(fields) };
  }
  const reference = logFault(error);
  return { code: 'fault', message: t('errors.fault', { reference }), reference };
}
