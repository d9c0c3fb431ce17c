import { describe, expect, it } from 'vitest';
import { MAX_NESTING } from '../../limits';
import { refusalOf } from '../../test-support';
import { fileOf, shown } from '../test-files';

const rowsOf = async (markup: string) => (await shown(fileOf(markup)))[0];

describe('HTML', () => {
  it('keeps cells as written, and decodes entities', async () => {
    expect(
      await rowsOf(
        '<table><tr><td>V&#7889;n g&oacute;p<br>&amp; quỹ<td>01<td>&nbsp;<td>(1.000)<sup>2</sup></table>',
      ),
    ).toEqual(['Vốn góp & quỹ|01||(1.000)']);
  });

  it('places cells around spans', async () => {
    const table = '<table><tr><th rowspan=2>A<th colspan=2>B<th rowspan=2>C<th>D<tr><th>E<th>F<th>G</table>';
    expect(await rowsOf(table)).toEqual(['A|B||C|D', '|E|F||G']);
  });

  it('stacks tables with the titles between them, inside a frame or not', async () => {
    const tables =
      '<h1>One</h1><table><tr><td>a<td>1</table><p>Two</p><table><tr><td>b<td><table><tr><td>2</table></table>';
    const script = '<script>document.write("<td>9")</script>';
    for (const page of [tables + script, `<table><tr><td>${tables}</td></tr></table>`]) {
      expect(await rowsOf(page)).toEqual(['One', 'a|1', 'Two', 'b|2']);
    }
  });

  it('takes the stored value of a rounded figure, but not of a date', async () => {
    const row = '<table><tr><td x:num="1234.5">1,235<td x:num="45838">30/06/2025</table>';
    expect(await rowsOf(row)).toEqual(['1234.5|30/06/2025']);
  });

  it('reads a single-file web page', async () => {
    const part =
      'Content-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n<table><td>Ti=E1=BB=81n<td>1=\n2</table>';
    expect(
      await rowsOf(`MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\n${part}\n--b--`),
    ).toEqual(['Tiền|12']);
  });

  it.each([
    ['damagedFile', '<table><tr><td>Tổng tài sản<td>1.200'],
    ['sheetsElsewhere', '<html><frameset><frame src="a_files/sheet001.htm"></frameset></html>'],
    ['nestedTooDeep', '<div>'.repeat(MAX_NESTING + 1)],
    ['tooManyCells', `<table><tr>${'<td colspan=1000 rowspan=9>a'.repeat(1001)}</table>`],
  ])('is refused as %s', async (code, html) => {
    expect((await refusalOf(fileOf(html))).code).toBe(code);
  });
});

describe('XML', () => {
  it('reads an XML spreadsheet, with skipped and merged cells', async () => {
    const xml = `<?xml version="1.0"?><Workbook><Worksheet ss:Name="A"><Table><Row>
      <Cell ss:MergeAcross="1"><Data ss:Type="String">Ti&#7873;n</Data><Comment><Data>note</Data></Comment></Cell>
      <Cell><Data ss:Type="Number">9007199254740993</Data></Cell><Cell/>
      <Cell ss:Index="6"><Data ss:Type="DateTime">2025-12-31T00:00:00.000</Data></Cell>
    </Row></Table></Worksheet></Workbook>`;
    expect(await rowsOf(xml)).toEqual(['Tiền||9007199254740993|||31/12/2025']);
  });

  const openDocument = (cell: string) =>
    `<office:document><table:table><table:table-row table:number-rows-repeated="1048576">
      <table:table-cell table:number-columns-repeated="1024" ${cell}/>
    </table:table-row></table:table></office:document>`;

  it('skips repeated blanks of OpenDocument, and limits repeated figures', async () => {
    expect(await rowsOf(openDocument(''))).toEqual([]);
    expect((await refusalOf(fileOf(openDocument('office:value="1"')))).code).toBe('tooManyCells');
  });
});
