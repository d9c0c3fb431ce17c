import { passUserGate } from '@/lib/server/access/gate';
import { exportAccount } from '@/lib/server/accounts/export-account';
import { download } from '@/lib/server/doors/route';

export const GET = () => download(async () => exportAccount(await passUserGate()));
