import { z } from 'zod';
import { isMethodId, loadMethod, topicOf, TOPICS } from '../../../core/methods/registry';
import { catalogueOf } from '../../../worksheets/catalogue';
import { describeInputs } from '../../../worksheets/describe-inputs';
import { exampleOf } from '../../../worksheets/start';
import { wordingOf } from '../../../worksheets/wording';
import { wordsOf } from '../../../worksheets/words';
import { inWorkspace, operation } from '../operation';
import { idOf, pageOf, pageQuery, pageReply } from '../paging';
import { missing } from '../refusal';
import { methodInput, moneyUnit, outcome, outcomeOf, spendRun } from '../run-method';

const outline = {
  id: z.string(),
  topic: z.enum(TOPICS),
  name: z.string(),
  question: z.string().describe('What it answers.'),
};

const described = z
  .object({
    ...outline,
    inputs: z.array(
      z.object({
        key: z.string().describe('Its path in the input, such as `products[].price`.'),
        label: z.string(),
        rule: z.string().describe('In words: whether it is needed, its default and its limits.'),
        help: z.string(),
      }),
    ),
    example: z.object({ unit: moneyUnit, input: methodInput }).describe('A body to run it with.'),
  })
  .meta({ id: 'MethodWithInputs' });

function findMethod(_: unknown, { method }: { method: string }) {
  if (!isMethodId(method)) throw missing('method');
  return method;
}

export const methods = [
  operation({
    id: 'listMethods',
    route: 'GET /methods',
    gate: inWorkspace('workspace:read'),
    query: pageQuery(isMethodId),
    reply: pageReply(z.object(outline).meta({ id: 'Method' })),
    run: ({ query, locale }) => pageOf(catalogueOf(locale), query, idOf, 'ascending'),
  }),
  operation({
    id: 'getMethod',
    route: 'GET /methods/{method}',
    gate: inWorkspace('workspace:read'),
    find: findMethod,
    reply: described,
    async run({ found: id, locale, t }) {
      const [method, words] = [await loadMethod(id), wordsOf(id, locale)];
      const { unit, input } = exampleOf(method, words);
      const inputs = describeInputs(method, wordingOf(method, words, unit), t);
      return {
        id,
        topic: topicOf(id),
        name: words.name,
        question: words.question,
        inputs,
        example: { unit, input },
      };
    },
  }),
  operation({
    id: 'runMethod',
    route: 'POST /methods/{method}/run',
    notes: 'It stores nothing, so a read-only token may call it.',
    gate: inWorkspace('workspace:read'),
    find: findMethod,
    json: z.strictObject({ input: methodInput, unit: moneyUnit.default('dong') }),
    reply: outcome,
    problems: [429],
    async run(call) {
      await spendRun(call.access);
      return outcomeOf(call.found, call.body, call);
    },
  }),
];
