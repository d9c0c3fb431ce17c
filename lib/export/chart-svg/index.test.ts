import { Resvg } from '@resvg/resvg-js';
import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { COLOURS, STEP_COLOURS } from '../../display/palette';
import { FONT_FILES } from '../fonts';
import { chartSvg } from '.';

const LONG = 'Chi phí nguyên vật liệu trực tiếp của phân xưởng cơ khí chính xác số hai';
const table = { caption: '', corner: '', columns: [], rows: [] };

const seriesOf = (shape, values, name = shape) => ({
  name,
  shape,
  points: values.map((at) => ({ at, text: String(at) })),
});

const chartOf = (series, more = {}) => ({
  title: 'Doanh thu',
  unit: 'tỷ đồng',
  categories: series[0].points.map((_, at) => `T${at + 1}/2025`),
  series,
  table,
  ...more,
});

const step = (label, from, to, kind) => ({ label, text: String(to - from), from, to, kind });
const waterfallOf = (steps, limit) => ({ title: 'Lợi nhuận', unit: 'đồng', steps, limit, table });

function draw(chart, options = {}) {
  const drawn = chartSvg(chart, { width: 400, locale: 'vi', withTitle: true, plotHeight: 200, ...options });
  const root = parseDocument(drawn.svg, { xmlMode: true });
  const all = (name) => DomUtils.getElementsByTagName(name, root);
  // A legend's keys are rounded.
  const bars = (fill) =>
    all('rect')
      .filter(({ attribs }) => attribs.fill === fill && !attribs.rx)
      .map(({ attribs: { x, y, width, height } }) => ({ x: +x, y: +y, width: +width, height: +height }));
  return { ...drawn, all, bars, texts: all('text').map(DomUtils.textContent) };
}

test('bars stand on zero or hang from it, as long as their values', () => {
  // The axis runs from −20 to 60, so one unit is 2.5 high.
  const { bars, texts } = draw(chartOf([seriesOf('bar', [60, null, -20])]));
  const [up, down, ...others] = bars(COLOURS.accent);
  expect([up.height, down.height, others]).toEqual([150, 50, []]);
  expect(down.y).toBe(up.y + up.height);
  expect(texts).toEqual(expect.arrayContaining(['Doanh thu', 'Đơn vị: tỷ đồng', '−20', 'T3/2025']));
});

test('a stack piles gains upwards and losses downwards', () => {
  const { bars } = draw(chartOf([40, -20, 20].map((at) => seriesOf('stack', [at]))));
  const [[first], [loss], [second]] = [COLOURS.accent, COLOURS.accentMid, '#8a94a6'].map(bars);
  expect([first.height, loss.height, second.height]).toEqual([100, 50, 50]);
  expect([loss.y, second.y]).toEqual([first.y + 100, first.y - 50]);
});

test('a missing figure breaks a line, and a lone point is still seen', () => {
  const { all } = draw(chartOf([seriesOf('line', [1, 2, null, 3, null, ...Array(40).fill(4)])]));
  expect(all('path').filter(({ attribs }) => attribs.stroke === COLOURS.accent)).toHaveLength(2);
  expect(all('circle')).toHaveLength(1);
});

test('each step of a waterfall starts where the last one ended', () => {
  const { bars } = draw(waterfallOf([step('2024', 0, 80, 'total'), step('Giá vốn', 80, 60, 'adverse')]));
  const [[total], [fall]] = [bars(STEP_COLOURS.total), bars(STEP_COLOURS.adverse)];
  expect(fall.x + fall.width).toBeCloseTo(total.x + total.width, 1);
  expect(fall.width).toBeCloseTo(total.width / 4, 1);
});

test('numbers and the unit follow the language, and the title is optional', () => {
  const chart = chartOf([seriesOf('line', [4000])]);
  expect(draw(chart).texts).toContain('4.000');
  expect(draw(chart, { locale: 'en' }).texts).toEqual(expect.arrayContaining(['4,000', 'Unit: tỷ đồng']));
  expect(draw(chart, { withTitle: false }).texts).not.toContain('Doanh thu');
});

test('a name stays text', () => {
  const name = '</text><a href="x">&amp;$&';
  const { all, texts } = draw(chartOf([seriesOf('bar', [1])], { title: `${name}\u0000`, unit: name }));
  expect(all('a')).toEqual([]);
  expect(texts.slice(0, 2)).toEqual([name, `Đơn vị: ${name}`]);
});

const wave = (count) => Array.from({ length: count }, (_, at) => Math.round(Math.sin(at) * 1e6));
const named = (count) => ({
  categories: Array.from({ length: count }, (_, at) => `${LONG} ${at}`),
  showsEveryCategory: true,
});

const CROWDED = {
  'no category': chartOf([seriesOf('bar', [])]),
  'one point': chartOf([seriesOf('line', [0])], named(1)),
  '120 months': chartOf([seriesOf('bar', wave(120)), seriesOf('line', wave(120), LONG)]),
  'long names': chartOf([seriesOf('bar', wave(6), LONG), seriesOf('marker', wave(6))], {
    ...named(6),
    title: LONG,
  }),
  'a waterfall in dong': waterfallOf(
    [step(LONG, 0, 9e13, 'total'), step('W'.repeat(60), 9e13, -4e13, 'adverse')],
    {
      name: LONG,
      at: 1e14,
    },
  ),
  'marks in one place': {
    title: 'Hòa vốn',
    x: LONG,
    y: LONG,
    curves: [{ name: LONG, shape: 'area', points: [0, 1e12].map((x) => ({ x, y: x })) }],
    marks: [
      ...Array.from({ length: 6 }, (_, at) => ({ name: `Phương án ${at}`, x: 1e12, y: 1e12 })),
      { name: LONG, x: 0 },
    ],
    table,
  },
};

/** Where the real font puts the ink of each text. */
function inkOf(svg) {
  const bare = svg.replace(/<(path|rect|circle)[^>]*>/g, '');
  const font = { fontFiles: Object.values(FONT_FILES), loadSystemFonts: false };
  return [...bare.matchAll(/<text.*?<\/text>/g)].map(({ index, 0: text }) => {
    const alone = bare.replace(/<text.*?<\/text>/g, (each, at) => (at === index ? each : ''));
    const { x, y, width, height } = new Resvg(alone, { font }).getBBox();
    return { text, left: x, top: y, right: x + width, bottom: y + height };
  });
}

describe.each(Object.entries(CROWDED))('with %s', (_, chart) => {
  test.each([340, 700])('no label is cut or touches another, %i wide', (width) => {
    const { svg, height } = draw(chart, { width });
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    const boxes = inkOf(svg);
    expect(
      boxes.filter((box) => box.left < -0.5 || box.top < 0 || box.right > width + 0.5 || box.bottom > height),
    ).toEqual([]);
    const touches = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((box) => boxes.some((other) => other !== box && touches(box, other)))).toEqual([]);
  });
});

test('names are all kept, and crowded periods keep the last', () => {
  const words = (name) => draw(CROWDED[name]).texts.join(' ');
  for (const category of named(6).categories) expect(words('long names')).toContain(category);
  for (const { name } of CROWDED['marks in one place'].marks)
    expect(words('marks in one place')).toContain(name);
  expect(words('120 months')).toContain('T120/2025');
});
