import { Decimal, toText, ZERO } from '../../core/decimal';
import { checkFigures } from '../../core/statements/checks';
import { ORIGINS } from '../../core/statements/statement';
import type { Context } from '../context';
import { figuresOf, whereIs, type Entry, type WorkingStatement } from './entry';

const MAX_DIFFERENCES_SHOWN = 60;

/** In one file, a table with fewer than this share of another's lines is the user's extract of it. */
const SHARE_OF_A_RIVAL = 0.75;

/** And one whose figures are this many times smaller holds its ratios. */
const RATIO_FACTOR = 50;

/** Two columns of one sheet that differ in more lines than this are no misprint of each other. */
const MAX_MISPRINTS = 3;

const isFiled = ({ line, source }: Entry) => line !== null && source !== null;

/** By line on one form, and by key, whose lines are summed, across two. */
function comparable({ entries }: WorkingStatement, isSameForm: boolean): Map<string, Entry> {
  const byIdentity = new Map<string, Entry>();
  for (const entry of entries) {
    const identity = isSameForm ? entry.line?.code : entry.key;
    if (!identity) continue;
    const namesake = byIdentity.get(identity);
    byIdentity.set(identity, namesake ? { ...namesake, amount: namesake.amount.plus(entry.amount) } : entry);
  }
  return byIdentity;
}

/** The lines to which both give a figure, and not the same one. */
function conflictsOf(earlier: WorkingStatement, later: WorkingStatement): [Entry, Entry][] {
  const isSameForm = earlier.form === later.form;
  const known = comparable(earlier, isSameForm);
  const rounding = earlier.step.eq(later.step) ? 0 : Decimal.max(earlier.step, later.step);
  return [...comparable(later, isSameForm)].flatMap(([identity, entry]) => {
    const rival = known.get(identity);
    return rival && entry.amount.minus(rival.amount).abs().gt(rounding)
      ? [[rival, entry] as [Entry, Entry]]
      : [];
  });
}

/** The half of a balance sheet that was taken for another form's goes over by the keys of its lines. */
function carriedOver({ form, entries }: WorkingStatement, fuller: WorkingStatement): Entry[] {
  const keys = new Set(fuller.entries.flatMap(({ key }) => key ?? []));
  if (form.kind !== 'balance' || entries.some(({ key }) => key && keys.has(key))) return [];
  return entries.map((entry) => {
    const line = entry.key && !keys.has(entry.key) && fuller.form.lines.find(({ key }) => key === entry.key);
    if (line) keys.add(line.key!);
    return { ...entry, line: line || null, under: null };
  });
}

/** The same statement twice, or its two halves, make one. */
function combine(first: WorkingStatement, second: WorkingStatement): WorkingStatement {
  const lead = second.entries.length - first.entries.length || first.step.cmp(second.step);
  const [fuller, other] = lead > 0 ? [second, first] : [first, second];
  const identity = ({ line, label }: Entry) => line?.code ?? label;
  const known = new Set(fuller.entries.flatMap((entry) => [identity(entry), entry.label]));
  const isNew = (entry: Entry) => !known.has(identity(entry));
  const added = fuller.form === other.form ? other.entries.filter(isNew) : carriedOver(other, fuller);
  return {
    ...fuller,
    scope: fuller.scope ?? other.scope,
    origin: fuller.origin ?? other.origin,
    step: added.length > 0 ? Decimal.max(fuller.step, other.step) : fuller.step,
    entries: fuller === first ? [...fuller.entries, ...added] : [...added, ...fuller.entries],
  };
}

/** Within one file, the statement proper when the other is only worked out from it, or fails its sums beside it. */
function originalOf(
  a: WorkingStatement,
  b: WorkingStatement,
  conflicts: number,
): WorkingStatement | undefined {
  if (a.file !== b.file) return undefined;
  const count = ({ entries }: WorkingStatement) => entries.filter(isFiled).length;
  const size = ({ entries }: WorkingStatement) =>
    entries.reduce((most, { line, amount }) => (line ? Decimal.max(most, amount.abs()) : most), ZERO);
  const gaps = (each: WorkingStatement) => checkFigures(figuresOf(each)).filter(({ holds }) => !holds).length;
  const tests: ((one: WorkingStatement, other: WorkingStatement) => boolean)[] = [
    (one, other) => count(other) < count(one) * SHARE_OF_A_RIVAL,
    (one, other) => size(other).times(RATIO_FACTOR).lt(size(one)),
    (one, other) =>
      (a.column.sheet !== b.column.sheet || conflicts <= MAX_MISPRINTS) && gaps(one) < gaps(other),
  ];
  const deciding = tests.find((isBetter) => isBetter(a, b) || isBetter(b, a));
  return deciding && (deciding(a, b) ? a : b);
}

/** Audited figures come before a tax filing's, and those before management's. */
function mostTrusted(a: WorkingStatement, b: WorkingStatement): WorkingStatement | undefined {
  if (!a.origin || !b.origin || a.origin === b.origin) return undefined;
  return ORIGINS.indexOf(a.origin) < ORIGINS.indexOf(b.origin) ? a : b;
}

/** A direct and an indirect cash flow share only their totals, so they never merge. The one with depreciation is used. */
function richerCashFlow(a: WorkingStatement, b: WorkingStatement): WorkingStatement | undefined {
  const isDirect = ({ form }: WorkingStatement) => form.id.endsWith('_direct');
  if (isDirect(a) === isDirect(b)) return undefined;
  const withDepreciation = [a, b].find(({ entries }) => entries.some(({ key }) => key === 'depreciation'));
  return withDepreciation ?? (b.entries.length > a.entries.length ? b : a);
}

const placeText = ({ source }: Entry, { file }: WorkingStatement) =>
  [file, source?.sheet, source?.cell].filter(Boolean).join(', ');

/** Null when the two agree, and make one. Otherwise the one to use, and whether the other is worth keeping. */
function choose(earlier: WorkingStatement, later: WorkingStatement, context: Context) {
  const conflicts = conflictsOf(earlier, later);
  const trusted = mostTrusted(earlier, later);
  const preferred = trusted ?? richerCashFlow(earlier, later);
  if (!conflicts[0]) return preferred ? { chosen: preferred, keepsOther: true } : null;

  const [rival, entry] = conflicts[0];
  const details = {
    ...whereIs(later, entry),
    values: { label: entry.label, otherPlace: placeText(rival, earlier) },
    amounts: { amount: toText(entry.amount), other: toText(rival.amount) },
  };
  // Statements stacked under one header share their column, so the key is the statement's first cell.
  const place = later.entries.find(({ source }) => source)!.source!;
  const evident = context.answer('version', place)
    ? undefined
    : (trusted ?? originalOf(earlier, later, conflicts.length));
  if (evident) {
    const values = { ...details.values, used: evident === later ? 'this' : 'that' };
    context.warn(trusted ? 'originsDiffer' : 'copyDiffers', { ...details, values });
    return { chosen: evident, keepsOther: trusted !== undefined };
  }
  const answer = context.ask({
    field: 'version',
    place,
    problem: { code: 'conflictingFigures', ...details },
    choices: ['later', 'earlier'],
    differences: conflicts.slice(0, MAX_DIFFERENCES_SHOWN).map(([before, after]) => ({
      label: after.label,
      earlier: toText(before.amount),
      later: toText(after.amount),
    })),
  });
  return { chosen: answer === 'earlier' ? earlier : later, keepsOther: true };
}

export interface Versions {
  /** At most one for each kind, period and scenario. */
  chosen: WorkingStatement[];
  setAside: WorkingStatement[];
  /** For each statement that was merged with another, what they became. */
  merged: Map<WorkingStatement, WorkingStatement>;
}

/** "Earlier" and "later" go by the order of the statements: files as given, then sheets, rows and columns. */
export function mergeStatements(statements: readonly WorkingStatement[], context: Context): Versions {
  const held = new Map<string, { statement: WorkingStatement; parts: WorkingStatement[] }>();
  const setAside: WorkingStatement[] = [];
  const merged: Versions['merged'] = new Map();
  for (const later of statements) {
    const id = `${later.form.kind} ${later.period} ${later.scenario}`;
    const earlier = held.get(id);
    const choice = earlier && choose(earlier.statement, later, context);
    if (earlier && !choice) {
      earlier.statement = combine(earlier.statement, later);
      earlier.parts.push(later);
      for (const part of earlier.parts) merged.set(part, earlier.statement);
      continue;
    }
    if (choice?.keepsOther) setAside.push(choice.chosen === later ? earlier!.statement : later);
    if (!choice || choice.chosen === later) held.set(id, { statement: later, parts: [later] });
  }
  return { chosen: [...held.values()].map(({ statement }) => statement), setAside, merged };
}
