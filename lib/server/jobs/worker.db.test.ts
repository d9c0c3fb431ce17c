import { codeOf, newDossier, optionsOf } from '../../../test/report-world';
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import path from 'node:path';
import { beforeAll, expect, inject, it, onTestFinished, vi } from 'vitest';
import { bundle } from '../../../scripts/bundle.mjs';
import { stillRunning, withDescendants } from '../../../test/candoi-process';
import { query } from '../../../test/postgres';
import { relayTo } from '../../../test/tcp-relay';
import { migrate } from '../../cli/database/migrate';
import { translatorFor } from '../../i18n/translator';
import { db } from '../db';
import { keepHouse } from '../housekeeping';
import { log } from '../log';
import { documentStatus, readDocumentFile, requestDocument } from '../reports/documents';
import { publishReport } from '../reports/publications';
import { daysFromNow } from '../time';
import { finishAttempt, recoverAttempts, takeNextJob } from './attempts';
import { enqueue, openQueue } from './queue';
import { startWorker } from './worker';

const STAND_IN = path.resolve('test/stand-in-renderer.mjs');
const PATIENTLY = { timeout: 50_000, interval: 100 };

/** A database of this file's own, since a worker takes every job that it finds. */
const url = new URL(inject('databaseUrl'));
let dossier;

beforeAll(async () => {
  const name = `jobs_${randomUUID().slice(0, 8)}`;
  await query(url.href, `CREATE DATABASE ${name}`);
  url.pathname = name;
  await migrate(url.href, translatorFor('en'));
  process.env.DATABASE_URL = url.href;
  await bundle('test-worker', { 'test-worker': 'test/worker-process.ts' });
  dossier = await newDossier();
});

const exporter = () => dossier.as(dossier.owner, 'reports:export');
const request = async (title, format = 'pdf') =>
  (await requestDocument(await exporter(), optionsOf({ title }), format)).id;
const rowOf = (id) => db.document.findUnique({ where: { id } });
const until = (id, expected) =>
  vi.waitFor(async () => expect(await rowOf(id)).toMatchObject(expected), PATIENTLY);
const textOf = async (id) =>
  Buffer.from((await readDocumentFile(await exporter(), id)).bytes).toString('latin1');
const jobs = () => query(url.href, 'SELECT id FROM pgboss.job');

function workHere(settings = {}) {
  const worker = startWorker({ entry: STAND_IN, ...settings });
  onTestFinished(worker.stop);
}

function workElsewhere(args = [], databaseUrl = url.href) {
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  const child = fork('dist/test-worker.mjs', args, {
    env,
    execArgv: [],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const ended = once(child, 'exit');
  const kill = (signal) => (child.kill(signal), ended);
  onTestFinished(async () => void (await kill('SIGKILL')));
  return { child, kill };
}

it('finishes a job once after its process was killed in the middle of it', async () => {
  const id = await request('hang');
  const first = workElsewhere([STAND_IN]);
  await until(id, { state: 'running', progress: 40 });
  const processes = withDescendants(first.child.pid);
  await first.kill('SIGKILL');
  expect(await documentStatus(await exporter(), id)).toMatchObject({ state: 'running' });

  workElsewhere();

  await until(id, { state: 'done', progress: 100, attempt: 2, report: null });
  expect(await textOf(id)).toMatch(/^%PDF-/);
  expect(await jobs()).toEqual([]);
  expect(stillRunning(processes)).toEqual([]);
});

it('hands its job back at a shutdown, which counts as no attempt', async () => {
  const id = await request('hang');
  const first = workElsewhere([STAND_IN]);
  await until(id, { state: 'running', progress: 40 });
  await first.kill('SIGTERM');
  await until(id, { aliveAt: null });

  workElsewhere();

  await until(id, { state: 'done', attempt: 1 });
});

it('shares the queue between two processes, and renders nothing twice', async () => {
  const titles = ['a', 'b', 'c', 'd', 'e', 'f'];
  const ids = [];
  for (const title of titles) ids.push(await request(title));
  workElsewhere([STAND_IN]);
  workElsewhere([STAND_IN]);
  for (const id of ids) await until(id, { state: 'done', attempt: 1 });
  expect(await Promise.all(ids.map(textOf))).toEqual(titles);
});

it('starts while the database is away, and works once it is back', async () => {
  const id = await request('late');
  const relay = await relayTo(url.href);
  const hangsUp = createServer((socket) => socket.resetAndDestroy()).unref();
  await once(hangsUp.listen(0, '127.0.0.1'), 'listening');
  relay.switchTo(`postgres://127.0.0.1:${hangsUp.address().port}`);
  const { child } = workElsewhere([STAND_IN], relay.url);
  expect(String(await once(child.stdout, 'data'))).toContain('"fault"');

  relay.switchTo(url.href);

  await until(id, { state: 'done', attempt: 1 });
});

it.each(['throw', 'crash'])(
  'gives up after three attempts when the renderer does this: %s',
  async (title) => {
    const logged = vi.spyOn(log, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    workHere();
    const id = await request(title);
    await until(id, { state: 'failed', attempt: 3, failure: 'documentFailed', report: null });
    expect(await codeOf(textOf(id))).toBe('documentFailed');
    expect(logged).toHaveBeenCalledTimes(3);
    expect(JSON.stringify(logged.mock.calls)).not.toContain('secret');
    expect(await jobs()).toEqual([]);
    await until(await request('next'), { state: 'done' });
  },
);

it('stops a renderer at its time limit', async () => {
  workHere({ timeLimitMs: 1 });
  await until(await request('hang'), { state: 'failed', attempt: 1, failure: 'documentTooSlow' });
});

it('ignores an attempt that comes back after its job has passed on', async () => {
  const id = await request('x');
  const slow = await takeNextJob();
  await db.document.update({ where: { id }, data: { aliveAt: daysFromNow(-1) } });
  await recoverAttempts();
  const next = await vi.waitUntil(takeNextJob, PATIENTLY);

  await finishAttempt(slow, Buffer.from('slow'));
  await finishAttempt(next, Buffer.from('next'));

  expect(await textOf(id)).toBe('next');
});

it('keeps no job of a transaction that failed, nor of a document that is gone', async () => {
  const boss = await openQueue();
  const failing = db.$transaction(async (tx) => Promise.reject(new Error(await enqueue(boss, tx))));
  await expect(failing).rejects.toThrow(/^[\da-f-]{36}$/);
  expect(await jobs()).toEqual([]);

  await db.document.delete({ where: { id: await request('x') } });
  expect(await takeNextJob()).toBeNull();
  expect(await jobs()).toEqual([]);
});

it('gives a published file that failed or lost its job another a day later', async () => {
  const { files } = await publishReport(await dossier.as(dossier.owner, 'reports:publish'), optionsOf());
  await query(url.href, 'DELETE FROM pgboss.job');
  const failed = { state: 'failed', attempt: 3, failure: 'documentFailed' };
  const changes = [
    { ...failed, finishedAt: daysFromNow(-2) },
    { createdAt: daysFromNow(-2) },
    { ...failed, finishedAt: new Date() },
  ];
  for (const [at, data] of changes.entries()) await db.document.update({ where: { id: files[at].id }, data });

  await keepHouse();
  workHere();

  await until(files[0].id, { state: 'done', failure: null });
  await until(files[1].id, { state: 'done' });
  expect(await rowOf(files[2].id)).toMatchObject({ state: 'failed' });
});
