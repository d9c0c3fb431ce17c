import type { FiledLine } from '../../core/statements/statement';
import type { Answers } from '../../import/answers';
import { fileNameOf } from '../../import/bulk/paths';
import type { Draft, Problem } from '../../import/draft';
import type { Company } from '../generated/client';
import { openQuestions } from '../api/uploads/questions';
import { rememberedMappings } from '../uploads/mappings';
import { ofCompany } from '../uploads/read-upload';
import { questionOf, refusalOf, settleItems, type Item, type Step, type Verdict } from './items';
import { readAway } from './reader';
import { withRowContents } from './row-contents';
import { lockOwnCompany, storeRead } from './store-draft';

/** Its company was deleted meanwhile, so it is matched afresh. */
const unmatched = ({ id }: Item): Verdict => ({ id, state: 'ready' });

export async function storeRows(step: Step, items: readonly Item[]): Promise<void> {
  const verdicts: Verdict[] = [];
  for (const { item, draft, files } of await withRowContents(step.tx, items)) {
    const company = await lockOwnCompany(step, item.companyId!);
    if (!company) verdicts.push(unmatched(item));
    else if (draft.isByDate && company.fiscalYearStart !== 1)
      verdicts.push({ id: item.id, companyId: company.id, ...refusalOf({ code: 'datesInOtherYear' }) });
    else verdicts.push(...(await storeRead(step, company, { items: [item], files, draft })));
  }
  await settleItems(step.tx, verdicts);
}

const readingAnswersOf = (items: readonly Item[]): Answers =>
  Object.fromEntries(
    items.flatMap(({ answers }) => Object.entries(answers as Answers)).filter(([key]) => key.includes('@')),
  );

/** With the file's largest figure, which is what shows a person the unit. It was read as dong, so it is as printed. */
function unitProblem({ statements, setAside = [] }: Draft, file: string): Problem {
  const lines = [...statements, ...setAside]
    .flatMap((each) => each.lines)
    .filter(({ source }) => source?.file === file);
  const size = ({ amount }: FiledLine) => Math.abs(Number(amount));
  const [largest] = lines.sort((a, b) => size(b) - size(a));
  return {
    code: 'unitNotStated',
    place: largest?.source ?? { file },
    values: { label: largest?.label ?? '' },
    amounts: { amount: largest?.amount ?? '0' },
  };
}

/** Reads one company's files together. Whichever of them it gives no verdict on is taken up by a later step. */
async function storeTogether(step: Step, company: Company, items: readonly Item[]): Promise<Verdict[]> {
  const { tx, job } = step;
  const stored = await tx.bulkItem.findMany({
    where: { id: { in: items.map(({ id }) => id) } },
    select: { id: true, bytes: true },
  });
  const files = items.map(({ id, path }) => ({
    name: fileNameOf(path),
    bytes: stored.find((each) => each.id === id)!.bytes!,
  }));
  const answers = readingAnswersOf(items);
  const remembered = await rememberedMappings(job.workspaceId, tx);
  const { fiscalYearStart } = company;
  const result = ofCompany(
    company,
    await readAway(files, { answers, remembered, fiscalYearStart, trustStatedUnit: true }),
  );

  const itemOf = ({ place }: Problem) =>
    items.length === 1 ? items[0] : items[files.findIndex(({ name }) => name === place?.file)];
  const questions = openQuestions(result);
  // Files that differ are stored one after the other, and the later is then set against the dossier.
  const asked = questions.filter(({ field }) => field !== 'version' || items.length === 1);
  const verdicts = items.flatMap((item) => {
    const question = asked.find(({ problem }) => itemOf(problem) === item);
    if (!question) return [];
    const { problem } = question;
    const worded = result.ok ? unitProblem(result.draft, problem.place!.file) : problem;
    const ask = {
      about: 'reading',
      ...question,
      problem: worded,
      differences: question.differences?.slice(0, 5),
    } as const;
    return { id: item.id, companyId: company.id, ...questionOf(ask, item.layout) };
  });
  if (verdicts.length > 0) return verdicts;

  if (result.ok && questions.length === 0) {
    const locked = await lockOwnCompany(step, company.id);
    return locked
      ? storeRead(step, locked, { items, files, draft: result.draft, answers })
      : items.map(unmatched);
  }
  if (result.ok || items.length > 1)
    return storeTogether(step, company, items.slice(0, Math.ceil(items.length / 2)));
  return [{ id: items[0]!.id, companyId: company.id, ...refusalOf(result.refusal) }];
}

export async function storeFiles(step: Step, items: readonly Item[]): Promise<void> {
  const company = await step.tx.company.findFirst({ where: { id: items[0]!.companyId!, deletedAt: null } });
  await settleItems(step.tx, company ? await storeTogether(step, company, items) : items.map(unmatched));
}
