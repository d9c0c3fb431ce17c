import { checkFigures } from '../../core/statements/checks';
import { answerKey } from '../answers';
import type { Context } from '../context';
import type { FileProgress, Progress } from '../progress';
import type { Review, ReviewTable } from '../review';
import { figuresOf } from '../statements/entry';
import { detailOf } from './detail';
import { partsOf, type Part } from './parts';

function unitOf({ file, place, progress }: Part, context: Context): ReviewTable['unit'] {
  const settled = progress?.read && file.unit?.ofTable(progress.read);
  if (settled)
    return { key: answerKey('unit', settled.place), value: settled.unit, source: settled.unitSource };
  const wholeFile = { file: file.name };
  const given = context.answer('unit', place) ?? context.answer('unit', wholeFile);
  return {
    key: answerKey('unit', wholeFile),
    value: given ?? file.unit?.unit ?? '1',
    source: given ? 'given' : (file.unit?.unitSource ?? 'assumed'),
  };
}

function numbersOf({ name, numberFormat = null }: FileProgress, { progress }: Part): ReviewTable['numbers'] {
  return { key: answerKey('numbers', { file: name }), value: progress?.read?.format ?? numberFormat };
}

function summaryOf(part: Part, { merged }: Progress, context: Context): ReviewTable {
  const { table, place, progress } = part;
  const statements = new Set(progress?.statements?.map((each) => merged.get(each) ?? each));
  const checks = [...statements].flatMap((statement) => checkFigures(figuresOf(statement)));
  return {
    file: table.grid.file,
    sheet: table.grid.sheet,
    form: { key: answerKey('form', place), value: progress?.section.form.id ?? null },
    unit: unitOf(part, context),
    numbers: numbersOf(part.file, part),
    checks: { run: checks.length, failed: checks.filter(({ holds }) => !holds).length },
  };
}

/** What the stages made of the files, as far as they got. Undefined when they found no table at all. */
export function reviewOf(progress: Progress, position: number, context: Context): Review | undefined {
  const parts = partsOf(progress.files, context);
  if (parts.length === 0) return undefined;
  const shown = parts[position];
  return {
    tables: parts.map((part) => summaryOf(part, progress, context)),
    shown: shown ? { position, ...detailOf(shown, progress.merged, context) } : null,
  };
}
