import { describe, expect, it } from 'vitest';
import { reportOf } from '../../../test/reports';
import { readArchive } from '../../import/read/archive';
import { writeWord } from '.';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const logo = { dataUrl: `data:image/png;base64,${PIXEL}`, width: 1, height: 1 };
/** A4's 11,906 twips, less the margins. */
const TEXT_WIDTH = 9880;

const cells = (...texts) => texts.map((text) => ({ text }));
const tableBlock = (table) => ({
  kind: 'table',
  unit: 'triệu đồng',
  table: {
    caption: 'Tài sản',
    corner: 'Chỉ tiêu',
    columns: [{ label: '2025' }],
    rows: [{ label: 'Tiền', cells: cells('10') }],
    ...table,
  },
});
const chart = (title) => ({
  title,
  unit: 'tỷ đồng',
  categories: ['2024', '2025'],
  series: [
    {
      name: title,
      shape: 'bar',
      points: [
        { at: 8, text: '8' },
        { at: 10, text: '10' },
      ],
    },
  ],
  table: {
    caption: title,
    corner: '',
    columns: [{ label: '2024' }, { label: '2025' }],
    rows: [{ label: title, cells: cells('8', '10') }],
  },
});
const tiles = (label) => ({
  kind: 'tiles',
  tiles: [{ label, figure: '10', unit: label, comparisons: [{ label, text: '+2' }] }],
});

const documentOf = (blocks, about = {}) => ({
  version: 1,
  locale: 'vi',
  layout: 'full',
  title: 'Báo cáo',
  company: 'Công ty Thử Nghiệm',
  period: 'Năm 2025',
  details: [{ label: 'Phạm vi', value: 'Báo cáo riêng' }],
  issuer: null,
  author: null,
  createdAt: '2026-03-31T03:00:00.000Z',
  sections: [
    { id: 'overview', title: 'Khái quát', commentary: ['Doanh thu tăng.'], blocks },
    { id: 'sources', title: 'Nguồn', commentary: [], blocks: [{ kind: 'paragraph', text: 'Từ tệp.' }] },
  ],
  ...about,
});

async function open(document) {
  const files = await readArchive('report.docx', await writeWord(document), /./);
  const part = (name) => files.get(name).toString();
  return { files, part, body: part('word/document.xml'), styles: part('word/styles.xml') };
}

const all = (xml, pattern) => [...xml.matchAll(pattern)].map((match) => match[1]);
const elements = (xml, name) => xml.match(new RegExp(`<w:${name}[ >].*?</w:${name}>`, 'gs')) ?? [];
const textOf = (xml) =>
  all(xml.replaceAll('<w:tab/>', '<w:t>|</w:t>'), /<w:t(?: [^>]*)?>([^<]*)/g)
    .join('')
    .replace(/\s+/g, ' ');
const styled = (xml, id) => elements(xml, 'p').filter((each) => each.includes(`<w:pStyle w:val="${id}"/>`));
const styleOf = (styles, id) => elements(styles, 'style').find((each) => each.includes(`w:styleId="${id}"`));
const gridOf = (table) => elements(table, 'tr').map((row) => elements(row, 'tc').map(textOf));

describe('a full report', async () => {
  const { body, styles, part } = await open(
    documentOf([
      { kind: 'heading', text: 'Cơ cấu' },
      { kind: 'paragraph', text: 'Φ⁻¹ có một dấu mà Arial không có.' },
      tableBlock(),
      tableBlock({ caption: 'Nguồn vốn' }),
      { kind: 'list', items: [{ label: 'Rủi ro', tone: 'bad', text: 'Nợ tăng.' }] },
    ]),
  );

  it('is A4, in Arial, and marked as Vietnamese', () => {
    expect(body.match(/<w:pgSz w:w="11906" w:h="16838"/g)).toHaveLength(3);
    expect(elements(styles, 'docDefaults')[0]).toMatch(/w:ascii="Arial".*<w:lang w:val="vi-VN"/);
  });

  it('uses Word’s own styles, which number the sections and keep a title with what follows', () => {
    expect(styled(body, 'Title').map(textOf)).toEqual(['Báo cáo']);
    expect(styled(body, 'Heading1').map(textOf)).toEqual(['Khái quát', 'Nguồn']);
    expect(styleOf(styles, 'Heading1')).toMatch(/w:val="heading 1".*<w:keepNext\/>.*<w:numId w:val="\d+"/);
    expect(styleOf(styles, 'Heading2')).toMatch(/w:val="heading 2".*<w:keepNext\/>/);
    expect(styleOf(styles, 'Caption')).toMatch(/w:val="caption".*<w:keepNext\/>/);
    expect(styleOf(styles, 'ListBullet')).toMatch(/<w:numId w:val="\d+"/);
    expect(styled(body, 'ListBullet').map(textOf)).toEqual(['Rủi ro: Nợ tăng.']);
  });

  it('numbers its captions with fields', () => {
    expect(styled(body, 'Caption').map(textOf)).toEqual([
      'Bảng 1. Tài sản Đơn vị: triệu đồng',
      'Bảng 2. Nguồn vốn Đơn vị: triệu đồng',
    ]);
    expect(body.match(/SEQ Bảng/g)).toHaveLength(2);
  });

  it('opens with its contents filled and linked, and asks nothing about fields', () => {
    const [contents] = elements(body, 'sdt');
    // After the cover and the contents; the sources then have a page of their own.
    expect(elements(contents, 'hyperlink').map(textOf)).toEqual(['1.|Khái quát|3', 'Cơ cấu|3', '2.|Nguồn|4']);
    expect(all(contents, /w:anchor="(\w+)"/g)).toEqual(all(body, /<w:bookmarkStart [^>]*w:name="(\w+)"/g));
    expect(body + part('word/settings.xml')).not.toMatch(/w:dirty="(true|1)"|updateFields/);
  });

  it('names the report above each page and numbers it below', () => {
    expect(textOf(part('word/header1.xml'))).toBe('Công ty Thử Nghiệm|Báo cáo · Năm 2025');
    expect(part('word/footer1.xml')).toMatch(/>PAGE<.*>NUMPAGES</);
  });
});

it('gives a brief report a masthead, and its sources in small print', async () => {
  const { body, styles } = await open(
    documentOf([tableBlock()], { layout: 'brief', locale: 'en', issuer: { name: 'Ban Tài chính', logo } }),
  );
  expect(textOf(body)).toMatch(
    /^ Ban Tài chínhBáo cáoCông ty Thử Nghiệm · Năm 2025Phạm vi: Báo cáo riêngKhái quát/,
  );
  expect(body).toContain('descr="Ban Tài chính"');
  expect(body).not.toMatch(/<w:sdt>|pageBreakBefore|SEQ/);
  expect(styled(body, 'SmallPrint').map(textOf)).toEqual(['Từ tệp.']);
  expect(styles).toContain('<w:lang w:val="en-GB"');
});

describe('a table', () => {
  it('repeats both rows of a grouped header, splits no row, and keeps its notes below it', async () => {
    const { body } = await open(
      documentOf([
        tableBlock({
          columns: [
            { label: '2025' },
            { label: 'Số tiền', group: 'So với 2024' },
            { label: '%', group: 'So với 2024' },
          ],
          rows: [
            { label: 'Ngắn hạn', cells: [] },
            {
              label: 'Tiền',
              code: '110',
              cells: [
                { text: '10', isEstimate: true },
                { text: '+10', verdict: 'favourable' },
                { text: '–', notes: ['Kỳ gốc bằng 0'] },
              ],
            },
          ],
        }),
      ]),
    );
    const [table] = elements(body, 'tbl');
    expect(gridOf(table)).toEqual([
      ['Chỉ tiêu', '2025', 'So với 2024'],
      ['', '', 'Số tiền', '%'],
      ['Ngắn hạn'],
      ['Tiền (110)', '≈ 10', '+10 ✓', '1 –'],
    ]);
    expect(all(table, /<w:gridSpan w:val="(\d)"/g)).toEqual(['2', '4']);
    const having = (tag) => elements(table, 'tr').map((row) => row.includes(`<w:${tag}/>`));
    expect(having('tblHeader')).toEqual([true, true, false, false]);
    expect([...having('cantSplit'), ...having('keepNext')]).not.toContain(false);
    expect(styled(body, 'TableNote').map(textOf)).toEqual(['≈ Ước tính ✓ Thuận lợi', '1 Kỳ gốc bằng 0']);
  });

  it('may break between pages when long, but not within three rows of an end', async () => {
    const rows = Array.from({ length: 20 }, (_, at) => ({ label: `${at + 1}`, cells: cells('1') }));
    const { body } = await open(documentOf([tableBlock({ rows })]));
    const kept = elements(body, 'tr').filter((row) => row.includes('<w:keepNext/>'));
    expect(kept.map((row) => textOf(elements(row, 'tc')[0]))).toEqual(['Chỉ tiêu', '1', '2', '18', '19']);
  });

  it('lets a row split that may be taller than a page', async () => {
    const rows = ['bctc.xlsx', 'bctc.xlsx, '.repeat(300)].map((text) => ({
      label: 'Tệp',
      cells: cells(text),
    }));
    const { body } = await open(documentOf([{ ...tableBlock({ rows }), isWords: true }]));
    expect(elements(body, 'tr').map((row) => row.includes('<w:cantSplit/>'))).toEqual([true, true, false]);
  });

  it('continues below when too wide, with every figure inside the margins', async () => {
    const figures = Array.from({ length: 12 }, (_, at) => `${at + 10}.000.000.000.000`);
    const { body } = await open(
      documentOf([
        tableBlock({
          columns: figures.map((_, at) => ({ label: `T${at + 1}` })),
          rows: [{ label: 'Tiền', cells: cells(...figures) }],
        }),
      ]),
    );
    const tables = elements(body, 'tbl');
    expect(tables.flatMap((table) => gridOf(table)[1].slice(1))).toEqual(figures);
    expect(textOf(styled(body, 'Caption')[1])).toBe('Tài sản (tiếp theo) Đơn vị: triệu đồng');
    for (const table of tables) {
      const width = all(table, /<w:gridCol w:w="(\d+)"/g).reduce((total, each) => total + Number(each), 0);
      expect(Math.abs(width - TEXT_WIDTH)).toBeLessThan(10);
    }
  });
});

it('has each chart as SVG and as PNG, with its figures in words', async () => {
  const { body, files, part } = await open(
    documentOf([tiles('Tiền'), { kind: 'charts', charts: [chart('Doanh thu'), chart('Lợi nhuận')] }]),
  );
  const targetOf = (id) =>
    `word/${part('word/_rels/document.xml.rels').match(`Id="${id}"[^>]*Target="([^"]+)"`)[1]}`;
  const [svgs, pngs] = [/<asvg:svgBlip [^>]*r:embed="(\w+)"/g, /<a:blip [^>]*r:embed="(\w+)"/g].map(
    (pattern) => all(body, pattern).map(targetOf),
  );
  expect(svgs.map(part)).toEqual(Array(2).fill(expect.stringMatching(/font-family="Arial.*>2025</)));
  expect(pngs.map((name) => files.get(name).toString('latin1', 1, 4))).toEqual(['PNG', 'PNG']);
  expect(all(body, /<wp:docPr [^>]*descr="([^"]*)"/g)).toEqual([
    'Doanh thu – 2024: 8; 2025: 10.',
    'Lợi nhuận – 2024: 8; 2025: 10.',
  ]);
  // Word would make one table of the tiles and the charts.
  expect(body).not.toContain('</w:tbl><w:tbl>');
});

it('keeps what users wrote as text, without the characters that XML forbids', async () => {
  const text = 'A&B </w:t><b>\u0000\u0008\uFFFF\uD800 😀 Vie\u0323\u0302t {sections-0}\n$&';
  const { files, body } = await open(
    documentOf([], {
      title: text,
      company: text,
      author: text,
      issuer: { name: text, logo },
      details: [{ label: text, value: text }],
      sections: [
        {
          id: 'worksheet-1',
          title: text,
          commentary: [text, 'CURRENT'],
          blocks: [
            tiles(text),
            tableBlock({
              caption: text,
              corner: text,
              rows: [{ label: text, hint: text, cells: [{ text, notes: [text] }] }],
            }),
            { kind: 'charts', charts: [chart(text)] },
          ],
        },
      ],
    }),
  );
  expect(styled(body, 'BodyText').map(textOf)).toEqual([
    'A&amp;B &lt;/w:t&gt;&lt;b&gt; 😀 Việt {sections-0} $&amp;',
    'CURRENT',
  ]);
  for (const [name, bytes] of files) {
    if (!/\.(xml|svg|rels)$/.test(name)) continue;
    expect(bytes.toString(), name).not.toMatch(/[^\P{Cc}\r\n]|[\uFFFD\uFFFF]|<b>|A&B/u);
  }
});

it('writes a whole analysis with defined styles, unique ids and a page for every heading', async () => {
  const { document } = await reportOf('loss-negative-equity');
  const { body, styles } = await open(document);
  const defined = all(styles, /w:styleId="(\w+)"/g);
  expect(defined).toEqual(
    expect.arrayContaining([...new Set(all(body, /<w:(?:p|r|tbl)Style w:val="(\w+)"/g))]),
  );
  const pictures = all(body, /<wp:docPr id="(\d+)"/g);
  expect(pictures).toHaveLength(
    document.sections.flatMap(({ blocks }) => blocks.flatMap(({ charts = [] }) => charts)).length,
  );
  for (const ids of [defined, pictures, all(body, /<w:bookmarkStart [^>]*w:id="(\d+)"/g)])
    expect(new Set(ids).size).toBe(ids.length);
  const entries = styled(body, 'TOC1').map(textOf);
  expect(entries).toEqual(
    document.sections.map(({ title }, at) => expect.stringMatching(`^${at + 1}\\.\\|${title}\\|\\d+$`)),
  );
});
