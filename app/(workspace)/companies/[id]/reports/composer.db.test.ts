import { newDossier, optionsOf } from '@/test/report-world';
import { RESTATED_INCOME } from '@/test/statements';
import { actAs, upload } from '@/test/web-app';
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { findReportLenders, previewReport, publishReportAction, saveReportTemplateAction } from './actions';
import { startOf } from './start';

test('a report is not published over figures that its author has not seen', async () => {
  const { id } = await newDossier();
  const options = optionsOf({ period: '2025' });
  const publish = ({ revision }) => publishReportAction(id, { options: JSON.stringify(options), revision });
  const seen = (await previewReport(id, options)).data;
  await upload(id, { 'restated.csv': RESTATED_INCOME });
  expect((await publish(seen)).error.code).toBe('changedMeanwhile');
  expect((await publish((await previewReport(id, options)).data)).ok).toBe(true);
});

test('a preview of trailing months that end with a year hands that view on', async () => {
  const { id } = await newDossier();
  const { data } = await previewReport(id, optionsOf({ period: '2025', view: 'ttm' }));
  expect(data).toMatchObject({ period: '2025', view: 'ttm' });
});

test('the author learns beforehand what a share lacks', async () => {
  const { id, owner, newLender } = await newDossier();
  await newLender({ periods: ['2025'] });
  actAs(owner);
  expect((await findReportLenders(id, optionsOf())).data).toMatchObject([{ lacking: 'FY2024' }]);
  const narrow = optionsOf({ periods: 1, onlyShownPeriods: true });
  expect((await findReportLenders(id, narrow)).data).toMatchObject([{ lacking: null }]);
});

test('a preview keeps the written commentary, outlives a worksheet, and traces only what a tab would show', async () => {
  const { id } = await newDossier();
  const reportOf = async (given) => (await previewReport(id, optionsOf(given))).data.report;
  const report = await reportOf({ commentary: { summary: 'Mine' }, worksheets: [randomUUID()] });
  expect(report.document.sections.map((section) => section.id)).toEqual(['summary', 'sources']);
  expect(report.document.sections[0].commentary.join()).toContain('up 20.0%');
  expect(JSON.stringify(report)).toContain('"trace"');
  expect(JSON.stringify(await reportOf({ onlyShownPeriods: true }))).not.toContain('"trace"');
});

test('a saved template brings its commentary only to the period that it was written for', async () => {
  const { id, owner, as } = await newDossier();
  const options = JSON.stringify(
    optionsOf({ period: '2024', unit: 'thousand', commentary: { summary: 'Mine' } }),
  );
  const saved = (await saveReportTemplateAction(id, { name: 'Board', options })).data;
  const open = async (query) => (await startOf(await as(owner), { saved, ...query }, 'vi')).options;
  const own = { template: 'summary', language: 'en', unit: 'thousand' };
  expect(await open({ period: '2024', unit: 'billion' })).toMatchObject({
    ...own,
    commentary: { summary: 'Mine' },
  });
  expect((await open({})).commentary).toEqual({});
});
