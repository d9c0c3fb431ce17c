import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Answers } from '@/lib/import/answers';
import type { ReviewRow } from '@/lib/import/review';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { SelectField } from '../ui/field';
import { Notice } from '../ui/notice';
import { ChecksMark } from '../upload/preview';
import { Inspector, ReadingField } from './inspector';
import type { Answer, ReviewModel, ShownTable } from './model';
import { SourceGrid } from './source-grid';
import { UnderstoodGrid, type Selection } from './understood-grid';

interface Correcting {
  answers: Answers;
  answer: Answer;
}

/** A vendor's forty quarters are shown a few at a time, which keeps every correction quick to draw. */
const COLUMNS_AT_ONCE = 10;

/** The first figure that needs a look, else the first of all. */
function firstSelection({ rows }: ShownTable): Selection {
  const row = rows.findIndex(({ figures }) => figures.some((figure) => figure?.computed));
  return row < 0
    ? { row: 0, column: 0 }
    : { row, column: rows[row]!.figures.findIndex((figure) => figure?.computed) };
}

/** The letters of the file's columns whose figures are all out of sight. */
function columnsOutside({ rows }: ShownTable, from: number, to: number): Set<string> {
  const lettersOf = (figures: ReviewRow['figures']) =>
    figures.flatMap((figure) => figure?.cell?.replace(/\d+$/, '') ?? []);
  const inSight = new Set(rows.flatMap(({ figures }) => lettersOf(figures.slice(from, to))));
  return new Set(
    rows.flatMap(({ figures }) => lettersOf(figures)).filter((letters) => !inSight.has(letters)),
  );
}

function Grids({
  table,
  lines,
  answers,
  answer,
}: Correcting & { table: ShownTable; lines: ReviewModel['lines'] }) {
  const t = useTranslations('review');
  // A correction can add or remove derived rows, so the selection follows the row's own key.
  const [chosen, choose] = useState(() => firstSelection(table));
  const [rowsChosenIn, setRowsChosenIn] = useState(table.rows);
  if (rowsChosenIn !== table.rows) {
    const key = rowsChosenIn[chosen.row]?.line?.key;
    const moved = key ? table.rows.findIndex(({ line }) => line?.key === key) : -1;
    setRowsChosenIn(table.rows);
    if (moved >= 0) choose({ ...chosen, row: moved });
  }
  const selection = {
    row: Math.min(chosen.row, table.rows.length - 1),
    column: Math.min(chosen.column, table.columns.length - 1),
  };
  const row = table.rows[selection.row];
  const column = table.columns[selection.column];
  const figure = row?.figures[selection.column] ?? null;
  const first = selection.column - (selection.column % COLUMNS_AT_ONCE);
  const pages = table.columns.flatMap((_, at) => {
    if (at % COLUMNS_AT_ONCE !== 0) return [];
    const names = table.columns
      .slice(at, at + COLUMNS_AT_ONCE)
      .map(({ periodName, heading }) => periodName ?? heading);
    return { value: String(at), label: [...new Set([names[0], names.at(-1)])].join(' – ') };
  });
  return (
    <>
      {pages.length > 1 && (
        <div className="max-w-xs">
          <SelectField
            name="columns"
            label={t('columns', { count: table.columns.length })}
            value={first}
            options={pages}
            onChange={({ target }) => choose({ ...selection, column: Number(target.value) })}
          />
        </div>
      )}
      {row && column && <Inspector {...{ row, column, figure, lines, answers, answer }} />}
      <div className="grid gap-4 *:min-w-0 lg:grid-cols-2">
        <div className="lg:order-2">
          <h3 className="mb-1.5 text-sm font-medium">{t('understood')}</h3>
          <UnderstoodGrid
            from={first}
            to={first + COLUMNS_AT_ONCE}
            table={table}
            selection={selection}
            answers={answers}
            select={choose}
          />
        </div>
        <div>
          <h3 className="mb-1.5 text-sm font-medium">{t('source')}</h3>
          <SourceGrid
            hidden={columnsOutside(table, first, first + COLUMNS_AT_ONCE)}
            source={table.source}
            cell={figure?.cell ?? null}
          />
        </div>
      </div>
      {(table.isCutShort || table.source.isCutShort) && <Notice tone="info">{t('cutShort')}</Notice>}
    </>
  );
}

interface ReviewProps extends Correcting {
  review: ReviewModel;
  showTable: (position: number) => void;
  startOver: () => void;
}

export function Review({ review, answers, answer, showTable, startOver }: ReviewProps) {
  const t = useTranslations('review');
  const { tables, shown, forms, units, lines } = review;
  const table = shown && tables[shown.position];
  if (!shown || !table) return null;
  const shared = { answers, answer };
  const count = Object.keys(answers).length;
  const aside = (
    <div className="flex flex-wrap items-center gap-3 text-sm">
      {count > 0 && (
        <Button tone="quiet" onClick={startOver}>
          <Undo2 />
          {t('startOver', { count })}
        </Button>
      )}
      <span role="status">
        <ChecksMark {...table.checks} />
      </span>
    </div>
  );
  return (
    <Card title={t('title')} subtitle={t('help')} aside={aside}>
      <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-[2.4fr_2fr_1fr_1fr]">
        <SelectField
          name="table"
          label={t('table', { count: tables.length })}
          value={shown.position}
          options={tables.map(({ name }, position) => ({ value: String(position), label: name }))}
          onChange={({ target }) => showTable(Number(target.value))}
        />
        <ReadingField label={t('form')} reading={table.form} nothing="skip" options={forms} {...shared} />
        <ReadingField label={t('unit')} reading={table.unit} options={units} {...shared} />
        {table.numbers.value && (
          <ReadingField
            label={t('numbers')}
            reading={table.numbers}
            options={(['vi', 'en'] as const).map((value) => ({ value, label: t(`answers.${value}`) }))}
            {...shared}
          />
        )}
      </div>
      <Grids key={`${shown.position} ${table.file}`} table={shown} lines={lines} {...shared} />
    </Card>
  );
}
