import { answerApi } from '@/lib/server/doors/api';

// The routes are the rows of lib/server/api/operations.ts.
export const GET = answerApi;
export const POST = answerApi;
export const PUT = answerApi;
export const PATCH = answerApi;
export const DELETE = answerApi;
export const OPTIONS = answerApi;
