import path from 'node:path';
import type { ComposedReport } from '../../reports/compose';
import type { DocumentFormat } from '../../reports/options';
import { Child, type ChildSettings, type Outcome } from '../child/child';

export interface RenderRequest {
  format: DocumentFormat;
  report: ComposedReport;
}

export interface RenderReply {
  bytes: Uint8Array;
}

type Renderer = Child<RenderRequest, RenderReply>;

/** Loading the libraries takes as long as rendering, and exports come in bursts. */
const KEPT_WARM_MS = 120_000;

export const rendererSettings = (): ChildSettings => ({
  // The server always runs in the package's folder.
  entry: path.join(/* turbopackIgnore: true */ process.cwd(), 'bin', 'renderer.mjs'),
  timeLimitMs: 120_000,
  memoryLimitBytes: 2 ** 30,
});

/** Starts a process for each document being rendered at once, and ends those that are left without work. */
export class Renderers {
  private readonly busy = new Set<Renderer>();
  private readonly idle = new Map<Renderer, NodeJS.Timeout>();

  constructor(private readonly settings: ChildSettings) {}

  async render(request: RenderRequest, onStarted: () => void): Promise<Outcome<RenderReply>> {
    const renderer = this.take();
    try {
      return await renderer.ask(request, onStarted);
    } finally {
      this.busy.delete(renderer);
      this.idle.set(renderer, setTimeout(() => this.retire(renderer), KEPT_WARM_MS).unref());
    }
  }

  close(): void {
    for (const renderer of [...this.busy, ...this.idle.keys()]) this.retire(renderer);
  }

  private take(): Renderer {
    const renderer = [...this.idle.keys()].findLast(({ isAlive }) => isAlive) ?? new Child(this.settings);
    clearTimeout(this.idle.get(renderer));
    this.idle.delete(renderer);
    this.busy.add(renderer);
    return renderer;
  }

  private retire(renderer: Renderer): void {
    clearTimeout(this.idle.get(renderer));
    this.idle.delete(renderer);
    renderer.end();
  }
}
