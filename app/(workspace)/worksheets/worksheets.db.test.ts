import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  outcomeOf,
  STATEMENTS,
  upload,
} from '../../../test/web-app';
import { expect, test } from 'vitest';
import { sideBySideModel } from '@/components/worksheets/side-by-side-model';
import { sourceChanges, withNewFigures } from '@/components/worksheets/sources';
import { loadMethod, METHOD_IDS } from '@/lib/core/methods/registry';
import { passCompanyGate, passGate } from '@/lib/server/access/gate';
import { db } from '@/lib/server/db';
import { LONGEST_CONTENTS } from '@/lib/server/worksheets/accept-contents';
import { currentSources, prefillWorksheet } from '@/lib/server/worksheets/company-figures';
import { listWorksheets, MOST_WORKSHEETS, readWorksheet } from '@/lib/server/worksheets/read-worksheets';
import { exampleOf } from '@/lib/worksheets/start';
import { contentsOf, sheetOf } from '@/lib/worksheets/typed';
import { wordingOf } from '@/lib/worksheets/wording';
import { wordsOf } from '@/lib/worksheets/words';
import { shareWith } from '../../../test/access/world';
import { RESTATED_INCOME } from '../../../test/statements';
import { GET as exportAccount } from '../account/export/route';
import { applyRateAction } from '../companies/[id]/worksheets/actions';
import { addDemoCompanyAction } from '../companies/actions';
import {
  addWorksheetAction,
  changeWorksheetAction,
  deleteWorksheetAction,
  renameWorksheetAction,
} from './actions';

const project = (input = {}, rest = {}) => ({
  unit: 'million',
  input: { cashFlows: ['-100', '121'], discountRate: '0.1', ...input },
  sources: {},
  examples: [],
  ...rest,
});

const as = (user, action, input) => {
  actAs(user);
  return outcomeOf(() => action({ workspace: user.workspaceId, ...input }));
};

/** The new worksheet's id, or the code of the refusal. */
async function add(user, { contents = project(), ...fields } = {}) {
  const json = typeof contents === 'string' ? contents : JSON.stringify(contents);
  const outcome = await as(user, addWorksheetAction, {
    method: 'project-appraisal',
    name: 'Kho',
    contents: json,
    ...fields,
  });
  return /saved=([\w-]+)/.exec(outcome)?.[1] ?? outcome;
}

const change = (user, id, revision, contents) =>
  as(user, changeWorksheetAction, { id, revision, contents: JSON.stringify(contents) });

function reader(user, companyId) {
  actAs(user);
  return companyId ? passCompanyGate('company:read', companyId) : passGate('workspace:read');
}

const names = async (user, companyId) =>
  (await listWorksheets(await reader(user, companyId))).worksheets.map(({ name }) => name).sort();

async function newDossier() {
  const owner = await newUser();
  actAs(owner);
  const companyId = await newCompany();
  await upload(companyId, STATEMENTS);
  return { owner, companyId };
}

const altman = async (user, companyId, asked = {}) =>
  prefillWorksheet(await reader(user, companyId), 'altman-z', asked, 'en');

const worksheetEvents = (user) => eventsOf(user, { action: { startsWith: 'worksheet' } });

test('saving, renaming and deleting are logged, and of two saves over one revision only one is stored', async () => {
  const owner = await newUser();
  const id = await add(owner);
  expect(await change(owner, id, 0, project())).toBe('ok');
  const rates = ['0.2', '0.3'];
  const outcomes = await Promise.all(
    rates.map((discountRate) => change(owner, id, 0, project({ discountRate }))),
  );
  expect(outcomes.toSorted()).toEqual(['ok', 'worksheetChanged']);
  expect(await as(owner, renameWorksheetAction, { id, name: ' Kho\0lạnh ' })).toBe('ok');
  expect(await readWorksheet(await reader(owner), id)).toMatchObject({
    name: 'Kho lạnh',
    revision: 1,
    contents: { input: { discountRate: rates[outcomes.indexOf('ok')] } },
  });
  expect(await as(owner, deleteWorksheetAction, { id, isOpen: 'true' })).toBe('/worksheets');
  expect(await change(owner, id, 1, project())).toBe('notFound');
  expect((await worksheetEvents(owner)).map(({ action, subject }) => `${action} ${subject}`)).toEqual([
    'worksheetAdded Kho',
    'worksheetChanged Kho',
    'worksheetRenamed Kho lạnh',
    'worksheetDeleted Kho lạnh',
  ]);
});

test('only bounded, well-formed contents that the method accepts are saved', async () => {
  const owner = await newUser();
  const source = (fields) => ({
    sources: { discountRate: { reference: 'wacc~2025', label: 'WACC', value: '0.1', ...fields } },
  });
  for (const contents of [
    project({ discountRate: null }),
    project({ discountRate: { unreadable: 'abc' } }),
    project({ noInput: '1' }),
    project({}, { unit: 'dollar' }),
    project({}, source({ label: 'a\0b' })),
    project({}, source({ label: '\ud800' })),
    project({}, source({ value: '1e9' })),
    `{"unit":"dong","sources":{},"examples":[],"input":{"cashFlows":${'['.repeat(50_000)}${']'.repeat(50_000)}}}`,
    'no JSON',
  ])
    expect(await add(owner, { contents })).toBe('worksheetRefused');
  expect(await add(owner, { contents: ' '.repeat(LONGEST_CONTENTS + 1) })).toBe('worksheetTooLarge');
  for (const fields of [{ name: ' ' }, { method: 'constructor' }, { period: '2025-Q1' }])
    expect(await add(owner, fields)).toBe('invalid');
  expect(await names(owner)).toEqual([]);

  const id = await add(owner, { contents: project({}, source()), period: '2025' });
  expect(await change(owner, id, 0, project({ cashFlows: [] }))).toBe('worksheetRefused');
  const stored = await readWorksheet(await reader(owner), id);
  expect([stored.contents, stored.period]).toEqual([project(), null]);

  const data = {
    workspaceId: owner.workspaceId,
    method: 'project-appraisal',
    name: 'Kho',
    contents: project(),
  };
  await db.worksheet.createMany({ data: Array(MOST_WORKSHEETS - 1).fill(data) });
  expect(await add(owner)).toBe('tooManyWorksheets');
});

test('a limited member reaches the worksheets of their companies, and their own without one', async () => {
  const { owner, companyId } = await newDossier();
  const otherId = await newCompany({ name: 'Công ty Khác' });
  const limited = await newMember(owner, 'analyst', [companyId]);
  await add(owner, { name: 'theirs', companyId });
  const beyond = [
    await add(owner, { name: 'other', companyId: otherId }),
    await add(owner, { name: 'loose' }),
  ];
  const own = await add(limited, { name: 'own' });
  await change(owner, own, 0, project({ discountRate: '0.2' }));

  expect(await names(limited)).toEqual(['own', 'theirs']);
  expect(await names(owner, companyId)).toEqual(['theirs']);
  expect(await names(await newMember(owner, 'viewer'))).toEqual(['loose', 'other', 'own', 'theirs']);
  expect(await add(limited, { companyId: otherId })).toBe('notFound');
  for (const id of [...beyond, 'x']) {
    expect(await change(limited, id, 0, project())).toBe('notFound');
    expect(await as(limited, renameWorksheetAction, { id, name: 'Mine' })).toBe('notFound');
    expect(await as(limited, deleteWorksheetAction, { id })).toBe('notFound');
  }
  await db.company.update({ where: { id: otherId }, data: { deletedAt: new Date() } });
  expect(await names(owner)).toEqual(['loose', 'own', 'theirs']);
});

test('a lender prefills within the grant and saves at home, unseen by the borrower, while the share lasts', async () => {
  const { owner, companyId } = await newDossier();
  const lender = await newUser();
  const share = await shareWith(lender, companyId, { periods: ['2024'] });
  const borrowers = await add(owner, { name: 'borrower', companyId });
  const { filled, periods } = await altman(lender, companyId, { period: '2025' });
  expect([periods, filled.contents.input.totalAssets]).toEqual([['2024'], '0.9']);

  const sources = { discountRate: { reference: 'netRevenue~2025', label: 'Revenue', value: '1' } };
  const id = await add(lender, {
    name: 'lender',
    companyId,
    scope: filled.scope,
    contents: project({}, { sources }),
  });
  const access = await reader(lender, companyId);
  expect(await currentSources(access, await readWorksheet(access, id), 'en')).toEqual({
    'netRevenue~2025': null,
  });
  expect([await names(lender), await names(lender, companyId)]).toEqual([['lender'], ['lender']]);
  expect([await names(owner), await names(owner, companyId)]).toEqual([['borrower'], ['borrower']]);
  expect(await change(lender, borrowers, 0, project())).toBe('notFound');
  expect(await change(owner, id, 0, project())).toBe('notFound');
  expect(await add(lender, { companyId, workspace: owner.workspaceId })).toBe('notFound');
  expect(await add(await newMember(lender, 'viewer'), { companyId })).toBe('forbidden');
  expect(await worksheetEvents(owner)).toMatchObject([{ subject: 'borrower' }]);
  expect(await worksheetEvents(lender)).toMatchObject([{ subject: 'lender', companyId }]);

  const exported = async () => (actAs(lender), (await (await exportAccount()).json()).worksheets);
  expect(await exported()).toMatchObject([{ name: 'lender', company: 'Công ty Thử' }]);
  await db.share.update({ where: { id: share.id }, data: { revokedAt: new Date() } });
  expect(await names(lender)).toEqual([]);
  expect(await change(lender, id, 0, project())).toBe('notFound');
  expect(await exported()).toMatchObject([{ name: null, company: null }]);
});

test('a saved worksheet lists the figures that were restated, and takes them unless overridden', async () => {
  const { owner, companyId } = await newDossier();
  const { contents, period, scope } = (await altman(owner, companyId)).filled;
  expect([period, contents.input.profitBeforeTax]).toEqual(['2025', '0.15']);
  expect((await altman(owner, companyId, { period: '2024' })).filled.contents.input.profitBeforeTax).toBe(
    '0.1',
  );
  const input = { ...contents.input, retainedEarnings: '0.1' };
  const id = await add(owner, {
    method: 'altman-z',
    companyId,
    period,
    scope,
    contents: { ...contents, input },
  });

  const method = await loadMethod('altman-z');
  const wording = wordingOf(method, wordsOf('altman-z', 'en'), 'billion');
  const access = await reader(owner, companyId);
  const saved = await readWorksheet(access, id);
  expect(
    sourceChanges(method.input, saved.contents, await currentSources(access, saved, 'en'), wording),
  ).toEqual([]);

  await upload(companyId, { 'restated.csv': RESTATED_INCOME });
  const current = await currentSources(access, saved, 'en');
  expect(sourceChanges(method.input, saved.contents, current, wording)).toMatchObject([
    { before: '0.15 billion dong', after: '0.14 billion dong', isOverridden: false },
  ]);
  const taking = (profitBeforeTax, now = current) =>
    withNewFigures(method.input, { ...saved.contents, input: { ...input, profitBeforeTax } }, now, 'vi');
  expect(taking('0.15').input).toMatchObject({
    profitBeforeTax: '0.14',
    retainedEarnings: '0.1',
    netRevenue: '1.2',
  });
  expect(taking('0.2')).toMatchObject({
    input: { profitBeforeTax: '0.2' },
    sources: { profitBeforeTax: { value: '140000000' } },
  });
  const gone = taking('0.15', { 'profitBeforeTax~2025': null });
  expect([gone.input.profitBeforeTax, gone.sources.profitBeforeTax]).toEqual(['0.15', undefined]);

  const otherScope = { ...saved, scope: scope === 'separate' ? 'consolidated' : 'separate' };
  expect(new Set(Object.values(await currentSources(access, otherScope, 'en')))).toEqual(new Set([null]));
});

test('an applied cost of equity replaces the CAPM inputs, and a cost of debt leaves them', async () => {
  const { companyId: id } = await newDossier();
  const capm = { riskFreeRate: '0.04', beta: '1', marketPremium: '0.08' };
  await db.company.update({ where: { id }, data: { settings: { costOfEquity: '0.12', capm } } });
  const applied = async (setting, value) => {
    await applyRateAction(id, { setting, value });
    return (await db.company.findUnique({ where: { id } })).settings;
  };
  expect(await applied('costOfDebt', '0.09')).toMatchObject({
    costOfDebt: '0.09',
    costOfEquity: '0.12',
    capm,
  });
  for (const value of ['1', '-0.1', ''])
    expect((await applied('costOfEquity', value)).costOfEquity).toBe('0.12');
  expect(await applied('costOfEquity', '0.145')).toMatchObject({ costOfEquity: '0.145', capm: null });
});

test('side by side, the same sum in another unit is no difference, and each column states its unit', async () => {
  const sides = [
    { name: 'A', contents: project() },
    { name: 'B', contents: project({ cashFlows: ['-0.1', '0.132', '0.0121'] }, { unit: 'billion' }) },
  ];
  const model = sideBySideModel(
    await loadMethod('project-appraisal'),
    wordsOf('project-appraisal', 'en'),
    sides,
  );
  const texts = ({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text));
  expect(model.differences.columns).toEqual([{ label: 'A (million dong)' }, { label: 'B (billion dong)' }]);
  expect(texts(model.differences)).toEqual([
    ['121', '0.132'],
    ['–', '0.0121'],
  ]);
  // NPV at 10%: −100 + 110, and −0.1 + 0.12 + 0.01.
  const pairs = model.results.flatMap(({ parts }) => texts(parts[0].table)).map((cells) => cells.map(Number));
  expect(pairs).toContainEqual([10, 0.03]);
});

test('every method’s example can be saved and compared, and its prefill is found again unchanged', async () => {
  const owner = await newUser();
  actAs(owner);
  const companyId = (await outcomeOf(() => addDemoCompanyAction({}))).split('/')[2];
  const access = await reader(owner, companyId);
  for (const id of METHOD_IDS) {
    const [method, words] = [await loadMethod(id), wordsOf(id, 'en')];
    const example = contentsOf(method.input, sheetOf(method.input, exampleOf(method, words), 'en'), 'en');
    const filled = (await prefillWorksheet(access, id, {}, 'en'))?.filled ?? { contents: example };
    const { sources } = filled.contents;
    const savedId = await add(owner, {
      method: id,
      companyId,
      scope: filled.scope,
      contents: { ...example, sources },
    });
    expect(savedId, id).not.toBe('worksheetRefused');
    const saved = await readWorksheet(access, savedId);
    const current = await currentSources(access, saved, 'en');
    for (const source of Object.values(sources)) expect(current[source.reference], id).toEqual(source);
    const empty = { ...saved, contents: { ...example, input: {} } };
    expect(sideBySideModel(method, words, [saved, empty]).differences.rows, id).not.toEqual([]);
  }
}, 120_000);
