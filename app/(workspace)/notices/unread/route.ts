import { passGate } from '@/lib/server/access/gate';
import { refusalOf } from '@/lib/server/doors/route';
import { countUnread } from '@/lib/server/notices/read-notices';

export async function GET(): Promise<Response> {
  try {
    const unread = await countUnread(await passGate('company:read'));
    return Response.json(unread, { headers: { 'Cache-Control': 'private, no-store' } });
  } catch (error) {
    return refusalOf(error);
  }
}
