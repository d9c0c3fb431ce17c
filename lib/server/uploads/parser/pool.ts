import type { CellSource } from '../../../core/statements/statement';
import type { Survey, SurveyRequest } from '../../../import/bulk/survey';
import type { ImportOptions, ImportResult, InputFile, Problem } from '../../../import/draft';
import type { ProblemCode } from '../../../import/problem-codes';
import type { Excerpt } from '../../../import/excerpt';
import { Child, type ChildSettings, type Outcome } from '../../child/child';
import type { ParserReply, ParserRequest } from './messages';

type Parser = Child<ParserRequest, ParserReply>;

export interface PoolSettings extends ChildSettings {
  /** How many uploads are read at once. Others wait their turn. */
  size: number;
}

/** Starting a process takes far longer than reading a statement, so this many stay running between uploads. */
const KEPT_WARM = 2;

/** Each waiting upload holds its files in the server's memory. */
const LONGEST_QUEUE = 32;

const refusal = (code: ProblemCode, values?: Record<string, number>): Problem => ({ code, values });

export class ParserPool {
  private idle: Parser[] = [];
  private readonly busy = new Set<Parser>();
  private readonly waiting: ((parser: Parser) => void)[] = [];

  constructor(private readonly settings: PoolSettings) {}

  get pids(): number[] {
    return [...this.busy, ...this.idle].flatMap((parser) => (parser.isAlive && parser.pid) || []);
  }

  async read(files: readonly InputFile[], options: ImportOptions): Promise<ImportResult> {
    const outcome = await this.ask({ files, options });
    return typeof outcome === 'object' && 'result' in outcome
      ? outcome.result
      : { ok: false, refusal: this.causeOf(outcome) };
  }

  async survey(request: SurveyRequest): Promise<Survey> {
    const outcome = await this.ask(request);
    return typeof outcome === 'object' && 'found' in outcome
      ? outcome.found
      : { is: 'refused', problem: this.causeOf(outcome) };
  }

  /** Null when the file cannot be read just now. */
  async excerpt(file: InputFile, around: CellSource): Promise<Excerpt | null> {
    const outcome = await this.ask({ file, around });
    return typeof outcome === 'object' && 'excerpt' in outcome ? outcome.excerpt : null;
  }

  private async ask(request: ParserRequest): Promise<Outcome<ParserReply> | 'busy'> {
    if (this.waiting.length >= LONGEST_QUEUE) return 'busy';
    const parser =
      this.busy.size < this.settings.size
        ? this.take()
        : await new Promise<Parser>((resolve) => this.waiting.push(resolve));
    try {
      return await parser.ask(request);
    } finally {
      this.release(parser);
    }
  }

  close(): void {
    for (const parser of [...this.busy, ...this.idle]) parser.end();
  }

  private take(): Parser {
    this.idle = this.idle.filter(({ isAlive }) => isAlive);
    // The last one used has its libraries loaded and its code optimised.
    const parser = this.idle.pop() ?? new Child(this.settings);
    this.busy.add(parser);
    // Should this upload prove slow, the next finds a process ready.
    const hasRoom = this.busy.size < this.settings.size;
    if (this.idle.length === 0 && hasRoom) this.idle.push(new Child(this.settings));
    return parser;
  }

  private release(parser: Parser): void {
    this.busy.delete(parser);
    if (parser.isAlive) this.idle.push(parser);
    this.waiting.shift()?.(this.take());
    while (this.idle.length > KEPT_WARM) this.idle.shift()!.end();
  }

  private causeOf(outcome: Outcome<ParserReply> | 'busy'): Problem {
    if (outcome === 'busy') return refusal('readersBusy');
    if (outcome === 'timedOut') {
      return refusal('readingTooSlow', { seconds: Math.ceil(this.settings.timeLimitMs / 1000) });
    }
    if (typeof outcome === 'object' && 'failure' in outcome)
      throw new Error(`The importer failed: ${outcome.failure}`);
    return refusal('readingStopped');
  }
}
