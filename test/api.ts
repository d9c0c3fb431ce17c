import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import * as route from '../app/api/v1/[[...path]]/route';
import { tokenOf } from './access/tokens';

const ROOT = 'http://localhost/api/v1';

export const described = await (await route.GET(new Request(`${ROOT}/openapi.json`))).json();

/** The description lets replies gain fields. Here one that it does not name is a fault. */
const closed = (_, part) =>
  part?.type === 'object' && part.properties ? { additionalProperties: false, ...part } : part;

const ajv = addFormats(new Ajv({ strictSchema: false, allErrors: true })).addFormat('decimal', true);
ajv.addSchema(JSON.parse(JSON.stringify(described), closed), 'openapi');

/** As a client would find it: a literal segment before a parameter. */
const templateOf = (pathname) =>
  Object.keys(described.paths)
    .filter((path) => new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`).test(pathname))
    .sort((a, b) => a.split('{').length - b.split('{').length)[0];

function expectValid(steps, value) {
  const pointer = steps.map((step) => encodeURIComponent(String(step).replaceAll('/', '~1'))).join('/');
  const validate = ajv.getSchema(`openapi#/${pointer}`);
  expect(validate(value) ? [] : validate.errors, steps.join(' ')).toEqual([]);
}

/** Fails unless openapi.json describes this reply to this request. Gives its JSON, or its bytes. */
export async function describedBody(method, url, response) {
  const [path, verb] = [templateOf(new URL(url).pathname), method.toLowerCase()];
  const type = response.headers.get('Content-Type')?.split(';')[0];
  const body = type?.endsWith('json') ? await response.json() : Buffer.from(await response.arrayBuffer());
  const responses = described.paths[path]?.[verb]?.responses;
  if (!responses) {
    expect(type).toBe('application/problem+json');
    expectValid(['components', 'schemas', 'Problem'], body);
    return body;
  }
  const label = `${method} ${path} gave ${response.status} ${body.detail ?? ''}`;
  expect(Object.keys(responses), label).toContain(String(response.status));
  expect(Object.keys(responses[response.status].content ?? { undefined }), label).toContain(String(type));
  if (type?.endsWith('json'))
    expectValid(['paths', path, verb, 'responses', response.status, 'content', type, 'schema'], body);
  return body;
}

/** Sends a request to the real handler. An object goes as JSON, and must fit the description if it is accepted. */
export async function callApi(secret, method, path, given) {
  const isJson = given?.constructor === Object;
  const request = new Request(ROOT + path, {
    method,
    headers: secret ? { Authorization: `Bearer ${secret}` } : {},
    body: isJson ? JSON.stringify(given) : given,
  });
  const response = await route[method](request);
  const body = await describedBody(method, request.url, response);
  if (isJson && response.ok) {
    const operation = ['paths', templateOf(new URL(request.url).pathname), method.toLowerCase()];
    expectValid([...operation, 'requestBody', 'content', 'application/json', 'schema'], given);
  }
  return { status: response.status, headers: response.headers, body };
}

/** The API as one user's token calls it, in English. `get` and its kin expect success, and give the body. */
export async function apiOf(user, isReadOnly = false) {
  const { secret } = await tokenOf(user, isReadOnly);
  const send = (method, path, body) =>
    callApi(secret, method, `${path}${path.includes('?') ? '&' : '?'}lang=en`, body);
  const succeeding = (method) => async (path, given) => {
    const { status, body } = await send(method, path, given);
    expect(status, `${method} ${path}: ${body.detail}`).toBeLessThan(300);
    return body;
  };
  const [get, post, put, patch, remove] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map(succeeding);
  const problem = async (...request) => (await send(...request)).body;
  return { send, problem, get, post, put, patch, remove };
}

export function filesForm(files, fields = {}) {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) form.append('file', new File([content], name));
  for (const [name, value] of Object.entries(fields))
    form.set(name, typeof value === 'object' ? JSON.stringify(value) : value);
  return form;
}
