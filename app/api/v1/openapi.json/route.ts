import { openApiDocument } from '@/lib/server/api/openapi';

export const GET = () => Response.json(openApiDocument());
