import type { MethodId } from '../../core/methods/registry';
import { texts as costPerThousand } from './costs/cost-per-thousand';
import { texts as costReductionTask } from './costs/cost-reduction-task';
import { texts as costSavings } from './costs/cost-savings';
import { texts as directCostVariance } from './costs/direct-cost-variance';
import { texts as overheadVariance } from './costs/overhead-variance';
import { texts as productCostComparison } from './costs/product-cost-comparison';
import { texts as wageFund } from './costs/wage-fund';
import { texts as altmanZ } from './credit/altman-z';
import { texts as creditScorecard } from './credit/credit-scorecard';
import { texts as projectAppraisal } from './investment/project-appraisal';
import { texts as breakEven } from './operations/break-even';
import type { MethodTexts } from './texts';

export const METHOD_TEXTS: Record<MethodId, MethodTexts> = {
  'altman-z': altmanZ,
  'break-even': breakEven,
  'cost-per-thousand': costPerThousand,
  'cost-reduction-task': costReductionTask,
  'cost-savings': costSavings,
  'credit-scorecard': creditScorecard,
  'direct-cost-variance': directCostVariance,
  'overhead-variance': overheadVariance,
  'product-cost-comparison': productCostComparison,
  'project-appraisal': projectAppraisal,
  'wage-fund': wageFund,
};
