import { toText } from '../../core/decimal';
import { sortPeriodIds } from '../../core/statements/periods';
import type { Locale } from '../../i18n/locales';
import type { Answers } from '../../import/answers';
import type { Draft, InputFile } from '../../import/draft';
import { record } from '../audit/record';
import type { Company } from '../generated/client';
import { placeDraft, type Placed } from '../uploads/placement';
import { uploadEvent } from '../uploads/upload-event';
import { claimOf, type Decision } from '../uploads/upload-statements';
import { writeUpload } from '../uploads/write-upload';
import { answersOf, type Item, type Overlap, type Step, type Verdict } from './items';

const DIFFERENCES_KEPT = 5;
const OVERLAPS_KEPT = 6;

/** Locks the company's row, as any change to it does. Null once it has been deleted. */
export async function lockOwnCompany({ tx, job }: Step, id: string): Promise<Company | null> {
  await tx.$executeRaw`SELECT FROM "Company" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.company.findFirst({ where: { id, workspaceId: job.workspaceId, deletedAt: null } });
}

/** Figures that differ from those in use never take their place unasked. */
function decisionOn({ overlap, lock }: Placed, answer: Decision | undefined): Decision | undefined {
  if (lock || overlap?.relation === 'shorter') return 'stored';
  return overlap?.relation === 'fuller' ? 'fresh' : answer;
}

function overlapOf({ kind, period, overlap }: Placed): Overlap {
  const { differences } = overlap!;
  const inBoth = differences.filter(({ stored, fresh }) => stored && fresh);
  const shown = (inBoth.length > 0 ? inBoth : differences).slice(0, DIFFERENCES_KEPT);
  return {
    kind,
    period,
    count: differences.length,
    differences: shown.map(({ label, stored, fresh }) => ({
      label,
      stored: toText(stored),
      fresh: toText(fresh),
    })),
  };
}

export interface ReadItems {
  items: readonly Item[];
  files: InputFile[];
  draft: Draft;
  answers?: Answers;
}

/** Stores what was read of some items as one upload of a company that the caller has locked. */
export async function storeRead(
  step: Step,
  locked: Company,
  { items, files, draft, answers }: ReadItems,
): Promise<Verdict[]> {
  const { tx, by } = step;
  const locale = step.job.locale as Locale;
  const companyId = locked.id;
  const all = (verdict: Omit<Verdict, 'id'>, of = items) =>
    of.map(({ id }) => ({ id, companyId, ...verdict }));
  const { statements: placed, planName } = await placeDraft(tx, companyId, draft, {
    scope: null,
    origin: null,
    planName: null,
    locale,
  });
  const added = placed.filter(({ twin }) => !twin);
  if (added.length === 0) return all({ state: 'unchanged' });

  // Only the item at fault waits or is refused: the others are read again without it.
  const itemOf = ({ file }: Placed) => items[files.findIndex(({ name }) => name === file)] ?? items[0]!;
  const barred = added.find(({ lock }) => lock && !lock.isComparative);
  if (barred)
    return all({ state: 'refused', outcome: { reason: 'locked', periods: barred.lock!.periods } }, [
      itemOf(barred),
    ]);
  const decide = (statement: Placed) =>
    decisionOn(statement, answersOf(itemOf(statement)).overlap as Decision | undefined);
  const open = added.filter((statement) => statement.overlap && !decide(statement));
  if (open[0]) {
    const item = itemOf(open[0]);
    const overlaps = open
      .filter((each) => itemOf(each) === item)
      .slice(0, OVERLAPS_KEPT)
      .map(overlapOf);
    return all(
      {
        state: 'question',
        alike: 'overlap',
        outcome: { ask: { about: 'overlap', key: 'overlap', overlaps } },
      },
      [item],
    );
  }

  const company = await tx.company.update({ where: { id: companyId }, data: { revision: { increment: 1 } } });
  const statements = placed.map((statement) => ({
    ...statement,
    chosenIn: claimOf(statement, decide, company.revision),
  }));
  const upload = { company, userId: by.userId, files, draft, statements, planName, answers };
  await record(tx, { ...by, company }, uploadEvent(await writeUpload(tx, upload), upload, locale));
  step.changed.add(companyId);

  return items.map((item, at) => {
    const own = statements.filter((statement) => !statement.twin && itemOf(statement) === item);
    const isKeptAside = own.some(({ chosenIn, beside }) => chosenIn !== company.revision || beside);
    const warnings = draft.warnings.filter(
      ({ place }) => (place?.file ?? files[0]!.name) === files[at]!.name,
    );
    const periods = sortPeriodIds(own.map(({ period }) => period));
    return {
      id: item.id,
      companyId,
      state: 'stored',
      outcome: { periods, warnings, ...(isKeptAside && { isKeptAside }) },
    };
  });
}
