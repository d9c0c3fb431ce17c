import type { InputFile } from '../draft';
import { MAX_ROWS } from '../limits';
import { refuse } from '../refusal';
import { readCsv } from './csv';
import { decodeText } from './decode';
import { fileTypeOf, type FileType } from './file-type';
import type { Grid } from './grid';

type Reader = (file: InputFile) => Grid[] | Promise<Grid[]>;

const refuseType = (file: string, type: string) =>
  refuse('unsupportedFileType', { place: { file }, values: { type } });

// The spreadsheet library takes longer to load than a CSV takes to analyse, so it is loaded on demand.
async function readZip({ name, bytes }: InputFile): Promise<Grid[]> {
  const entries = await (await import('./archive')).inspectArchive(name, bytes);
  if (entries.includes('xl/workbook.xml')) return (await import('./xlsx')).readXlsx(name, bytes);
  if (entries.includes('content.xml')) return refuseType(name, 'ods');
  return refuseType(name, entries.includes('word/document.xml') ? 'docx' : 'zip');
}

const READERS: Partial<Record<FileType, Reader>> = {
  zip: readZip,
  text: ({ name, bytes }) => [readCsv(name, decodeText(bytes))],
  encrypted: ({ name }) => refuse('passwordProtected', { place: { file: name } }),
};

/** Stage 1: bytes to grids of cells. */
export async function readGrids(file: InputFile): Promise<Grid[]> {
  if (file.bytes.length === 0) refuse('empty', { place: { file: file.name } });
  const type = fileTypeOf(file.bytes);
  const grids = (await READERS[type]?.(file)) ?? refuseType(file.name, type);
  if (grids.reduce((total, { rows }) => total + rows.length, 0) > MAX_ROWS) {
    refuse('tooManyRows', { place: { file: file.name }, values: { limit: MAX_ROWS } });
  }
  return grids;
}
