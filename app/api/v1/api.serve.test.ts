import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CANDOI, scratchFolder, startServe } from '../../../test/candoi-process';
import { BALANCE_SHEET, INCOME_STATEMENT, RESTATED_INCOME } from '../../../test/statements';

function commandIn(folder) {
  return (args, input) => {
    const env = { ...process.env, DATABASE_URL: '', CANDOI_DATA_DIR: folder };
    const { status, stdout } = spawnSync(process.execPath, [CANDOI, ...args, '--json'], {
      env,
      input,
      encoding: 'utf8',
    });
    return { status, ...JSON.parse(stdout) };
  };
}

test('an operator adds a user and a token, and a script uploads statements and reads the report', async () => {
  const folder = scratchFolder();
  const candoi = commandIn(folder);
  const addUser = (email, password) =>
    candoi(['user', 'add', '--email', email, '--workspace', 'Script'], password);

  // Before the server has ever run, and then beside it.
  expect(addUser('one@example.test', 'a long password\n').status).toBe(0);
  const { url } = await startServe({ CANDOI_DATA_DIR: folder }).answer;
  expect(addUser('one@example.test', 'a long password')).toMatchObject({ status: 2, refused: 'email' });
  expect(addUser('two@example.test', 'short')).toMatchObject({ status: 2, refused: 'password' });
  expect(candoi(['token', 'add', '--email', 'two@example.test'])).toMatchObject({
    status: 2,
    refused: 'email',
  });
  expect(addUser('two@example.test', 'iloveyou')).toMatchObject({ status: 2, refused: 'password' });
  const reset = (password, ...more) =>
    candoi(['user', 'reset', '--email', 'one@example.test', ...more], password);
  expect(reset('')).toMatchObject({ status: 2, refused: 'password' });
  expect(reset('', '--second-factor')).toMatchObject({
    status: 0,
    passwordReset: false,
    secondFactorCleared: true,
  });
  expect(reset('correct horse battery\n')).toMatchObject({ status: 0, passwordReset: true });
  const tokenFor = (workspace) =>
    candoi(['token', 'add', '--email', 'one@example.test', '--workspace', workspace]);
  expect(tokenFor('Other')).toMatchObject({ status: 2, refused: 'workspace' });
  expect(tokenFor('Script').status).toBe(0);
  const { token } = candoi(['token', 'add', '--email', 'One@example.test']);
  const readOnly = candoi(['token', 'add', '--email', 'one@example.test', '--read-only']).token;

  async function call(route, body, bearer = token) {
    const response = await fetch(`${url}/api/v1/${route}?lang=en`, {
      method: body ? 'POST' : 'GET',
      body,
      headers: { Authorization: `Bearer ${bearer}` },
    });
    return { status: response.status, ...(await response.json()) };
  }
  const { id } = await call('companies', '{"name":"Scripted"}');
  expect(await call('companies', '{"name":"No"}', readOnly)).toMatchObject({ status: 403 });
  expect(await call('companies', '{"name":" "}')).toMatchObject({ status: 422, refused: 'name' });
  const report = () => call(`companies/${id}/report`, undefined, readOnly);
  expect(await report()).toMatchObject({ status: 422, refused: 'noStatements' });

  function upload(files, fields = {}) {
    const form = new FormData();
    for (const [name, text] of Object.entries(files)) form.append('file', new File([text], name));
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    return call(`companies/${id}/uploads`, form);
  }
  const files = { 'balance.csv': BALANCE_SHEET, 'income.csv': INCOME_STATEMENT };
  const first = await upload(files);
  expect(first).toMatchObject({ status: 201, warnings: [] });
  expect(await upload(files)).toMatchObject({ status: 201, id: first.id });

  const written = Object.entries(files).map(([name, text]) => {
    writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  });
  const served = await report();
  expect(served.metrics.roe['2025']).toBe('0.2');
  expect(served).toEqual({ ...candoi(['analyze', ...written]), status: 200 });

  const explained = await fetch(`${url}/api/v1/companies/${id}/explanation?metric=roe&period=2025`, {
    headers: { Authorization: `Bearer ${readOnly}` },
  });
  const printed = JSON.stringify(candoi(['explain', 'roe', '2025', ...written])).replaceAll(`${folder}/`, '');
  expect({ ...(await explained.json()), status: 0 }).toEqual(JSON.parse(printed));

  // Large enough to pass for dong, which the command line would assume.
  const unitless = {
    'old.csv': 'Chỉ tiêu,Mã số,2020\nDoanh thu thuần,10,900000000\nLợi nhuận sau thuế,60,50000000\n',
  };
  expect(await upload(unitless)).toMatchObject({ status: 422, refused: 'unit' });
  expect(await upload(unitless, { unit: '1000' })).toMatchObject({ status: 201 });
  expect((await upload({ 'next.csv': RESTATED_INCOME })).warnings).toEqual([
    expect.stringContaining('The new one is used'),
  ]);
  const short =
    'Đơn vị tính: triệu đồng\nChỉ tiêu,Mã số,2025\nDoanh thu thuần,10,1300\nLợi nhuận sau thuế,60,9\n';
  expect((await upload({ 'short.csv': short })).warnings).toEqual([expect.stringContaining('stays in use')]);
  expect((await report()).lines.netProfit).toMatchObject({ 2020: '50000000000', 2025: '112000000' });

  // Some of these never reach the handler, and Next would answer the others with a page.
  for (const [method, route, headers, status] of [
    ['GET', '', {}, 404],
    ['GET', '/no/such/route', {}, 404],
    ['PUT', '/companies', {}, 405],
    ['PROPFIND', '/companies', {}, 405],
    ['POST', '/companies', { Origin: 'null' }, 403],
  ]) {
    const response = await fetch(`${url}/api/v1${route}`, { method, headers });
    expect(response.headers.get('Content-Type')).toBe('application/problem+json');
    expect(await response.json()).toMatchObject({ status, instance: `/api/v1${route}` });
  }
}, 180_000);
