import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { translatorFor } from '../../i18n/translator';
import type { OptionValues } from '../command';
import { command } from '.';

const folder = mkdtempSync(path.join(tmpdir(), 'candoi-analyze-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

async function run(operands: string[], options: OptionValues<typeof command.options> = {}, json = true) {
  const [printed, warned]: [string[], string[]] = [[], []];
  const output = {
    print: (text: string) => void printed.push(text),
    warn: (text: string) => void warned.push(text),
  };
  await command.run({ operands, options, json, locale: 'en', t: translatorFor('en'), ...output });
  return { text: printed.join('\n'), warned, report: json ? JSON.parse(printed[0]!) : null };
}

const actuals = file(
  'actuals.csv',
  'Unit: million VND\nItem,2024,2025\nNet revenue,800,1000\nNet profit,40,90',
);
const unitless = file('unitless.csv', 'Item,2025\nNet revenue,1000');

describe('candoi analyze', () => {
  it('names the answer to give, ready to paste, and takes it', async () => {
    const restated = file("kd'=2025.csv", 'Unit: million VND\nItem,2025\nNet revenue,1100\nNet profit,90');
    await expect(run([actuals, restated])).rejects.toMatchObject({
      refused: 'answer',
      message: expect.stringContaining(
        `--answer 'version@kd'\\''=2025.csv!B3=later' (the choices: later, earlier)`,
      ),
    });
    const { report } = await run([actuals, restated], { answer: ["version@kd'=2025.csv!B3=later"] });
    expect(report.lines.netRevenue['2025']).toBe('1100000000');
    await expect(run([actuals], { answer: ['later'] })).rejects.toMatchObject({ refused: 'answer' });
  });

  it('joins a plan file to the plan in the settings', async () => {
    const plan = file('plan.csv', 'Unit: million VND\nItem,2025\nRevenue,1250');
    const settings = file('settings.json', '{ "plan": { "netProfit": { "2025": "60000000" } } }');
    const { report } = await run([actuals], { plan, settings });
    expect(report.variance['2025']).toMatchObject({
      netRevenue: { plan: { ratio: '0.8' } },
      netProfit: { plan: { ratio: '1.5' } },
    });
    expect(report.warnings).toEqual([]);
  });

  it('prints tables, and the plan that stands beside the actuals', async () => {
    const both = file(
      'both.csv',
      'Unit: million VND\nItem,Actual 2025,Plan 2025\nNet revenue,1000,1250\nNet profit,90,60',
    );
    const { text } = await run([both], {}, false);
    expect(text).toMatch(/^Amounts in million dong/);
    expect(text).toMatch(/Net revenue +1,250 +1,000 +\(250\) +80\.0% +Adverse/);
  });

  it('shows only the latest of forty quarters', async () => {
    const quarters = Array.from({ length: 40 }, (_, at) => `${2016 + Math.floor(at / 4)}-Q${(at % 4) + 1}`);
    const long = file('long.csv', `Unit: VND\nItem,${quarters}\nNet revenue,${quarters.map(() => 500)}`);
    const { text } = await run([long], {}, false);
    expect(text).toMatch(/Income statement +Q4 2024 +Q1 2025 +Q2 2025 +Q3 2025 +Q4 2025\n/);
    expect(text).toContain('all 40');
  });

  it('names the option that would settle a refusal', async () => {
    await expect(run([unitless])).rejects.toMatchObject({
      refused: 'unit',
      message: expect.stringContaining('--unit'),
    });
    expect((await run([unitless], { unit: '1000' })).report.lines.netRevenue).toEqual({ 2025: '1000000' });
  });

  it.each([
    ['noFiles', [], {}],
    ['unreadableFile', [path.join(folder, 'absent.csv')], {}],
    ['unreadableFile', [folder], {}],
    ['settings', [actuals], { settings: file('broken.json', '{') }],
    ['taxRate', [actuals], { settings: file('rate.json', '{ "taxRate": "20" }') }],
    ['plan', [actuals], { plan: file('no-plan.csv', 'Unit: VND\nItem,Actual 2025\nNet revenue,5') }],
  ])('refuses with %s', async (refused, operands, options) => {
    await expect(run(operands, options)).rejects.toMatchObject({ refused });
  });

  it('carries no control character from a file to the terminal', async () => {
    const hostile = file(
      'hostile.csv',
      'Unit: VND\nItem,2025\nNet revenue,9\nNet profit,2\nSundry\u001b[2J\u009b,1',
    );
    const { report, warned } = await run([hostile]);
    expect(report.warnings).toEqual([expect.stringContaining('“Sundry [2J”')]);
    expect(warned.join('')).not.toMatch(/\p{Cc}/u);
  });
});

describe('candoi analyze --view', () => {
  const interim = file(
    'interim.csv',
    'Unit: million VND\nItem,Q1 2024,Q2 2024,Q3 2024,Q4 2024,2024,Q1 2025,Q2 2025,Q4 2025\nNet revenue,100,200,300,400,990,110,230,500\nNet profit,1,2,3,4,10,5,6,7',
  );

  it('works nothing out unless asked', async () => {
    expect((await run([interim])).report.periods).toHaveLength(8);
    await expect(run([interim], { view: 'qtd' })).rejects.toMatchObject({ refused: 'view' });
  });

  it('adds the years to date, and warns of a gap and of a year that is not its quarters', async () => {
    const { report } = await run([interim], { view: 'ytd' });
    expect(report.lines.netRevenue).toMatchObject({
      '2024-YTD09': '600000000',
      2024: '990000000',
      '2025-H1': '340000000',
    });
    expect(report.periods).not.toContain('2025');
    expect(report.warnings).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^2025: no total .* 2025-Q3/),
        expect.stringMatching(/^2024 as filed .* a difference of −10,000,000/),
      ]),
    );
  });

  it('prints the trailing years alone', async () => {
    const { text } = await run([interim], { view: 'ttm' }, false);
    expect(text).toMatch(/2024 +TTM M3 2025 +TTM M6 2025\n/);
    expect(text).toMatch(/Net revenue +990 +1,010 +1,040\n/);
  });
});
