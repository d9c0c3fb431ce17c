import { loadMethod, METHOD_IDS, topicOf, TOPICS, type MethodId } from '../core/methods/registry';
import { translatorFor } from '../i18n/translator';
import { describeInputs } from './describe-inputs';
import { wordingOf } from './wording';
import { wordsOf } from './words';

const INTRODUCTION = `# The methods

Written by \`npm run reference\` from the methods themselves; do not edit it. [Worksheets](worksheets.md) tells how to use them, and [Command line](command-line.md) how to run one from JSON.

The keys and limits are those of the JSON input: a rate is a fraction, \`[1…500]\` is a list's length, and \`{base, actual}\` is a pair. An optional input may still be needed by a choice made in another.`;

const t = translatorFor('en');

const asCell = (text: string) => text.replaceAll('|', '\\|');

async function entryOf(id: MethodId): Promise<string> {
  const [method, words] = [await loadMethod(id), wordsOf(id, 'en')];
  const inputs = describeInputs(method, wordingOf(method, words, 'dong'), t).map(
    ({ key, label, rule, help }) =>
      `| \`${key}\` | ${asCell([label, help].filter(Boolean).join('. '))} | ${asCell(rule)} |`,
  );
  return [
    `### ${words.name}`,
    `\`${id}\` · ${wordsOf(id, 'vi').name}`,
    `${words.question} ${words.reading}`,
    ['| Key | Input | Limits |', '| --- | --- | --- |', ...inputs].join('\n'),
    words.formulas.map((formula) => `- ${formula}`).join('\n'),
  ].join('\n\n');
}

export async function methodsMarkdown(): Promise<string> {
  const parts = TOPICS.flatMap((topic) => [
    `## ${t(`worksheet.topics.${topic}`)}`,
    ...METHOD_IDS.filter((id) => topicOf(id) === topic).map(entryOf),
  ]);
  return `${[INTRODUCTION, ...(await Promise.all(parts))].join('\n\n')}\n`;
}
