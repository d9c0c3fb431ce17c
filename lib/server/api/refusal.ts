import { z } from 'zod';
import { AppError } from '../errors';
import { question } from './uploads/questions';

const fault = z
  .object({
    detail: z.string(),
    pointer: z.string().optional().describe('A JSON Pointer into the body, such as `#/input/price`.'),
    parameter: z.string().optional().describe('A parameter of the path or the query.'),
    file: z.string().optional().describe('An uploaded file.'),
    sheet: z.string().nullable().optional(),
    cell: z.string().optional(),
  })
  .meta({ id: 'Fault', description: 'One thing that is wrong, and where.' });

export const problem = z
  .object({
    type: z.literal('about:blank'),
    title: z.string().describe('The name of the status.'),
    status: z.int(),
    detail: z.string().describe('What is wrong, in the language of `lang`.'),
    instance: z.string().describe('The path that was asked for.'),
    refused: z.string().describe('For a program: the cause, or the input at fault.'),
    message: z.string().describe('The same as `detail`, under the name that the command line gives it.'),
    errors: z.array(fault).optional(),
    questions: z.array(question).optional().describe('What an upload leaves open.'),
  })
  .meta({ id: 'Problem', description: 'RFC 9457 problem details.' });

export type Fault = z.output<typeof fault>;
export type Problem = z.output<typeof problem>;

/** A reply names no more, so no more are put into words. */
export const MOST_FAULTS = 50;

/** A request that is the caller's to mend, already put into words. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly refused: string,
    readonly faults: Fault[],
    readonly more: Partial<Pick<Problem, 'status' | 'questions'>> = {},
  ) {
    super(refused);
  }
}

export const pointerTo = (path: readonly PropertyKey[]): string =>
  [
    '#',
    ...path.map((step) =>
      encodeURIComponent(String(step).toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1')),
    ),
  ].join('/');

/** A parameter of the path names nothing. */
export const missing = (parameter: string) => AppError.quoting('notFound', { parameter });

export const refusedParameter = (parameter: string, detail: string) =>
  new Refusal(parameter, [{ parameter, detail }]);

export const refusedField = (path: readonly [string, ...PropertyKey[]], detail: string, status?: number) =>
  new Refusal(path[0], [{ pointer: pointerTo(path), detail }], { status });
