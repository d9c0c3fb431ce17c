import { z } from 'zod';
import { MOST_PEERS } from '../../core/peers/limits';
import type { Access } from '../access/gate';
import { changesBetween, record } from '../audit/record';
import type { Transaction } from '../companies/change-company';
import { db } from '../db';
import { AppError } from '../errors';
import { listOf, requiredText } from '../fields';
import { changeTeam } from '../team/change-team';
import type { NamedCompany } from '../team/named-companies';
import { BY_NAME, comparableBy } from './comparable';

const MOST_GROUPS = 100;

export interface PeerGroup {
  id: string;
  name: string;
  /** Only those that the reader may see. Nothing tells of the others. */
  companies: NamedCompany[];
}

/** Even its name can tell a limited member of companies beyond their reach. */
const groupsInReach = (access: Access) => ({
  workspaceId: access.workspaceId,
  ...(access.isLimited && { peers: { some: { company: comparableBy(access) } } }),
});

export const listPeerGroupNames = (access: Access<'company:read'>) =>
  db.peerGroup.findMany({
    where: groupsInReach(access),
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });

async function groupsSeenBy(tx: Transaction, access: Access, id?: string): Promise<PeerGroup[]> {
  const seen = { company: comparableBy(access) };
  const groups = await tx.peerGroup.findMany({
    where: { ...(id && { id }), ...groupsInReach(access) },
    select: {
      id: true,
      name: true,
      peers: {
        where: seen,
        select: { company: { select: { id: true, name: true } } },
        orderBy: BY_NAME.map((company) => ({ company })),
      },
    },
    orderBy: { name: 'asc' },
  });
  return groups.map(({ peers, ...group }) => ({ ...group, companies: peers.map(({ company }) => company) }));
}

export const listPeerGroups = (access: Access<'company:read'>) => groupsSeenBy(db, access);

async function groupOf(tx: Transaction, access: Access, id: string): Promise<PeerGroup> {
  const [group] = await groupsSeenBy(tx, access, id);
  if (!group) throw new AppError('notFound');
  return group;
}

const logged = ({ name, companies }: PeerGroup) => ({
  peerGroupName: name,
  peerCompanies: companies.map((company) => company.name),
});

const refusalAt = (field: string, message: string) =>
  new z.ZodError([{ code: 'custom', path: [field], message }]);

export const groupChoiceSchema = z.object({ id: z.uuid() });

export const groupSchema = z.object({
  /** Absent for a new group. */
  id: z.uuid().optional(),
  name: requiredText(100),
  companyIds: listOf(z.uuid(), MOST_PEERS).refine((ids) => ids.length > 0, 'noPeers'),
  /** The members that the form began with. Only these can be taken out, so that no unseen one is lost. */
  shownIds: listOf(z.uuid(), 10 * MOST_PEERS),
});

export function savePeerGroup(
  access: Access<'peers:manage'>,
  { id, name, companyIds, shownIds }: z.output<typeof groupSchema>,
): Promise<void> {
  const { workspaceId } = access;
  return changeTeam(access, 'peers:manage', async (tx) => {
    const before = id ? await groupOf(tx, access, id) : null;
    const others = await tx.peerGroup.findMany({ where: { workspaceId, ...(id && { id: { not: id } }) } });
    if (!before && others.length >= MOST_GROUPS)
      throw AppError.quoting('tooManyPeerGroups', { most: MOST_GROUPS });
    if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
      throw refusalAt('name', 'peerGroupNameTaken');

    const added = companyIds.filter((each) => !before || !shownIds.includes(each));
    if ((await tx.company.count({ where: { id: { in: added }, ...comparableBy(access) } })) < added.length)
      throw refusalAt('companyIds', 'peerOutOfReach');
    const dropped = shownIds.filter((each) => !companyIds.includes(each));

    const { id: groupId } = await (id
      ? tx.peerGroup.update({ where: { id }, data: { name } })
      : tx.peerGroup.create({ data: { workspaceId, name } }));
    await tx.peer.deleteMany({
      where: { groupId, companyId: { in: dropped }, company: comparableBy(access) },
    });
    await tx.peer.createMany({
      data: added.map((companyId) => ({ groupId, companyId })),
      skipDuplicates: true,
    });

    const after = logged(await groupOf(tx, access, groupId));
    await record(tx, access, {
      subjectId: groupId,
      subject: name,
      ...(before
        ? { action: 'peerGroupChanged', ...changesBetween(logged(before), after) }
        : { action: 'peerGroupCreated', after }),
    });
  });
}

export function deletePeerGroup(
  access: Access<'peers:manage'>,
  { id }: z.output<typeof groupChoiceSchema>,
): Promise<void> {
  return changeTeam(access, 'peers:manage', async (tx) => {
    const group = await groupOf(tx, access, id);
    await tx.peerGroup.delete({ where: { id } });
    await record(tx, access, {
      action: 'peerGroupDeleted',
      subjectId: id,
      subject: group.name,
      before: logged(group),
    });
  });
}
