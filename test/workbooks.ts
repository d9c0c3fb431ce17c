import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { read, utils } from '@e965/xlsx';
import ExcelJS from 'exceljs';

export const openWorkbook = (bytes) => new ExcelJS.Workbook().xlsx.load(bytes);

export function eachFormula(workbook, visit) {
  workbook.eachSheet((sheet) => sheet.eachRow((row) => row.eachCell((cell) => cell.formula && visit(cell))));
}

/** The stored values of each sheet, by its name. An error is its text, such as `#DIV/0!`. */
export function valuesOf(bytes) {
  const { Sheets } = read(bytes, { dense: true, cellFormula: false });
  const valueOf = (cell) => (cell?.t === 'e' ? cell.w : cell?.v);
  return Object.fromEntries(
    Object.entries(Sheets).map(([name, sheet]) => [
      name,
      Array.from(sheet['!data'], (row = []) => Array.from(row, valueOf)),
    ]),
  );
}

/** A sheet's rows as `{ label, code, section, cells }`, and each cell as `{ group, column, value, address }`. */
export function tableOf(rows) {
  const top = rows.findIndex(([first]) => first === 'Chỉ tiêu' || first === 'Item');
  const groupOf = (column) => rows[top - 1].slice(2, column + 1).findLast(Boolean);
  let section;
  return rows.slice(top + 1).flatMap(([label, code, ...values], at) => {
    const cells = rows[top].slice(2).map((column, position) => ({
      group: groupOf(position + 2),
      column,
      value: values[position],
      address: utils.encode_cell({ r: top + 1 + at, c: position + 2 }),
    }));
    if (code !== undefined || values.some((value) => value !== undefined))
      return { label, code, section, cells };
    section = label;
    return [];
  });
}

/** Removes every stored result, and has LibreOffice work them all out. One run takes all, since it is slow to start. */
export async function recalculated(office, workbooks) {
  const folder = await mkdtemp(path.join(tmpdir(), 'candoi-workbooks-'));
  try {
    const names = workbooks.map((_, at) => `${at}.xlsx`);
    for (const [at, workbook] of workbooks.entries()) {
      eachFormula(workbook, (cell) => (cell.value = { formula: cell.formula }));
      await writeFile(path.join(folder, names[at]), await workbook.xlsx.writeBuffer());
    }
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`;
    const args = [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...names];
    await promisify(execFile)(office, args, { cwd: folder });
    return await Promise.all(
      names.map(async (name) => valuesOf(await readFile(path.join(folder, 'out', name)))),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
