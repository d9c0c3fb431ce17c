import type { InputFile } from '../draft';
import { refuse, type Warn } from '../refusal';
import { readCsv } from './csv';
import { fileTypeOf, refuseType, type FileType } from './file-type';
import type { Grid } from './grid';
import { Sheets } from './sheets';
import { decodeText } from './text/decode';

type Reader = (bytes: Uint8Array, sheets: Sheets) => void | Promise<void>;

// The libraries take longer to load than a CSV takes to analyse, so each is loaded on demand.
const READERS: Partial<Record<FileType, Reader>> = {
  text: (bytes, sheets) => readCsv(decodeText(bytes), sheets),
  zip: async (bytes, sheets) => (await import('./zip')).readZip(bytes, sheets),
  xls: async (bytes, sheets) => (await import('./binary-excel')).readXls(bytes, sheets),
  html: async (bytes, sheets) => (await import('./markup/html')).readHtml(decodeText(bytes), sheets),
  mhtml: async (bytes, sheets) => (await import('./markup/mhtml')).readMhtml(bytes, sheets),
  xml: async (bytes, sheets) => (await import('./markup/xml')).readXml(decodeText(bytes), sheets),
  pdf: async (bytes, sheets) => (await import('./pdf')).readPdf(bytes, sheets),
  encrypted: (_, { file }) => refuse('passwordProtected', { place: { file } }),
  archive: (_, { file }) => refuseType(file, 'zip'),
};

/** Stage 1: bytes to grids of cells. */
export async function readGrids({ name, bytes }: InputFile, warn: Warn = () => {}): Promise<Grid[]> {
  if (bytes.length === 0) refuse('empty', { place: { file: name } });
  const type = fileTypeOf(bytes);
  const read = READERS[type] ?? refuseType(name, type);
  const sheets = new Sheets(name, warn);
  await read(bytes, sheets);
  return sheets.finish();
}
