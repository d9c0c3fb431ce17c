import { analyzeCommand } from './analyze-command';
import { cli } from './cli';
import { problems } from './problems';
import { serve } from './serve';

export const catalogue = { analyzeCommand, cli, problems, serve } as const;
