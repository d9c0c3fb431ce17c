import { expect, it } from 'vitest';
import { loadMethod, METHOD_IDS } from '../core/methods/registry';
import { shownFigure } from '../export/shown-figure';
import { exampleOf } from './start';
import { wordingOf } from './wording';
import { wordsOf } from './words';
import { inputTables } from './input-tables';

const leavesOf = (raw) => (typeof raw === 'object' && raw ? Object.values(raw).flatMap(leavesOf) : [raw]);

it.each(METHOD_IDS)('lists every number that was given to %s', async (id) => {
  const [method, words] = [await loadMethod(id), wordsOf(id, 'vi')];
  const contents = exampleOf(method, words);
  const tables = inputTables(method.input, contents, wordingOf(method, words, contents.unit), 'Số liệu');
  const listed = tables
    .flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))
    .map(({ text, isText }) => (isText ? Number(text) : shownFigure(text, 'vi')?.value));
  for (const number of leavesOf(contents.input).filter((leaf) => /^-?[\d.]+$/.test(leaf))) {
    expect(listed).toContain(Number(number));
    listed.splice(listed.indexOf(Number(number)), 1);
  }
});
