import { getLocale } from 'next-intl/server';
import { passGate } from '@/lib/server/access/gate';
import { exportLog } from '@/lib/server/audit/export-log';
import { logFilterSchema } from '@/lib/server/audit/read-log';
import { download } from '@/lib/server/doors/route';

export async function GET(request: Request) {
  const filter = logFilterSchema.parse(Object.fromEntries(new URL(request.url).searchParams));
  let body: ReadableStream | undefined;
  // `download` gives the headers or the refusal. The body is streamed, as it may not fit in memory.
  const response = await download(async () => {
    const { name, stream } = await exportLog(await passGate('audit:read'), filter, await getLocale());
    body = stream;
    return { name, bytes: new Uint8Array() };
  });
  return body ? new Response(body, response) : response;
}
