import { actAs, newCompany, newUser, upload } from '../../../test/web-app';
import { expect, test } from 'vitest';
import { crowdEarning, rebuildAll, yearsEarning } from '../../../test/portfolio';
import PeersPage from '../../../app/(workspace)/compare/peers/page';
import { Decimal } from '../../core/decimal';
import { rankAmong, rankFrom, spreadAt, spreadOf } from '../../core/peers/statistics';
import { passGate } from '../access/gate';
import { db } from '../db';
import { readPeers } from './read-peers';

const modelFor = async (query) =>
  (await PeersPage({ searchParams: Promise.resolve({ metrics: 'netMargin', ...query }) })).props.model;

test('Postgres and the core agree on quartiles and ranks, for groups of every size', async () => {
  const owner = await newUser();
  actAs(owner);
  // Negative, tied and missing figures, in no order.
  const profits = Array.from({ length: 125 }, (_, at) =>
    at % 11 === 10 ? null : ((at * 37) % 53) - 20 + (at % 3) / 4,
  );
  const [company, ...peers] = await crowdEarning(owner, [17, ...profits]);
  await rebuildAll(owner);
  const own = new Decimal('0.17');

  for (const size of [125, 124, 123, 122, 111, 110, 6, 5, 4, 3, 2, 1]) {
    await db.company.updateMany({
      where: { id: { in: peers.slice(size) } },
      data: { archivedAt: new Date() },
    });
    const { survey } = await readPeers(await passGate('company:read'), { company, page: 1 }, () => [
      'netMargin',
    ]);
    const [found] = survey.distributions;
    const values = profits
      .slice(0, size)
      .flatMap((profit) => (profit === null ? [] : new Decimal(profit).div(100)));
    expect(spreadAt(found.count, (position) => new Decimal(found.values[position]))).toEqual(
      spreadOf(values),
    );
    for (const better of ['up', 'down'] as const)
      expect(rankFrom(found, better)).toEqual(rankAmong(own, values, better));
  }
}, 90_000);

test('a crowd gives nothing until all of it is ready, and then counts whole and is listed by the page', async () => {
  const owner = await newUser();
  actAs(owner);
  const [company] = await crowdEarning(owner, [110, ...Array.from({ length: 121 }, (_, at) => at)]);
  expect(await modelFor({ company })).toMatchObject({
    progress: { pending: 121, total: 121 },
    results: null,
    cautions: [],
  });

  await rebuildAll(owner);
  const { results } = await modelFor({ company, page: '99' });
  // Of 0% to 120%: ten are higher, and one is equal.
  expect(results.standings[0]).toMatchObject({
    lower: { text: '30.0%' },
    median: { text: '60.0%' },
    upper: { text: '90.0%' },
    rankText: '=11/122',
    strip: { least: '6.0%', most: '114.0%' },
  });
  expect(results).toMatchObject({ page: 3, pageCount: 3 });
  expect(results.table.rows.filter(({ label }) => /^B1/.test(label))).toHaveLength(21);
}, 90_000);

test('a peer counts in the preferred scope where it has it, and in the period asked for', async () => {
  actAs(await newUser());
  const [company, peer] = [await newCompany({ name: 'An' }), await newCompany({ name: 'Bình' })];
  await upload(company, yearsEarning({ 2025: 10, 2024: 10 }));
  await upload(peer, yearsEarning({ 2025: 200, 2024: 100 }), { scope: 'consolidated' });
  await upload(peer, yearsEarning({ 2024: 30 }), { scope: 'separate' });
  const median = async (query) => (await modelFor({ company, ...query })).results?.standings[0].median.text;
  expect(await median({})).toBe('20.0%');
  expect(await median({ period: '2024' })).toBe('10.0%');
  expect(await median({ scope: 'separate' })).toBe('3.0%');
  expect(await median({ scope: 'separate', period: '2025' })).toBeUndefined();
});
