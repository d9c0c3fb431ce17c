import { spawn, type ChildProcess } from 'node:child_process';
import type { ParserReply, ParserRequest } from './messages';

export interface ParserSettings {
  /** The script that the process runs. */
  entry: string;
  timeLimitMs: number;
  memoryLimitBytes: number;
}

export type Outcome = ParserReply | 'timedOut' | 'died';

/** Generous, because in a checkout the process may first rebuild its bundle. */
const START_LIMIT_MS = 60_000;

/** What Node needs in order to start. The server's secrets stay away from code that handles strangers' files. */
const INHERITED = /^(PATH|SYSTEMROOT|TEMP|TMP|TMPDIR|TZ|NODE_ENV)$/i;

function inheritedEnvironment(): NodeJS.ProcessEnv {
  const environment = { ...process.env };
  for (const name of Object.keys(environment)) if (!INHERITED.test(name)) delete environment[name];
  return environment;
}

/** One child process, which reads one upload at a time. */
export class Parser {
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly started: Promise<Outcome>;
  private settle: (outcome: Outcome) => void = () => {};

  constructor(private readonly settings: ParserSettings) {
    const { entry, memoryLimitBytes } = settings;
    const heapLimit = `--max-old-space-size=${Math.ceil(memoryLimitBytes / 2 ** 20)}`;
    this.child = spawn(process.execPath, [heapLimit, entry, String(process.pid), String(memoryLimitBytes)], {
      env: inheritedEnvironment(),
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
    this.child.on('message', (reply: ParserReply) => this.settle(reply));
    this.child.on('error', () => this.end('died')).on('exit', () => this.end('died'));
    // A parser that waits for work must not keep the server from exiting.
    this.child.unref();
    this.child.channel?.unref();
    this.started = this.nextOutcome(START_LIMIT_MS);
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  async read(request: ParserRequest): Promise<Outcome> {
    this.child.ref();
    try {
      if ((await this.started) !== 'ready') throw new Error('The parser process did not start.');
      if (!this.isAlive) return 'died';
      const outcome = this.nextOutcome(this.settings.timeLimitMs);
      this.child.send(request);
      return await outcome;
    } finally {
      this.child.unref();
    }
  }

  end(outcome: Outcome = 'died'): void {
    this.isAlive = false;
    this.child.kill('SIGKILL');
    this.settle(outcome);
  }

  private nextOutcome(limitMs: number): Promise<Outcome> {
    const timer = setTimeout(() => this.end('timedOut'), limitMs).unref();
    return new Promise<Outcome>((resolve) => (this.settle = resolve)).finally(() => clearTimeout(timer));
  }
}
