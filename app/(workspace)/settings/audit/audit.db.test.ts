import {
  actAs,
  eventsOf,
  newCompany,
  newMember,
  newUser,
  STATEMENTS,
  upload,
} from '../../../../test/web-app';
import { parse } from 'csv-parse/sync';
import { beforeEach, describe, expect, test } from 'vitest';
import { passCompanyGate } from '@/lib/server/access/gate';
import { approvePeriod, unlockPeriod } from '@/lib/server/approvals/approvals';
import { addDemoCompany } from '@/lib/server/companies/add-demo-company';
import { deleteCompany, restoreCompany } from '@/lib/server/companies/deletion';
import { createCompany, setArchived, updateCompany } from '@/lib/server/companies/details';
import { db } from '@/lib/server/db';
import { saveSettings } from '@/lib/server/dossier/save-settings';
import { chooseVersion, setUndone } from '@/lib/server/versions/change-versions';
import { stateOf } from '../../../../test/access/world';
import { saveCostOfCapitalAction, saveFactsAction, updateCompanyAction } from '../../companies/[id]/actions';
import { GET } from './export/route';
import AuditPage from './page';

let owner;

beforeEach(async () => {
  owner = await newUser('Lan');
  actAs(owner);
});

const page = async (query = {}) => (await AuditPage({ searchParams: Promise.resolve(query) })).props;
const subjects = async (query) => (await page(query)).events.map(({ subject }) => subject);
const addEvents = (events) =>
  db.auditEvent.createMany({
    data: events.map((event) => ({
      workspaceId: owner.workspaceId,
      via: 'browser',
      action: 'old',
      ...event,
    })),
  });
const numbered = (count) =>
  Array.from({ length: count }, (_, position) => ({ subject: String(position + 1) }));

async function exported(query = {}) {
  const response = await GET(new Request(`http://localhost/?${new URLSearchParams(query)}`));
  const bytes = Buffer.from(await response.arrayBuffer());
  return { response, bytes, rows: parse(bytes, { bom: true, columns: true }) };
}

test('no change is stored when its event cannot be', async () => {
  const [id, deletedId] = [await newCompany(), await newCompany()];
  await upload(id, STATEMENTS);
  await db.company.update({ where: { id: deletedId }, data: { deletedAt: new Date() } });
  await db.periodLock.create({ data: { companyId: id, period: '2020' } });
  const { id: statementId, uploadId } = await db.statement.findFirst({ where: { companyId: id } });
  const access = await passCompanyGate('company:delete', id);
  const changes = [
    (by) => createCompany(by, { name: 'New' }),
    (by) => addDemoCompany(by),
    (by) => updateCompany(by, { name: 'Renamed', fiscalYearStart: 1 }),
    (by) => setArchived(by, true),
    (by) => saveSettings(by, { settings: { daysInYear: 365 } }),
    (by) => saveSettings(by, { facts: { period: '2025', values: { sharePrice: '1' } } }),
    (by) => chooseVersion(by, { statementId }),
    (by) => setUndone(by, { uploadId, undone: true }),
    (by) => setUndone(by, { uploadId, undone: false }),
    (by) => approvePeriod(by, { period: '2025' }),
    (by) => unlockPeriod(by, { period: '2020', reason: 'Why' }),
    (by) => restoreCompany(by, { id: deletedId }),
    (by) => deleteCompany(by),
  ];
  for (const change of changes) {
    const [before, logged] = [await stateOf(owner), (await eventsOf(owner)).length];
    // Postgres takes no NUL in a text, and only the event holds the address.
    await expect(change({ ...access, address: '\0' }), String(change)).rejects.toThrow();
    expect(await stateOf(owner), String(change)).toEqual(before);
    await change(access);
    expect(await eventsOf(owner), String(change)).toHaveLength(logged + 1);
  }
});

describe('the page', () => {
  test('tells who changed what, from where, old and new, in either language', async () => {
    const id = await newCompany({ name: 'An Phát' });
    await updateCompanyAction(id, { name: 'An Phát', size: 'large' });
    await updateCompanyAction(id, { name: 'An Phát', size: 'large' });
    await saveFactsAction(id, { period: '2025', sharePrice: '12500' });
    await saveCostOfCapitalAction(id, {
      period: '2025',
      method: 'typed',
      waccWeights: 'book',
      taxRate: '17.5',
    });
    expect((await page()).events).toMatchObject([
      { what: 'Cost of capital changed', changes: [{ before: '20%', after: '17.5%' }] },
      { what: 'Facts changed', subject: 'FY2025', changes: [{ before: '–', after: '12,500' }] },
      { what: 'Company details changed', changes: [{ field: 'Size', before: '–', after: 'Large' }] },
      { what: 'Company created', who: 'Lan', address: owner.address, company: 'An Phát' },
    ]);
    actAs(owner, 'vi');
    expect((await page()).events[0]).toMatchObject({
      what: 'Sửa chi phí vốn',
      changes: [{ after: '17,5%' }],
    });
  });

  test('puts roles, permissions and moments into words, and shows an unknown key as it is', async () => {
    const after = {
      role: 'viewer',
      permission: 'audit:read',
      isLocked: true,
      expiry: '2026-01-31T18:00:00.000Z',
    };
    await addEvents([{ action: 'constructor', after }]);
    const [{ what, changes }] = (await page()).events;
    expect(what).toBe('constructor');
    expect(changes.map(({ field, after }) => `${field}=${after}`.replace(/\s/g, ' ')).sort()).toEqual([
      'Locked=Yes',
      'Permission=Read and export the audit log',
      'Role=Viewer',
      'expiry=February 1, 2026, 1:00 AM',
    ]);
  });

  test("filters by person, kind, an erased company and Vietnam's days, within the workspace", async () => {
    const [member, stranger, companyId] = [
      await newMember(owner, 'viewer'),
      await newUser(),
      crypto.randomUUID(),
    ];
    await addEvents([
      { subject: 'a', at: new Date('2026-02-28T16:59:59.999Z'), userId: member.id },
      { subject: 'b', at: new Date('2026-02-28T17:00:00Z'), via: 'system' },
      { subject: 'c', at: new Date('2026-03-01T16:59:59.999Z'), action: 'other' },
      { subject: 'd', at: new Date('2026-03-01T17:00:00Z'), companyId, companyName: 'Gone' },
      { subject: 'theirs', workspaceId: stranger.workspaceId, userId: stranger.id, companyId },
    ]);
    expect(await subjects({ from: '2026-03-01', to: '2026-03-01' })).toEqual(['c', 'b']);
    expect(await subjects({ person: member.id })).toEqual(['a']);
    expect(await subjects({ person: 'system' })).toEqual(['b']);
    expect(await subjects({ action: 'other' })).toEqual(['c']);
    expect(await subjects({ company: companyId })).toEqual(['d']);
    expect(await subjects({ person: stranger.id })).toEqual([]);
    const nonsense = {
      person: 'x',
      action: '\0',
      company: ['a'],
      from: '2026-02-30',
      before: '9'.repeat(30),
    };
    expect(await subjects(nonsense)).toEqual(['d', 'c', 'b', 'a']);
    const { companies, people } = (await page()).choices;
    expect([companies, people.length]).toEqual([[{ value: companyId, label: 'Gone' }], 1]);
  });

  test('pages without a gap or a repeat while events arrive', async () => {
    await addEvents(numbered(52));
    const { events, next } = await page();
    await addEvents([{ subject: 'later' }]);
    expect([events.at(-1).subject, await subjects({ before: next })]).toEqual(['3', ['2', '1']]);
    expect((await page({ before: next })).next).toBeUndefined();
  });
});

describe('the export', () => {
  test('holds every filtered event, over several batches, and is itself logged', async () => {
    await addEvents([...numbered(2001), { action: 'other' }]);
    const { rows } = await exported({ action: 'old' });
    expect(rows.map(({ Subject }) => Subject).reverse()).toEqual(
      numbered(2001).map(({ subject }) => subject),
    );
    expect(await eventsOf(owner, { action: 'logExported' })).toMatchObject([
      { userId: owner.id, after: { logAction: 'old' } },
    ]);
  });

  test("is UTF-8 with a mark, in Vietnam's time, and keeps text as text", async () => {
    const at = new Date('2026-02-28T17:00:05Z');
    await addEvents([
      {
        at,
        userName: '=1+1',
        userEmail: '+a@example.test',
        companyName: '@Đại "Nam",\n<script>',
        subject: '-2',
      },
    ]);
    const { response, bytes, rows } = await exported({ action: 'old' });
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(response.headers.get('Content-Disposition')).toMatch(
      /^attachment; filename="audit-log-[\d-]{10}\.csv"/,
    );
    expect(rows).toMatchObject([
      {
        'Time (UTC+7)': '2026-03-01 00:00:05',
        Person: "'=1+1",
        Email: "'+a@example.test",
        Company: '\'@Đại "Nam",\n<script>',
        Subject: "'-2",
      },
    ]);
  });
});
