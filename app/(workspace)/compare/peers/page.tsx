import { getLocale } from 'next-intl/server';
import { AgainstPeers, ChooseSubject } from '@/components/compare/against-peers';
import { peersModel } from '@/components/compare/peers-model';
import { compareQuerySchema } from '@/components/compare/query';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { readPeers } from '@/lib/server/peers/read-compared';
import { findCompaniesToCompareAction as search } from '../actions';

export const generateMetadata = titled((t) => t('peers.against.title'));

export default async function PeersPage({ searchParams }: { searchParams: Promise<unknown> }) {
  const access = await enterWorkspace('company:read');
  const query = compareQuerySchema.parse(await searchParams);
  const peers = await readPeers(access, query);
  if (!peers) return <ChooseSubject isUnavailable={Boolean(query.company)} search={search} />;
  return <AgainstPeers model={peersModel(peers, query, await getLocale())} search={search} />;
}
