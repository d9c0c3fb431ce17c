import path from 'node:path';
import { walkXml, type Attributes } from '../markup/walk';
import { shownBy, shownByBuiltIn, type Shown } from '../number-formats';
import type { Sheets } from '../sheets';

/** The text of a part of the archive; empty when there is no such part. */
export type PartReader = (name: string) => string;

/** What a workbook's sheets refer to. */
export interface Workbook {
  worksheets: { name: string; part: string }[];
  sharedStrings: string[];
  /** By the index of a cell's style. */
  shownByStyle: Shown[];
  countsFrom1904: boolean;
}

/** Excel writes a character that XML forbids, such as a carriage return, as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function eachElement(
  xml: string,
  { file }: Sheets,
  open: (name: string, attributes: Attributes) => void,
): void {
  walkXml(file, xml, { open, text() {}, close() {} });
}

function sharedStringsIn(xml: string, sheets: Sheets): string[] {
  const strings: string[] = [];
  let [isText, isPhonetic] = [false, false];
  walkXml(sheets.file, xml, {
    open(name) {
      if (name === 'si') sheets.checkCount(strings.push(''));
      isPhonetic ||= name === 'rPh';
      isText = name === 't' && !isPhonetic && strings.length > 0;
    },
    text(text) {
      if (isText) strings[strings.length - 1] += text;
    },
    close(name) {
      isText = false;
      isPhonetic &&= name !== 'rPh';
    },
  });
  return strings.map(unescaped);
}

function stylesIn(xml: string, sheets: Sheets): Shown[] {
  const own = new Map<string | undefined, Shown>();
  const styles: Shown[] = [];
  let list = '';
  eachElement(xml, sheets, (name, { numFmtId: id, formatCode }) => {
    if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
    else if (name === 'numFmt' && list === 'numFmts') own.set(id, shownBy(formatCode ?? ''));
    else if (name === 'xf' && list === 'cellXfs') styles.push(own.get(id) ?? shownByBuiltIn(Number(id)));
  });
  return styles;
}

/** Only parts of the archive itself are ever read: a link to another workbook leads nowhere. */
export function openWorkbook(main: string, read: PartReader, sheets: Sheets): Workbook {
  const related = new Map<string | undefined, { type: string; part: string }>();
  eachElement(read(`xl/_rels/${path.posix.basename(main)}.rels`), sheets, (_, { Id, Type = '', Target }) => {
    if (!Target) return;
    const part = Target.startsWith('/') ? Target.slice(1) : path.posix.join('xl', Target);
    sheets.checkCount(related.set(Id, { type: path.posix.basename(Type), part }).size);
  });
  const partOf = (type: string) =>
    read([...related.values()].find((each) => each.type === type)?.part ?? `xl/${type}.xml`);

  const worksheets: Workbook['worksheets'] = [];
  let countsFrom1904 = false;
  eachElement(read(main), sheets, (element, { name = '', id, date1904 }) => {
    if (element === 'workbookPr') countsFrom1904 ||= date1904 === '1' || date1904 === 'true';
    if (element !== 'sheet') return;
    const { type, part } = related.get(id) ?? {
      type: 'worksheet',
      part: `xl/worksheets/sheet${worksheets.length + 1}.xml`,
    };
    // Charts and the sheets of old macros hold no statements.
    if (type === 'worksheet' && id !== '')
      sheets.checkCount(worksheets.push({ name: unescaped(name), part }));
  });
  const sharedStrings = sharedStringsIn(partOf('sharedStrings'), sheets);
  return { worksheets, sharedStrings, shownByStyle: stylesIn(partOf('styles'), sheets), countsFrom1904 };
}
