import { newMember, newUser } from '../../../test/web-app';
import { beforeAll, describe, expect, test } from 'vitest';
import { GET as health } from '../../../app/api/health/route';
import { apiOf, callApi, described, describedBody, filesForm } from '../../../test/api';
import { OPERATIONS } from './operations';

let api, company;
beforeAll(async () => {
  api = await apiOf(await newUser());
  company = `/companies/${(await api.post('/companies', { name: 'Công ty Thử' })).id}`;
});

test('openapi.json describes every operation once, in either language', async () => {
  const listed = ({ paths }) =>
    Object.entries(paths).flatMap(([path, byMethod]) =>
      Object.entries(byMethod).map(([verb, { operationId, summary }]) => ({
        route: `${verb.toUpperCase()} ${path}`,
        operationId,
        summary,
      })),
    );
  const [en, vi] = [listed(described), listed((await callApi(null, 'GET', '/openapi.json?lang=vi')).body)];
  expect(en.map(({ route }) => route).sort()).toEqual(
    ['GET /api/health', ...OPERATIONS.map(({ method, path }) => `${method} /api/v1${path}`)].sort(),
  );
  expect(new Set(en.map(({ operationId }) => operationId)).size).toBe(en.length);
  expect(en.filter(({ summary }, at) => !summary || summary === vi[at].summary)).toEqual([]);
});

test('the health check answers as it is described', async () => {
  expect(await describedBody('GET', 'http://localhost/api/health', await health())).toEqual({ status: 'ok' });
});

describe('a problem names its place', () => {
  test('an unknown path, and a method that a path does not take', async () => {
    expect(await api.problem('GET', '/company')).toMatchObject({
      status: 404,
      refused: 'unknownPath',
      instance: '/api/v1/company',
    });
    const { status, headers } = await api.send('GET', `${company}/uploads/preview`);
    expect([status, headers.get('Allow')]).toEqual([405, 'POST']);
  });

  test('a missing token, in Vietnamese by default', async () => {
    const { headers, body } = await callApi(null, 'GET', '/companies');
    expect(headers.get('WWW-Authenticate')).toBe('Bearer');
    expect(body).toMatchObject({
      status: 401,
      title: 'Unauthorized',
      detail: expect.stringContaining('mã truy cập'),
    });
  });

  test.each([
    ['/companies/x/plans/x', 'id'],
    ['/methods/x', 'method'],
    ['/plans/x', 'planId'],
    ['/uploads/x', 'uploadId'],
    ['/publications/x/files/pdf', 'publicationId'],
    ['/publications/x/files/exe', 'format'],
  ])('the record that %s lacks', async (path, parameter) => {
    const problem = await api.problem('GET', /^\/(companies|methods)/.test(path) ? path : company + path);
    expect(problem).toMatchObject({ status: 404, refused: 'notFound', errors: [{ parameter }] });
  });

  test.each([
    ['{\n  "name": "A",\n}', 'line 3, column 1'],
    ['', 'not complete JSON'],
    [Buffer.from('{"name":"C\xf4ng ty"}', 'latin1'), 'UTF-8'],
  ])('a malformed body: %#', async (body, words) => {
    expect(await api.problem('POST', '/companies', body)).toMatchObject({
      status: 422,
      refused: 'malformedBody',
      errors: [{ pointer: '#', detail: expect.stringContaining(words) }],
    });
  });

  test('a body that is far too long or too deep', async () => {
    expect(await api.problem('POST', '/companies', { name: 'x'.repeat(2 ** 21) })).toMatchObject({
      status: 422,
      refused: 'bodyTooLarge',
      errors: [{ pointer: '#', detail: expect.stringContaining('2 MB') }],
    });
    const nested = '['.repeat(100_000) + ']'.repeat(100_000);
    expect(await api.problem('POST', '/worksheets', `{"method":${nested}}`)).toMatchObject({
      status: 422,
      refused: 'method',
    });
  });

  test('the first fifty of a form’s many unknown fields', async () => {
    const form = filesForm({ 'a.csv': 'x' });
    for (let at = 0; at < 30_000; at++) form.append(`field${at}`, '');
    const { refused, errors } = await api.problem('POST', `${company}/uploads`, form);
    expect([refused, errors.length]).toEqual(['field0', 50]);
  });

  test('a view or a commentary that the report would not have', async () => {
    const at = `/companies/${(await api.post('/companies', { name: 'Một quý' })).id}`;
    const csv = 'Đơn vị tính: triệu đồng\nChỉ tiêu,Mã số,Quý 3/2025\nDoanh thu thuần,10,1200\n';
    await api.post(`${at}/uploads`, filesForm({ 'income.csv': csv }));
    expect(await api.problem('POST', `${at}/publications`, { view: 'ytd' })).toMatchObject({
      refused: 'reportPeriodMissing',
    });
    expect((await api.problem('POST', `${at}/publications`, { period: '2025-Q2' })).detail).toContain(
      'for 2025-Q2.',
    );
    const unplaced = { template: 'summary', commentary: { overview: 'Doanh thu tăng.' } };
    expect((await api.problem('POST', `${at}/publications`, unplaced)).errors).toMatchObject([
      { pointer: '#/commentary/overview' },
    ]);
    expect((await api.post(`${at}/publications`, {})).period).toBe('2025-Q3');
  });

  test('every field at fault, unknown ones too', async () => {
    const { refused, errors } = await api.problem('POST', '/companies', {
      fiscalYearStart: 13,
      'a/b': 1,
      taxId: '12',
    });
    expect(refused).toBe('name');
    expect(errors).toEqual([
      { pointer: '#/name', detail: 'This is needed.' },
      { pointer: '#/taxId', detail: 'A tax id has 10, 12 or 13 digits.' },
      { pointer: '#/fiscalYearStart', detail: 'This can be at most 12.' },
      { pointer: '#/a~1b', detail: 'There is no field of this name.' },
    ]);
    expect(await api.problem('POST', '/companies', '[]')).toMatchObject({ refused: 'body' });
    expect(await api.problem('POST', `${company}/uploads`, '{}')).toMatchObject({ refused: 'malformedBody' });
  });

  test.each(['limit=0', 'limit=201', 'limit=x', 'limit=1&limit=2', 'cursor=abc', 'isArchived=1', 'page=2'])(
    'the parameter in ?%s',
    async (query) => {
      const parameter = query.split('=')[0];
      expect(await api.problem('GET', `/companies?${query}`)).toMatchObject({
        status: 422,
        errors: [{ parameter }],
      });
    },
  );
});

describe('companies', () => {
  test('a list neither repeats nor skips while companies come and go', async () => {
    const own = await apiOf(await newUser());
    const ids = {};
    for (const name of 'ABCDE') ids[name] = (await own.post('/companies', { name })).id;
    const namesIn = ({ items }) => items.map(({ name }) => name).join('');
    const first = await own.get('/companies?limit=2');
    await own.post('/companies', { name: 'F' });
    await own.remove(`/companies/${ids.D}`);
    const second = await own.get(`/companies?limit=2&cursor=${first.nextCursor}`);
    const third = await own.get(`/companies?limit=1&cursor=${second.nextCursor}`);
    expect([first, second, third].map(namesIn)).toEqual(['ED', 'CB', 'A']);
    expect(third.nextCursor).toBeNull();
  });

  test('a limited member lists only the named companies', async () => {
    const owner = await newUser();
    const own = await apiOf(owner);
    const [named] = [
      await own.post('/companies', { name: 'A' }),
      await own.post('/companies', { name: 'B' }),
    ];
    const limited = await apiOf(await newMember(owner, 'analyst', [named.id]));
    expect((await limited.get('/companies')).items).toEqual([named]);
  });

  test('a change keeps what it does not name, and never writes over an unseen one', async () => {
    const made = await api.post('/companies', {
      name: 'Dệt may Huế',
      taxId: '0123456789',
      fiscalYearStart: 4,
    });
    const at = `/companies/${made.id}`;
    const changed = await api.patch(at, { taxId: null, revision: made.revision });
    expect(changed).toEqual({ ...made, taxId: null, revision: made.revision + 1 });
    expect(
      await api.problem('PATCH', at, { name: 'X', isArchived: true, revision: made.revision }),
    ).toMatchObject({
      status: 409,
      refused: 'changedMeanwhile',
    });
    expect((await api.get('/companies?search=det hue')).items).toEqual([changed]);
    await api.patch(at, { isArchived: true });
    expect((await api.get('/companies?search=det hue')).items).toEqual([]);
    expect((await api.get('/companies?isArchived=true')).items).toEqual([{ ...changed, isArchived: true }]);
  });
});
