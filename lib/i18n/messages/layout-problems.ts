import type { Catalogue } from '../catalogue';

/** About answers, layouts, periods and amounts. Each text follows its place, so it starts in lower case. */
export const layoutRefusals = {
  unknownAnswer: [
    '“{key}” không phải là một mục có thể trả lời. Hãy chép nguyên văn mã câu hỏi mà Candoi đưa ra.',
    '“{key}” is nothing that can be answered. Copy the key of the question exactly as Candoi gave it.',
  ],
  invalidAnswer: [
    '“{text}” không phải là câu trả lời hợp lệ cho “{key}”. Hãy trả lời dạng: {examples}.',
    '“{text}” is not a valid answer to “{key}”. Answer like this: {examples}.',
  ],
} as const satisfies Catalogue;

export const layoutWarnings = {} as const satisfies Catalogue;
