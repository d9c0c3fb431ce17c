import type { z } from 'zod';
import type { Locale } from '../../i18n/locales';
import type { Messages, Translator } from '../../i18n/translator';
import { passCompanyGate, passGate, type Access, type CompanyAccess } from '../access/gate';
import type { Permission } from '../access/permissions';

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
type Route = `${HttpMethod} /${string}`;

/** Each is the key of its summary. */
export type OperationId = keyof Messages['api']['operations'];

export type Params = Record<string, string>;
type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & ParamsOf<Rest>
  : unknown;

export interface Gate<Passed> {
  /** Null where no token is needed. */
  permission: Permission | null;
  pass(request: Request, params: Params): Promise<Passed>;
}

export const open: Gate<null> = { permission: null, pass: async () => null };

export const inWorkspace = <P extends Permission>(permission: P): Gate<Access<P>> => ({
  permission,
  pass: (request) => passGate(permission, request),
});

export const inCompany = <P extends Permission>(permission: P): Gate<CompanyAccess<P>> => ({
  permission,
  pass: (request, { id }) => passCompanyGate(permission, id, request),
});

export interface Voice {
  locale: Locale;
  t: Translator;
}

export interface SentFile {
  name: string;
  bytes: Uint8Array;
  mediaType?: string;
}

interface Description {
  id: OperationId;
  /** What the summary leaves unsaid, for a programmer. */
  notes?: string;
  /** The default is 200, or 204 where nothing is sent back. */
  status?: 201 | 202;
  /** The problems that it can give beyond those of its gate and its input. */
  problems?: (404 | 409 | 429)[];
  /** The reply is a file of one of these media types. */
  sends?: string[];
}

interface Definition<Path, Passed, Found, Query, Body, Reply> extends Description {
  route: Path;
  gate: Gate<Passed>;
  /** The record that the path names. It is looked for before any input is read. */
  find?(access: NoInfer<Passed>, params: NoInfer<ParamsOf<Path>>): Found | Promise<Found>;
  query?: z.ZodObject & z.ZodType<Query>;
  json?: z.ZodType<Body>;
  form?: z.ZodType<Body>;
  reply?: z.ZodType<Reply>;
  run(
    call: Voice & { access: Passed; params: ParamsOf<Path>; found: Found; query: Query; body: Body },
  ): NoInfer<Reply> | Promise<NoInfer<Reply>>;
}

/** One row of the table from which both the handling of a request and openapi.json come. */
export interface Operation extends Omit<
  Definition<string, unknown, unknown, unknown, unknown, unknown>,
  'route'
> {
  method: HttpMethod;
  /** Below `/api/v1`, with its parameters in braces. */
  path: string;
}

export function operation<const Path extends Route, Passed, Found, Query, Body, Reply = SentFile | void>({
  route,
  ...definition
}: Definition<Path, Passed, Found, Query, Body, Reply>): Operation {
  const [method, path] = route.split(' ');
  return { ...definition, method, path } as Operation;
}

export const statusOf = ({ status, reply, sends }: Operation): number =>
  status ?? (reply || sends ? 200 : 204);

export const parameterNames = (path: string): string[] =>
  [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => name!);
