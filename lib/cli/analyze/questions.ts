import { describeProblem, withoutControls } from '../../i18n/problems';
import type { Problem, Question } from '../../import';
import type { Answers } from '../../import/answers';
import { Refusal, type Invocation } from '../command';

type Voice = Pick<Invocation, 'locale' | 't'>;

const MAX_QUESTIONS_SHOWN = 12;

/** A key may hold any character that a file's name can, but no answer holds an equals sign. */
export function parseAnswers(given: readonly string[] = [], { t }: Voice): Answers {
  return Object.fromEntries(
    given.map((text) => {
      const at = text.lastIndexOf('=');
      if (at < 1)
        throw new Refusal('answer', t('analyzeCommand.malformedAnswer', { text: withoutControls(text) }));
      return [text.slice(0, at), text.slice(at + 1)];
    }),
  );
}

export function sentenceOf(problem: Problem, { locale, t }: Voice): string {
  const sentence = describeProblem(problem, locale);
  return problem.needs ? `${sentence} ${t(`analyzeCommand.needs.${problem.needs}`)}` : sentence;
}

const quoted = (text: string) => `'${withoutControls(text).replaceAll("'", `'\\''`)}'`;

function describeQuestion({ key, problem, choices }: Question, voice: Voice): string {
  const sentence = sentenceOf(problem, voice);
  if (problem.needs) return sentence;
  const option = `--answer ${quoted(`${key}=${choices[0] ?? ''}`)}`;
  return `${sentence}\n  ${voice.t('analyzeCommand.answerWith', { option, choices: choices.join(', ') })}`;
}

/** A question is a refusal that names the option to give. */
export function refusalOf(problem: Problem, questions: readonly Question[], voice: Voice): Refusal {
  if (questions.length === 0) return new Refusal(problem.needs ?? problem.code, sentenceOf(problem, voice));
  const texts = questions.slice(0, MAX_QUESTIONS_SHOWN).map((question) => describeQuestion(question, voice));
  const count = questions.length - texts.length;
  if (count > 0) texts.push(voice.t('analyzeCommand.moreQuestions', { count }));
  if (questions.filter((question) => !question.problem.needs).length > 1) {
    texts.push(voice.t('analyzeCommand.answerAll'));
  }
  return new Refusal(problem.needs ?? 'answer', texts.join('\n'));
}
