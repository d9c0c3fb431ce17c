'use server';

import { planModel } from '@/components/plan/model';
import { tabAction } from '../tab-action';

export const analyzePlan = tabAction(planModel);
