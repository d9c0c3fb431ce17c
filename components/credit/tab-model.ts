import type { Assessed } from '@/lib/tabs/credit/panel';
import { creditContent, type CreditQuery } from '@/lib/tabs/credit/tab';
import { frameModel } from '../analysis/frame-model';

export function creditTabModel(assessed: Assessed, query: CreditQuery, isShared: boolean) {
  const { choices, subject } = frameModel(assessed);
  const { part, ...carried } = query;
  return {
    year: assessed.year.id,
    choices: choices.filter(({ name }) => ['unit', 'scope', 'origin'].includes(name)),
    /** The choices that follow the reader from one part to the next. */
    carried,
    subject,
    isShared,
    content: creditContent(assessed, query),
  };
}

export type CreditTabModel = ReturnType<typeof creditTabModel>;
