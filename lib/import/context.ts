import { answerKey, type AnswerField, type Mapping } from './answers';
import type { ImportOptions, Place, Problem, Question } from './draft';
import type { ProblemCode } from './problem-codes';
import type { Warn } from './refusal';

export interface OpenPoint extends Omit<Question, 'key' | 'problem'> {
  problem: Problem & { code: ProblemCode };
  /** What the answer is about, when that is not where the problem points. */
  place?: Place;
}

/** How the stages of one import hear from the user and speak to them. */
export interface Context {
  warn: Warn;
  /** What the user said of this very place. It outranks the importer's own reading. */
  answer: (field: AnswerField, place: Place) => string | undefined;
  /** Spares a stage the building of a key for every cell. */
  hasAnswers: (field: AnswerField) => boolean;
  /**
   * The answer for this place, or for every such question. Without one the question is recorded, and the stage
   * goes on with a provisional reading, so that all questions come at once.
   */
  ask: (point: OpenPoint) => string | undefined;
  /** Whether a question of this kind is open. */
  isAsking: (field: AnswerField) => boolean;
  /** The answer for every such question, for a stage that must know it before it can tell whether to ask. */
  generalAnswer: (field: AnswerField) => string | undefined;
  /** The line that users gave this label before; its `formCode` is null for "no line". */
  remembered: (form: string, signature: string) => Mapping | undefined;
  /** Notes a mapping that an answer changed. */
  learn: (mapping: Mapping) => void;
}

/** What the stages have said so far. */
export interface Findings {
  warnings: Problem[];
  questions: Question[];
  learned: Mapping[];
}

/** Any beyond these come once these are answered. */
const MAX_QUESTIONS = 100;

const idOf = (form: string, signature: string) => `${form} ${signature}`;

export function createContext({ answers = {}, remembered = [] }: ImportOptions = {}): Context & {
  findings: () => Findings;
} {
  const given = new Map(Object.entries(answers));
  const fields = new Set([...given.keys()].map((key) => key.split('@')[0]));
  const known = new Map(remembered.map((mapping) => [idOf(mapping.form, mapping.signature), mapping]));
  const warnings = new Map<string, Problem>();
  const questions = new Map<string, Question>();
  const learned = new Map<string, Mapping>();

  return {
    warn: (code, details) => void warnings.set(JSON.stringify([code, details]), { code, ...details }),
    answer: (field, place) => (given.size === 0 ? undefined : given.get(answerKey(field, place))),
    hasAnswers: (field) => fields.has(field),
    ask({ place, ...question }) {
      const key = answerKey(question.field, place ?? question.problem.place);
      const answer = given.get(key) ?? given.get(question.field);
      if (answer === undefined && !questions.has(key) && questions.size < MAX_QUESTIONS)
        questions.set(key, { key, ...question });
      return answer;
    },
    isAsking: (field) => [...questions.values()].some((question) => question.field === field),
    generalAnswer: (field) => given.get(field),
    remembered: (form, signature) => known.get(idOf(form, signature)),
    learn: (mapping) => void learned.set(idOf(mapping.form, mapping.signature), mapping),
    findings: () => ({
      warnings: [...warnings.values()],
      questions: [...questions.values()],
      learned: [...learned.values()],
    }),
  };
}

/** For trying a reading out: it hears the user's answers, and its warnings and questions go nowhere. */
export const silenced = (context: Context): Context => ({
  ...context,
  warn: () => {},
  ask: ({ field, place, problem }) => {
    const at = place ?? problem.place;
    return at && context.answer(field, at);
  },
  learn: () => {},
});
