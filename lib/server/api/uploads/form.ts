import { z } from 'zod';
import { optionalText } from '../../fields';
import { uploadSchema } from '../../uploads/upload-statements';
import { origin, period, scenario, scope } from '../fields';

export const uploadForm = z.strictObject({
  file: z.array(z.file()).min(1).describe('One part for each file.'),
  unit: z
    .string()
    .regex(/^[1-9]\d{0,11}$/, 'unit')
    .optional()
    .describe('Dong per unit, for the files that state no credible unit.'),
  period: period.optional().describe('Such as `2025` or `2025-Q3`, for a statement that names no period.'),
  scenario: scenario.default('actual').describe('What a column is when its heading says neither.'),
  scope: scope.optional().describe('The default is what the files show, or else the company’s usual scope.'),
  origin: origin.optional().describe('The default is what the files show, or else `management`.'),
  planName: optionalText(100).describe('The plan that planned figures go into.'),
  answers: uploadSchema.shape.answers.describe(
    'A JSON object: the answer to each question, under its `key`.',
  ),
  overlap: z
    .enum(['new', 'stored'])
    .optional()
    .describe(
      'Which version counts where the files differ from what is stored. The default is the new one, unless it has fewer lines or is the comparative column of a locked period. Both are kept.',
    ),
});

export type UploadForm = z.output<typeof uploadForm>;
