import { isDatabaseAnswering } from '@/lib/server/health';

export const dynamic = 'force-dynamic';

export async function GET() {
  const isHealthy = await isDatabaseAnswering();
  return Response.json(
    { status: isHealthy ? 'ok' : 'database_unavailable' },
    { status: isHealthy ? 200 : 503, headers: { 'Cache-Control': 'no-store' } },
  );
}
