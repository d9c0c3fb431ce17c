import type { problems } from '../i18n/messages/problems';

/** A code exists when it has a text, so that no problem reaches a user without words. */
export type ProblemCode = keyof (typeof problems)['refusals'] | keyof (typeof problems)['warnings'];
