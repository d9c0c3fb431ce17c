import { inject } from 'vitest';

// Whatever the shell has set, tests never reach a real database.
process.env.DATABASE_URL = inject('databaseUrl');
process.env.AUTH_SECRET = 'a secret that only tests use';
