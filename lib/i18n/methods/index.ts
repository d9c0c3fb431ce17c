import type { MethodId } from '../../core/methods/registry';
import { texts as altmanZ } from './credit/altman-z';
import { texts as projectAppraisal } from './investment/project-appraisal';
import { texts as breakEven } from './operations/break-even';
import type { MethodTexts } from './texts';

export const METHOD_TEXTS: Record<MethodId, MethodTexts> = {
  'altman-z': altmanZ,
  'break-even': breakEven,
  'project-appraisal': projectAppraisal,
};
