import type { Method } from './method';

/** The questions that the catalogue is ordered by. */
export const TOPICS = [
  'project',
  'cost',
  'profit',
  'production',
  'assets',
  'cash',
  'funding',
  'value',
  'credit',
  'data',
] as const;
export type Topic = (typeof TOPICS)[number];

/** Each is loaded on demand, so that a page carries only its own. */
const REGISTRY = {
  'project-appraisal': ['project', () => import('./investment/project-appraisal')],
  'break-even': ['profit', () => import('./operations/break-even')],
  'altman-z': ['credit', () => import('./credit/altman-z')],
} as const satisfies Record<string, readonly [Topic, () => Promise<{ method: unknown }>]>;

export type MethodId = keyof typeof REGISTRY;

/** In the order of the catalogue. */
export const METHOD_IDS = Object.keys(REGISTRY) as MethodId[];

export const isMethodId = (id: string): id is MethodId => Object.hasOwn(REGISTRY, id);

export const topicOf = (id: MethodId): Topic => REGISTRY[id][0];

export const loadMethod = async (id: MethodId): Promise<Method> =>
  (await REGISTRY[id][1]()).method as unknown as Method;
