import { expect, it } from 'vitest';
import { reportOptions } from '@/lib/reports/options';
import { doubtAbout, withCommentary } from './draft';

const section = { id: 'results', title: 'Results', commentary: ['Profit was 120.', 'It rose.'], blocks: [] };
const fresh = { options: reportOptions.parse({}), writtenOver: {} };
const edited = withCommentary(fresh, section, 'FY2025', 'A good year.');

it('counts a commentary as rewritten only while it differs from the written one', () => {
  expect(edited.options.commentary).toEqual({ results: 'A good year.' });
  expect(withCommentary(edited, section, 'FY2025', '').options.commentary).toEqual({ results: '' });
  expect(withCommentary(edited, section, 'FY2025')).toEqual(fresh);
  expect(withCommentary(edited, section, 'FY2025', 'Profit was 120.\n\nIt rose.')).toEqual(fresh);
});

it('doubts a commentary whose setting or figures have moved, until it is confirmed', () => {
  const restated = { ...section, commentary: ['Profit was 112.'] };
  expect(doubtAbout(edited, section, 'FY2025')).toBeNull();
  expect(doubtAbout(edited, section, 'FY2024')).toEqual({ cause: 'setting', setting: 'FY2025' });
  expect(doubtAbout(edited, restated, 'FY2025')).toEqual({ cause: 'figures' });
  expect(doubtAbout({ ...edited, writtenOver: {} }, section, 'FY2025')).toEqual({ cause: 'inherited' });
  expect(
    doubtAbout(withCommentary(edited, restated, 'FY2025', 'A good year.'), restated, 'FY2025'),
  ).toBeNull();
});
