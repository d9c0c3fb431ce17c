import { spawn, type ChildProcess } from 'node:child_process';

export interface ChildSettings {
  /** The script that the process runs. It calls `serveParent`. */
  entry: string;
  timeLimitMs: number;
  memoryLimitBytes: number;
}

/** A fault of ours in the child, with its stack. */
export interface Failure {
  failure: string;
}

export type ChildMessage<Reply> = 'ready' | { stage: string } | Failure | Reply;

export type Outcome<Reply> = Reply | Failure | 'ready' | 'timedOut' | 'died';

/** Generous, because in a checkout the process may first rebuild its bundle. */
const START_LIMIT_MS = 60_000;

/** What Node needs in order to start. The server's secrets stay away from code that handles strangers' files. */
const INHERITED = /^(PATH|SYSTEMROOT|TEMP|TMP|TMPDIR|TZ|NODE_ENV)$/i;

function inheritedEnvironment(): NodeJS.ProcessEnv {
  const environment = { ...process.env };
  for (const name of Object.keys(environment)) if (!INHERITED.test(name)) delete environment[name];
  return environment;
}

/** One child process, which answers one request at a time within limits of time and memory. */
export class Child<Request extends object, Reply extends object> {
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly started: Promise<Outcome<Reply>>;
  private settle: (outcome: Outcome<Reply>) => void = () => {};
  private onStage: (stage: string) => void = () => {};

  constructor(private readonly settings: ChildSettings) {
    const { entry, memoryLimitBytes } = settings;
    const heapLimit = `--max-old-space-size=${Math.ceil(memoryLimitBytes / 2 ** 20)}`;
    this.child = spawn(process.execPath, [heapLimit, entry, String(process.pid), String(memoryLimitBytes)], {
      env: inheritedEnvironment(),
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
    this.child.on('message', (message: ChildMessage<Reply>) =>
      message !== 'ready' && 'stage' in message ? this.onStage(message.stage) : this.settle(message),
    );
    this.child.on('error', () => this.end('died')).on('exit', () => this.end('died'));
    // A child that waits for work must not keep the server from exiting.
    this.child.unref();
    this.child.channel?.unref();
    this.started = this.nextOutcome(START_LIMIT_MS);
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  async ask(request: Request, onStage: (stage: string) => void = () => {}): Promise<Outcome<Reply>> {
    this.child.ref();
    this.onStage = onStage;
    try {
      if ((await this.started) !== 'ready') throw new Error('The child process did not start.');
      if (!this.isAlive) return 'died';
      const outcome = this.nextOutcome(this.settings.timeLimitMs);
      this.child.send(request);
      return await outcome;
    } finally {
      this.child.unref();
    }
  }

  end(outcome: Outcome<Reply> = 'died'): void {
    this.isAlive = false;
    this.child.kill('SIGKILL');
    this.settle(outcome);
  }

  private nextOutcome(limitMs: number): Promise<Outcome<Reply>> {
    const timer = setTimeout(() => this.end('timedOut'), limitMs).unref();
    return new Promise<Outcome<Reply>>((resolve) => (this.settle = resolve)).finally(() =>
      clearTimeout(timer),
    );
  }
}
