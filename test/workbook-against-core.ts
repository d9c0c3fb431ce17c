// Reads a workbook by its headings, as an auditor would, and asks the core what each cell should hold.
import { typeOfName, unitOf } from '../lib/core/analysis/definitions';
import { outlookOf } from '../lib/core/analysis/derived-periods';
import { DUPONT_MODELS, factorEffects, TURNOVER_MODELS } from '../lib/core/analysis/factor-models';
import { horizontal } from '../lib/core/analysis/horizontal';
import { verdictOn } from '../lib/core/analysis/variance';
import { vertical } from '../lib/core/analysis/vertical';
import { ratio } from '../lib/core/decimal';
import { figureOf, readReference, unitOfFigure, valueOf } from '../lib/core/explain/figure';
import { numberOrNull } from '../lib/core/formula/value';
import { withSharedBalances } from '../lib/core/statements/assemble';
import { formLine } from '../lib/core/statements/forms';
import { isPerShare, STATEMENT_KINDS } from '../lib/core/statements/keys';
import { yearToDateId } from '../lib/core/statements/periods';
import { shownFigure } from '../lib/export/shown-figure';
import { sideName } from '../lib/i18n/figures';
import { DASH, SCALES } from '../lib/i18n/format';
import { openSource } from '../lib/reports/source';
import { nameRows } from '../lib/tabs/statement-rows';
import { tableOf } from './workbooks';

const MODELS = { ...DUPONT_MODELS, ...TURNOVER_MODELS };
const PLAN_ASPECTS = [null, null, 'ratio', 'change', 'growth', null, 'scaledBase', 'scaledChange'];

/** Relative, but for a figure that is nil or nearly so. */
export const agrees = (found, expected) =>
  typeof expected === 'number'
    ? typeof found === 'number' && Math.abs(found - expected) <= 1e-9 * Math.max(Math.abs(expected), 1e-4)
    : found === expected;

/** The cells that differ from the core, and how many were compared on each sheet. */
export function compareWithCore(sheets, { document, source, options }) {
  const view = openSource(source, options);
  const { analysis, format, t, history } = view;
  const { books, period } = view.figures;
  const toDate = books.actual.get(yearToDateId(period.end));
  const outlook = toDate && outlookOf(toDate);
  const sides = [...books.actual.values(), ...books.plan.values(), ...(outlook ? [outlook] : [])];
  const headed = (column) =>
    sides.find(
      (each) => column === (each.side === 'actual' ? format.shortPeriod(each.id) : sideName(each, format)),
    );
  const periodIn = (column) => headed(column.split(/ so với | on /)[0]);
  const shown = (value, unit, scale = SCALES[format.scale]) =>
    value === null || value === undefined ? DASH : Number(value) / (unit === 'amount' ? scale : 1);

  const faults = [];
  const counts = {};
  function compare(topic, expectedIn) {
    const name = t(`workbook.${topic}.sheet`);
    counts[topic] = 0;
    for (const [at, row] of (sheets[name] ? tableOf(sheets[name]) : []).entries()) {
      for (const [position, cell] of row.cells.entries()) {
        const expected = cell.value === undefined ? undefined : expectedIn(row, cell, { at, position });
        if (expected === undefined) continue;
        counts[topic]++;
        if (!agrees(cell.value, expected))
          faults.push(`${name}!${cell.address} ${row.code} ${cell.column}: ${cell.value}, not ${expected}`);
      }
    }
  }

  const named =
    (scale) =>
    (row, { column }) =>
      typeOfName(row.code ?? '') === 'number' && headed(column)
        ? shown(headed(column).number(row.code), unitOf(row.code), scale)
        : undefined;
  compare('ratios', named());
  compare('capital', named());
  compare('workings', named(1));

  const lineRows = Object.fromEntries(
    STATEMENT_KINDS.map((kind) => {
      const statements = withSharedBalances(source.statements).filter((each) => each.kind === kind);
      return [t(`kinds.${kind}`), { kind, rows: nameRows(view, kind, statements.toReversed()), statements }];
    }),
  );
  /** A line with a key adds up as its key does, even where no statement has it. */
  function lineOf({ section, code }) {
    const { kind, rows, statements } = lineRows[section];
    const forms = new Set(statements.map(({ form }) => form));
    const own = rows.filter(({ line }) => code && line.formCode === code);
    if (forms.size > 1 || own.length > 1 || !formLine([...forms][0], code)) return null;
    const { key } = own[0]?.line ?? formLine([...forms][0], code);
    const series = (figures) => (own[0] ? own[0].amountIn(figures) : figures.lines.get(key)) ?? undefined;
    return { kind, series, unit: isPerShare(formLine([...forms][0], code).key) ? 'dong' : 'amount' };
  }
  compare('horizontal', (row, { group, column }) => {
    const [line, figures] = [lineOf(row), periodIn(column)];
    if (!line) return undefined;
    const origin = history.map(line.series).find(Boolean);
    if (column === t('workbook.horizontal.origin')) return shown(origin, line.unit);
    const { change, changePct } = horizontal(analysis, line.series)[figures.id] ?? {};
    if (group === t('common.amount')) return shown(line.series(figures), line.unit);
    if (group === t('workbook.horizontal.change')) return shown(change, line.unit);
    if (group === t('workbook.horizontal.growth')) return shown(changePct);
    return shown(ratio(line.series(figures), origin));
  });
  compare('vertical', (row, { group, column }) => {
    const line = lineOf(row);
    if (!line) return undefined;
    const { share, shareChange } = vertical(analysis, line.kind, line.series)[periodIn(column).id] ?? {};
    return shown(group === t('common.share') ? share : shareChange);
  });

  const factorRows = tableOf(sheets[t('workbook.factors.sheet')]);
  compare('factors', ({ code, section }, { group, column }, { at }) => {
    const last = factorRows.findLastIndex((row) => row.section === section);
    const [model, figures] = [MODELS[factorRows[last].code], headed(column)];
    if (group === t('workbook.factors.values'))
      return at === last ? shown(figures.compute(model.formula)) : shown(figures.number(code), unitOf(code));
    const split = factorEffects(model, figures);
    return shown(at === last ? split?.change : split?.effects.find(({ factor }) => factor === code).effect);
  });

  compare('plan', ({ code, section }, _, { position }) => {
    const alone = [...books.actual.values()].find(({ id }) => section === format.period(id));
    const figures = alone ?? (outlook && section === sideName(outlook, format) ? outlook : toDate);
    const plan = alone ? alone.plan : books.plan.get(String(period.year));
    if (position < 2) return shown([figures, plan][position].number(code), unitOf(code));
    const figure = figureOf(code, figures, PLAN_ASPECTS[position] ?? 'change', plan);
    const value = numberOrNull(valueOf(figure));
    if (PLAN_ASPECTS[position]) return shown(value, unitOfFigure(figure));
    return value ? t(`verdicts.${verdictOn(code, value)}`) : DASH;
  });

  // The report's live tables, each found by its caption.
  const printed = sheets[t('workbook.report.sheet')];
  let top = 0;
  counts.report = 0;
  for (const { table } of document.sections.flatMap(({ blocks }) => blocks.filter(({ table }) => table))) {
    const isLive = (at) => String(printed[at + 1]?.[0]).endsWith(t('workbook.report.isLive'));
    const caption = printed.findIndex(([first], at) => at > top && first === table.caption && isLive(at));
    if (caption < 0) continue;
    top = caption + (table.columns.some(({ group }) => group) ? 4 : 3);
    for (const [at, { label, cells }] of table.rows.entries()) {
      for (const [column, { trace, text }] of cells.entries()) {
        const figure =
          trace && !trace.startsWith('row.') && shownFigure(text, view.locale) && readReference(trace, books);
        if (!figure) continue;
        const [unit, value] = [unitOfFigure(figure), numberOrNull(valueOf(figure))];
        const expected = shown(unit === 'percent' && !/\d%/.test(text) ? value?.times(100) : value, unit);
        const found = printed[top + at][column + 1];
        counts.report++;
        if (!agrees(found, expected))
          faults.push(`${table.caption}: ${label} ${trace}: ${found}, not ${expected}`);
      }
    }
  }

  for (const [name, rows] of Object.entries(sheets))
    for (const value of rows.flat()) if (/^(#[A-Z]|Err:)/.test(value)) faults.push(`${name}: ${value}`);
  return { faults, counts };
}
