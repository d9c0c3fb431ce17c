import { commentOnPlan } from '@/lib/commentary/plan';
import type { View } from '../analysis/view';

export const planCommentary = ({ figures, format }: View): string | null => commentOnPlan(figures, format);
