import { addendsOf, lineAddends } from '@/lib/core/analysis/addends';
import { filedKeyOf, unitOf } from '@/lib/core/analysis/definitions';
import type { PeriodFigures } from '@/lib/core/analysis/period-figures';
import { Decimal } from '@/lib/core/decimal';
import { withSharedBalances } from '@/lib/core/statements/assemble';
import { formById } from '@/lib/core/statements/forms';
import { isLineKey, kindOfKey, type StatementKind } from '@/lib/core/statements/keys';
import type { FiledLine } from '@/lib/core/statements/statement';
import { SCALE_IDS, SCALES } from '@/lib/i18n/format';
import { lowerFirst } from '@/lib/i18n/names';
import type { Excerpt } from '@/lib/import/excerpt';
import type { SourceCell } from '@/lib/server/uploads/read-source-cell';
import type { StoredVersion } from '@/lib/server/versions/read-versions';
import type { DriverRow } from '@/lib/tabs/scenario-notices';
import type { View } from '@/lib/tabs/view';
import { nameRows, type ReadFiled } from '@/lib/tabs/statement-rows';
import { forecastSource } from './forecast-source';

export interface SourceReader {
  readFiled: ReadFiled<StoredVersion>;
  readCell(version: StoredVersion, line: FiledLine): Promise<SourceCell>;
}

export interface SourceCellModel {
  label: string;
  text: string;
  place: string | null;
  excerpt: Excerpt | null;
  notes: string[];
  fileId: string | null;
  statementId: string;
}

export interface Source {
  origin: string | null;
  /** The figures that it is the sum of or, without signs, that a forecast works it out from. */
  addends: { name: string; figures: PeriodFigures; sign: 1 | -1 | null }[];
  drivers?: DriverRow[];
  cells: SourceCellModel[];
}

/** Each costs a reading of its file. */
const MOST_EXCERPTS = 3;

export function statementBehind({ dossier }: View, kind: StatementKind, { id, side }: PeriodFigures) {
  const statements = side === 'plan' ? dossier.planStatements : dossier.statements;
  return withSharedBalances(statements).find((each) => each.kind === kind && each.period === id);
}

export const exactText = ({ format, t }: View, amount: Decimal | string): string =>
  `${format.number(amount, 0, 2)}\u00a0${t('formats.scale.dong')}`;

function cellModel(
  view: View,
  version: StoredVersion,
  line: FiledLine,
  cell: SourceCell | null,
): SourceCellModel {
  const { t } = view;
  const source = cell && !cell.isTyped && cell.fileId ? line.source : null;
  const scale =
    source &&
    unitOf(line.key ?? 'netRevenue') === 'amount' &&
    SCALE_IDS.find((each) => new Decimal(cell!.unit).eq(SCALES[each]));
  const notes = [
    !line.source && t(line.isEstimate ? 'statements.estimated' : 'statements.derived'),
    cell?.isTyped && t('trace.origins.typed'),
    cell && !cell.isTyped && !cell.fileId && t('trace.origins.withheld'),
    line.isCorrected && t('statements.corrected'),
    scale && t('trace.fileUnit', { unit: t(`formats.scale.${scale}`) }),
    source && cell?.excerpt === null && t('trace.noExcerpt'),
  ];
  return {
    label: line.code ? `${line.label} (${line.code})` : line.label,
    text: exactText(view, line.amount),
    place:
      source &&
      (source.sheet
        ? t('trace.placeInSheet', { ...source, sheet: source.sheet })
        : t('trace.place', { file: source.file, cell: source.cell })),
    excerpt: cell?.excerpt ?? null,
    notes: notes.filter((note) => typeof note === 'string'),
    fileId: source ? cell!.fileId : null,
    statementId: version.id,
  };
}

/** The filed lines that a derived subtotal is the sum of. None where it was found in some other way. */
function linesUnder({ form, lines }: StoredVersion, total: FiledLine): { position: number; sign: 1 | -1 }[] {
  const under = (code: string, outer: 1 | -1): ReturnType<typeof linesUnder> =>
    (formById(form)?.terms.get(code) ?? []).flatMap((term) => {
      const sign = term.sign === outer ? 1 : -1;
      const position = lines.findIndex(({ formCode }) => formCode === term.code);
      return position >= 0 ? [{ position, sign }] : under(term.code, sign);
    });
  const terms = total.formCode ? under(total.formCode, 1) : [];
  const sum = terms.reduce(
    (all, { position, sign }) => all.plus(new Decimal(lines[position]!.amount).times(sign)),
    new Decimal(0),
  );
  return sum.eq(total.amount) ? terms : [];
}

async function filedSource(
  view: View,
  name: string,
  kind: StatementKind,
  figures: PeriodFigures,
  reader: SourceReader,
): Promise<Source> {
  const { format, t } = view;
  const statement = statementBehind(view, kind, figures);
  const version = statement && (await reader.readFiled([statement.id])).get(statement.id);
  const key = filedKeyOf(name) ?? name;
  const position = figures.ownName(name)?.row?.positions.get(figures.id);
  const lines = version?.lines.filter((line, at) => line.key === key || at === position) ?? [];
  if (!version || !lines[0]) return { origin: t('trace.origins.knownZero'), addends: [], cells: [] };

  const cells: SourceCellModel[] = [];
  for (const [at, line] of lines.entries())
    cells.push(
      cellModel(
        view,
        version,
        line,
        line.source && at < MOST_EXCERPTS ? await reader.readCell(version, line) : null,
      ),
    );
  const terms =
    lines.length === 1 && !lines[0].source && figures.side === 'actual' ? linesUnder(version, lines[0]) : [];
  const rows = terms.length > 0 ? nameRows(view, kind, [{ ...version, period: figures.id }]) : [];
  const addends = terms.map(({ position: at, sign }) => ({
    name: rows.find(({ positions }) => positions.get(figures.id) === at)!.name,
    figures,
    sign,
  }));
  const isBorrowed = version.period !== figures.id;
  const origin = isBorrowed
    ? t('trace.origins.sharedSheet', { period: lowerFirst(format.period(version.period)) })
    : null;
  return { origin, addends, cells };
}

/** Where an input that has a value comes from. */
export async function sourceOf(
  view: View,
  name: string,
  figures: PeriodFigures,
  reader: SourceReader,
): Promise<Source> {
  const told = (
    origin: 'fact' | 'setting' | 'k' | 'added' | 'carried' | 'outlook' | 'parts' | 'knownZero',
    addends: Source['addends'] = [],
  ): Source => ({
    origin: view.t(`trace.origins.${origin}`),
    addends,
    cells: [],
  });
  const forecast = figures.isForecast && forecastSource(view, name, figures);
  if (forecast) return forecast;
  if (figures.fact(name)) return told('fact');
  const key = filedKeyOf(name);
  const addends = key
    ? lineAddends(key, figures)?.map((each) => ({ ...each, name }))
    : addendsOf(name, figures);
  const { side } = figures;
  if (addends)
    return told(
      side === 'outlook' || side === 'parts' ? side : addends.length > 1 ? 'added' : 'carried',
      addends,
    );
  const kind = key ? kindOfKey(key) : isLineKey(name) ? kindOfKey(name) : figures.ownName(name)?.row?.kind;
  if (kind)
    return figures.madeFrom[kind] ? told('knownZero') : filedSource(view, name, kind, figures, reader);
  return told(name === 'k' ? 'k' : 'setting');
}
