import { ZodError } from 'zod';
import { describeError, type ActionError } from '../doors/describe-error';
import { AppError } from '../errors';
import { refusalOfIssues } from './invalid-input';
import type { Voice } from './operation';
import type { Cause } from './problem-body';
import { MOST_FAULTS, Refusal, type Fault } from './refusal';

type Code = ActionError['code'];

const STATUS: Partial<Record<Code, number>> = {
  badToken: 401,
  notFound: 404,
  forbidden: 403,
  secondFactorNeeded: 403,
  changedMeanwhile: 409,
  worksheetChanged: 409,
  documentNotReady: 409,
  documentFailed: 409,
  documentTooSlow: 409,
  tooManyTries: 429,
  tooManyDocumentsWaiting: 429,
  fault: 500,
};

/** The causes that always lie in the same field. */
const POINTERS: Partial<Record<Code, string>> = {
  reportPeriodMissing: '#/period',
  reportWorksheetMissing: '#/worksheetIds',
  worksheetRefused: '#/input',
  worksheetTooLarge: '#/input',
};

function sentenceOf({ detail, parameter, pointer }: Fault): string {
  const place = parameter ?? (pointer && decodeURIComponent(pointer.slice(2)).replaceAll('/', '.'));
  return place ? `${place}: ${detail}` : detail;
}

/** What a program is told of any error. */
export function describeCause(thrown: unknown, { locale, t }: Voice): Cause {
  const error = thrown instanceof ZodError ? refusalOfIssues(thrown.issues, 'body', locale) : thrown;
  if (error instanceof Refusal) {
    const { status = 422, questions } = error.more;
    const errors = error.faults.slice(0, MOST_FAULTS);
    const refused = status === 404 ? 'notFound' : error.refused;
    return { status, detail: errors.map(sentenceOf).join(' '), refused, errors, questions };
  }
  const { code, message } = describeError(error, locale);
  const status = STATUS[code] ?? 422;
  // The pages' own words for these two speak of buttons and roles.
  if (code === 'forbidden') return { status, refused: code, detail: t('api.forbidden') };
  if (code === 'changedMeanwhile' || code === 'worksheetChanged')
    return { status, refused: 'changedMeanwhile', detail: t('api.stale') };
  const pointer = POINTERS[code];
  const cause = error instanceof AppError ? error.problem : undefined;
  return {
    status,
    detail: message,
    refused: cause?.needs ?? cause?.code ?? code,
    ...(pointer && { errors: [{ pointer, detail: message }] }),
    ...(cause?.place && { errors: [{ ...cause.place, detail: message }] }),
  };
}
