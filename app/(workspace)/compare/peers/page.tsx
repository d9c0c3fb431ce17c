import { getLocale } from 'next-intl/server';
import { AgainstPeers, ChooseSubject } from '@/components/compare/against-peers';
import { peerMetrics, peersModel } from '@/components/compare/peers-model';
import { compareQuerySchema } from '@/components/compare/query';
import { titled } from '@/lib/i18n/page-title';
import { enterWorkspace } from '@/lib/server/doors/page';
import { readPeers } from '@/lib/server/peers/read-peers';
import { findCompaniesToCompareAction as search } from '../actions';

export const generateMetadata = titled((t) => t('peers.against.title'));

export default async function PeersPage({ searchParams }: { searchParams: Promise<unknown> }) {
  const access = await enterWorkspace('company:read');
  const query = compareQuerySchema.parse(await searchParams);
  const locale = await getLocale();
  const peers = await readPeers(access, query, (measures) => peerMetrics(query, measures, locale).chosen);
  if (!peers) return <ChooseSubject isUnavailable={Boolean(query.company)} search={search} />;
  return <AgainstPeers model={peersModel(peers, query, locale)} search={search} />;
}
