import { extractImages } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { readPdf } from '../../../test/read-pdf';
import { reportOf } from '../../../test/reports';
import { catalogue } from '../../i18n/messages';
import { METHOD_IDS } from '../../core/methods/registry';
import { wordsOf } from '../../worksheets/words';
import { writePdf } from '.';
import { MARGIN, PAGE } from './page';

const LOGO =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

const documentOf = (blocks, more = {}) => ({
  version: 1,
  locale: 'vi',
  layout: 'full',
  title: 'Báo cáo',
  company: 'Công ty Thử Nghiệm',
  period: 'Năm 2025',
  details: [],
  issuer: null,
  author: null,
  createdAt: '2026-03-31T03:00:00.000Z',
  sections: [{ id: 'overview', title: 'Khái quát', commentary: [], blocks }],
  ...more,
});

const paragraph = (text) => ({ kind: 'paragraph', text });
const tableOf = (columns, rows, caption = 'Số liệu') => ({
  kind: 'table',
  unit: 'đồng',
  table: { caption, corner: 'Chỉ tiêu', columns, rows },
});
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const read = async (document) => readPdf(await writePdf(document));

/** Without the running header and footer. */
const bodyOf = ({ lines }) =>
  lines
    .filter(({ top }) => top > MARGIN.top && top < PAGE.height - MARGIN.bottom + 2)
    .map(({ text }) => text);
const textOf = (pages) => pages.flatMap(bodyOf).join(' ');
const squeezed = (text) => text.replace(/\s/g, '');

const outsideMargins = (pages) =>
  pages.flatMap(({ words }) =>
    words.filter(({ left, right }) => left < MARGIN.side - 1 || right > PAGE.width - MARGIN.side + 1),
  );

describe('a full report', async () => {
  const issuer = { name: 'Phòng Tài chính', logo: { dataUrl: LOGO, width: 1, height: 1 } };
  const { document } = await reportOf('loss-negative-equity', {}, { issuer, author: 'Kế toán trưởng' });
  const bytes = await writePdf(document);
  const { pdf, pages } = await readPdf(bytes);
  const titles = document.sections.map(({ title }, at) => `${at + 1}. ${title}`);
  const pageOf = (title) => pages.findIndex((page) => bodyOf(page).includes(title)) + 1;

  test('is A4, with nothing outside the margins', () => {
    for (const { width, height } of pages)
      expect([width, height].map((points) => Math.round((points / 72) * 25.4))).toEqual([210, 297]);
    expect(outsideMargins(pages)).toEqual([]);
  });

  test('has a cover, and a number on every other page', () => {
    for (const text of [issuer.name, document.title, document.company, 'Năm 2025', 'Kế toán trưởng'])
      expect(textOf([pages[0]])).toContain(text);
    expect(pages.slice(1).map(({ lines }) => lines.at(-1).text)).toEqual(
      times(pages.length - 1, (at) => `Phòng Tài chính ${at + 2} / ${pages.length}`),
    );
  });

  test('has contents whose numbers, links and bookmarks lead to the sections', async () => {
    expect(bodyOf(pages[1])).toEqual(['Mục lục', ...titles.map((title) => `${title} ${pageOf(title)}`)]);
    const targets = [];
    for (const name of new Set(pages[1].links.map(({ dest }) => dest)))
      targets.push((await pdf.getPageIndex((await pdf.getDestination(name))[0])) + 1);
    expect(targets).toEqual(titles.map(pageOf));
    expect((await pdf.getOutline()).map(({ title }) => title)).toEqual(titles);
  });

  test('ends with its sources on a page of their own', () => {
    expect(bodyOf(pages.at(-1))[0]).toBe(`${titles.length}. Nguồn số liệu, thiết lập và lưu ý`);
  });

  test('prints every figure of every table', () => {
    const text = squeezed(textOf(pages));
    const rows = document.sections.flatMap(({ blocks }) => blocks.flatMap(({ table }) => table?.rows ?? []));
    expect(rows.length).toBeGreaterThan(100);
    for (const { cells } of rows) for (const cell of cells) expect(text).toContain(squeezed(cell.text));
  });

  test('names itself, embeds its fonts, and has no picture but the logo', async () => {
    expect((await pdf.getMetadata()).info).toMatchObject({
      Title: `${document.title} · Công ty Thử Nghiệm · Năm 2025`,
      Author: 'Kế toán trưởng',
      Language: 'vi',
    });
    const source = Buffer.from(bytes).toString('latin1');
    expect(source.match(/\/FontFile2/g)).toHaveLength(2);
    // The logo and its transparency.
    expect(source.match(/\/Subtype \/Image/g)).toHaveLength(2);
    expect(textOf(pages)).toContain('Hình 1. Doanh thu thuần');
  });
});

test.each(['loss-negative-equity', 'quarterly-services'])(
  'the summary of %s has two pages at most',
  async (name) => {
    const { document } = await reportOf(name, { template: 'summary' });
    const { pages } = await read(document);
    expect(pages.length).toBeLessThanOrEqual(2);
    expect(bodyOf(pages[0])[0]).toBe(document.title);
    expect(textOf(pages)).toContain('Nguồn số liệu');
  },
);

test('a summary that runs a little over is set smaller', async () => {
  // About 72 of these fill two pages in the usual type.
  const blocks = times(78, (at) => paragraph(`Dòng ${at}.`));
  const { pages } = await read(documentOf(blocks, { layout: 'brief' }));
  expect([pages.length, bodyOf(pages.at(-1)).at(-1)]).toEqual([2, 'Dòng 77.']);
});

test('the font has every Vietnamese letter, and every sign of the product’s texts', async () => {
  const vowels = [...'aăâeêioôơuưy'].flatMap((vowel) =>
    ['', '\u0300', '\u0301', '\u0303', '\u0309', '\u0323'].map((tone) => (vowel + tone).normalize()),
  );
  const letters = [...vowels, 'đ'].flatMap((letter) => [letter, letter.toUpperCase()]);
  const texts = JSON.stringify([catalogue, METHOD_IDS.map((id) => wordsOf(id, 'vi'))]);
  const all = [...new Set([...letters, ...'≈−Δ→″₫✓⚠', ...texts.replace(/[\s∛ᴺ]|\\./g, '')])].join(' ');
  const { pages } = await read(
    documentOf([paragraph(all), { kind: 'heading', text: all }, paragraph('∛8 x⁻ᴺ')]),
  );
  // PDF.js reads raised and other compatibility characters back as plain ones.
  const plainly = (text) => squeezed(text.normalize('NFKC'));
  expect(plainly(textOf(pages.slice(2)))).toBe(plainly(`1. Khái quát ${all} ${all} ³√8 x^(−N)`));
});

test('a long table repeats its title and both rows of its header, and keeps its footnotes under its last rows', async () => {
  const columns = ['2025', '2024'].map((label) => ({ label, group: 'Thực hiện' }));
  const rows = times(130, (at) => ({
    label: `Dòng ${at}`,
    hint: `Chú ${at}`,
    cells: [{ text: `${at},0`, notes: at === 0 ? ['Chưa kiểm toán.'] : [] }, { text: '1,0' }],
  }));
  const pages = (await read(documentOf([tableOf(columns, rows)]))).pages.slice(3).map(bodyOf);
  expect(pages.length).toBeGreaterThan(2);
  for (const lines of pages) {
    expect(lines.slice(0, 5).join(' | ')).toMatch(
      /^Bảng 1\. Số liệu Đơn vị: đồng \| Thực hiện \| Chỉ tiêu 2025 2024 \| Dòng (\d+) \1,0 1,0 \| Chú \1$/,
    );
  }
  expect(pages.at(-1).slice(-2)).toEqual(['Chú 129', '1 Chưa kiểm toán.']);
});

test('no heading, title or heading row ends a page, wherever it falls', async () => {
  const rows = times(20, (at) =>
    at % 2 ? { label: 'Dòng', cells: [{ text: '1' }] } : { label: 'ĐẦU nhóm', cells: [] },
  );
  // Each section is a line longer than the last, so that the pages end in ever other places.
  const sections = times(36, (at) => ({
    id: `worksheet-${at}`,
    title: 'ĐẦU phần',
    commentary: [],
    blocks: [
      { kind: 'heading', text: 'ĐẦU mục' },
      tableOf([{ label: 'ĐẦU cột' }], rows, 'ĐẦU bảng'),
      { kind: 'heading', text: 'ĐẦU mục' },
      ...times(1 + (at % 12), () => paragraph('Một câu.')),
    ],
  }));
  const pages = (await read(documentOf([], { sections }))).pages.slice(2).map(bodyOf);
  expect(pages.length).toBeGreaterThan(20);
  expect(pages.map((lines) => lines.at(-1)).filter((line) => !/^(Dòng 1|Một câu\.)$/.test(line))).toEqual([]);
});

test('twelve columns of fifteen digits are split, with every figure whole', async () => {
  const figures = times(12, (at) => `(${100 + at}.456.789.012.345)`);
  const row = {
    label: 'Tổng tài sản',
    isBold: true,
    cells: figures.map((text) => ({ text, verdict: 'adverse' })),
  };
  const { pages } = await read(
    documentOf([
      tableOf(
        times(12, (at) => ({ label: `Kỳ ${at}` })),
        [row],
      ),
    ]),
  );
  expect(textOf(pages).match(/\([\d.]{19}\)/g)).toEqual(figures);
  expect(outsideMargins(pages)).toEqual([]);
});

test.each(['full', 'brief'])('users’ text stays text in a %s report, however long', async (layout) => {
  const odd = '<b>&amp; ) Tj \\ {x} =1+1';
  const long = `${odd}\u0000\u202e😀 ${'W'.repeat(110)}`;
  const chart = {
    title: long,
    unit: odd,
    categories: [odd],
    series: [{ name: odd, shape: 'bar', points: [{ at: 1, text: '1' }] }],
  };
  const blocks = [
    paragraph('w'.repeat(6000)),
    { kind: 'charts', charts: [chart, chart] },
    { kind: 'list', items: [{ text: long, label: odd }] },
    {
      kind: 'tiles',
      tiles: [{ label: long, figure: '1', unit: null, comparisons: [{ label: long, text: '1' }] }],
    },
    tableOf([{ label: long }], [{ label: long, cells: [{ text: '9'.repeat(150), notes: [long] }] }], long),
  ];
  const names = { title: long, company: long, issuer: { name: long, logo: null } };
  const { pages } = await read(
    documentOf(blocks, { ...names, layout, details: [{ label: 'Người lập', value: long }] }),
  );
  expect(squeezed(textOf(pages))).toContain(squeezed(odd) + 'W'.repeat(110));
  expect(textOf(pages).match(/w/g)).toHaveLength(6000);
  expect(outsideMargins(pages)).toEqual([]);
});

test('a logo is never read from a file', async () => {
  const issuer = { name: '', logo: { dataUrl: 'package.json', width: 1, height: 1 } };
  await expect(writePdf(documentOf([], { issuer }))).rejects.toThrow(/denied/);
});

test('a transparent logo of few colours keeps its pixels', async () => {
  // Four bits to a pixel: a red one and a clear one.
  const dataUrl =
    'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAABBAMAAAAGDGK5AAAABlBMVEUAAAD/AAAb/40iAAAAAXRSTlMAQObYZgAAAApJREFUeJxjEAAAABIAEaVWx04AAAAASUVORK5CYII=';
  const { pdf } = await read(
    documentOf([], { issuer: { name: '', logo: { dataUrl, width: 2, height: 1 } } }),
  );
  const [{ data }] = await extractImages(pdf, 1);
  expect([...data]).toEqual([255, 0, 0, 255, 255, 255, 255, 255]);
});
