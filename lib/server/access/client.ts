import { headers } from 'next/headers';
import { ADDRESS_HEADER } from '../http/forwarding';

const LONGEST_AGENT = 300;

/** Where the current request came from. */
export async function currentClient(): Promise<{ address: string | null; userAgent: string | null }> {
  const all = await headers();
  return {
    address: all.get(ADDRESS_HEADER),
    userAgent: all.get('user-agent')?.slice(0, LONGEST_AGENT) ?? null,
  };
}
