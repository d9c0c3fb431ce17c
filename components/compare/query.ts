import { z } from 'zod';
import { viewQuerySchema } from '@/lib/tabs/view';

const text = z.string().optional().catch(undefined);
const list = text.transform((value) => [...new Set(value?.split(',').filter(Boolean))]);

/** A stale or mistyped address falls back to the default view. */
export const compareQuerySchema = viewQuerySchema.pick({ period: true, unit: true, scope: true }).extend({
  companies: list,
  metrics: list,
  chart: text,
  company: text,
  group: text,
  page: z.coerce.number().int().min(1).max(1e6).catch(1),
});

export type CompareQuery = z.output<typeof compareQuerySchema>;
