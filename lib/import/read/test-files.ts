// Small files of every type, for tests.
import { deflateSync } from 'node:zlib';
import { utils, write, type BookType } from '@e965/xlsx';
import type { InputFile } from '../draft';
import type { SheetRows } from '../test-support';
import { readGrids } from '.';

export const fileOf = (content: string | Uint8Array, name = 'a.xls'): InputFile => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

export function spreadsheet(bookType: BookType, rows: SheetRows): InputFile {
  return fileOf(write(utils.book_new(utils.aoa_to_sheet(rows), 'A'), { type: 'buffer', bookType }));
}

/** Each sheet's rows, with a bar between columns. */
export async function shown(file: InputFile): Promise<string[][]> {
  return (await readGrids(file)).map(({ rows }) =>
    rows.map(({ cells }) => {
      const texts: string[] = [];
      for (const { column, text } of cells) texts[column] = text;
      return texts.join('|');
    }),
  );
}

/** Text at so many points from the left and from the top of a page. A negative `x` sets a figure right, to end there. */
export type Printed = readonly [x: number, y: number, text: string];

/** In Helvetica of 10 points. */
const figureWidth = (text: string) =>
  [...text].reduce((sum, each) => sum + (/\d/.test(each) ? 5.56 : /[()-]/.test(each) ? 3.33 : 2.78), 0);

function contentOf(page: readonly Printed[], isSideways: boolean): string {
  const commands = page.map(([x, y, text]) => {
    const left = x < 0 ? -x - figureWidth(text) : x;
    const matrix = isSideways ? `0 1 -1 0 ${y} ${left}` : `1 0 0 1 ${left} ${842 - y}`;
    return `BT /F 10 Tf ${matrix} Tm (${text.replace(/[()\\]/g, '\\$&')}) Tj ET`;
  });
  return commands.join('\n');
}

/** Its font has Latin-1 only, so Vietnamese is written without accents or in a legacy encoding. */
export function pdf(
  pages: readonly (readonly Printed[] | Buffer)[],
  { isSideways = false, isPacked = true, trailer = '' } = {},
): InputFile {
  const font = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${3 + 2 * at} 0 R`).join(' ')}] >>`,
    ...pages.flatMap((page, at) => {
      const content = Buffer.isBuffer(page) ? page : Buffer.from(contentOf(page, isSideways), 'latin1');
      const stream = (isPacked ? deflateSync(content) : content).toString('latin1');
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents ${4 + 2 * at} 0 R /Resources << /Font << /F ${font} >> >> >>`,
        `<< /Length ${stream.length} ${isPacked ? '/Filter /FlateDecode' : ''} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let body = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    index += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${body.length}\n%%EOF`;
  return fileOf(Buffer.from(body + index + end, 'latin1'), 'a.pdf');
}

/** Figures as the elements of one column of a tax filing. */
export const taxColumn = (name: string, figures: Record<string, number | string>): string =>
  `<${name}>${Object.entries(figures)
    .map(([code, amount]) => `<ct${code}>${amount}</ct${code}>`)
    .join('')}</${name}>`;

export function taxFiling({ code = '683', from = '01/01/2025', to = '31/12/2025', main = '', annexes = '' }) {
  return fileOf(
    `<?xml version="1.0" encoding="UTF-8"?>
    <HSoThueDTu xmlns="http://kekhaithue.gdt.gov.vn/TKhaiThue"><HSoKhaiThue>
      <TTinChung><TTinTKhaiThue>
        <TKhaiThue><maTKhai>${code}</maTKhai><tenTKhai>Tờ khai mẫu</tenTKhai><KyKKhaiThue>
          <kieuKy>Y</kieuKy><kyKKhai>${from.slice(-4)}</kyKKhai>
          <kyKKhaiTuNgay>${from}</kyKKhaiTuNgay><kyKKhaiDenNgay>${to}</kyKKhaiDenNgay>
        </KyKKhaiThue></TKhaiThue>
        <NNT><mst>0100000001</mst><tenNNT>Công ty Giả Định</tenNNT><dchiNNT/></NNT>
      </TTinTKhaiThue></TTinChung>
      <CTieuTKhaiChinh>${main}</CTieuTKhaiChinh><PLuc>${annexes}</PLuc>
    </HSoKhaiThue></HSoThueDTu>`,
    'a.xml',
  );
}
