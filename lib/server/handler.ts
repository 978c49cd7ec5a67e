import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { arrivals } from '../runtime/arrival';
import { log, withoutSecrets } from '../runtime/log';
import { CLIENT_ADDRESS_HEADER, ORIGIN_HEADER, PATH_HEADER, REQUEST_ID_HEADER } from '../runtime/request';
import type { Settings } from '../runtime/settings';
import { securityHeaders } from './security-headers';
import type { TimedRequest } from './timed-request';
import { visitorReader } from './visitor';

export interface HandlerOptions extends Pick<Settings, 'trustedProxies' | 'publicUrl'> {
  site: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  /** The origins that may frame the site. It is asked on every request, so it should keep its answer a while. */
  platformOrigins: () => Promise<string[]>;
}

export function refuse(response: ServerResponse, status: number, error: string): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify({ error }));
}

/** PostgreSQL cannot take U+0000, and Next answers a broken escape with a server error. */
function isReadable(url: string): boolean {
  try {
    decodeURIComponent(url.split('?')[0]);
    return !url.includes('%00');
  } catch {
    return false;
  }
}

/** Scripts, styles and health checks: frequent, never framed, and not to be held up by the database. */
function isRoutine({ url = '' }: IncomingMessage): boolean {
  return url.startsWith('/_next/') || url === '/api/health';
}

function logWhenDone(request: IncomingMessage, response: ServerResponse, id: string): void {
  // The query is left out, because sign-in protocols put codes and tokens there.
  const [path] = (request.url ?? '').split('?');
  const started = performance.now();
  response.once('close', () => {
    const status = response.statusCode;
    log[status >= 500 ? 'error' : isRoutine(request) ? 'debug' : 'info'](
      {
        id,
        method: request.method,
        path: withoutSecrets(path),
        status,
        ms: Math.round(performance.now() - started),
      },
      response.writableEnded ? 'request' : 'request abandoned',
    );
  });
}

/** What happens to every request before Next sees it. */
export function createHandler({ site, platformOrigins, ...proxySettings }: HandlerOptions): RequestListener {
  const readVisitor = visitorReader(proxySettings);

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const id = randomUUID();
    response.setHeader(REQUEST_ID_HEADER, id);
    logWhenDone(request, response, id);
    const { address, origin } = readVisitor(request);
    if (!origin || !isReadable(request.url ?? ''))
      return refuse(response, 400, 'This address cannot be read.');

    // If the list cannot be had, nobody frames the site, and the request still gets its own answer.
    const platforms = isRoutine(request) ? [] : await platformOrigins().catch(() => []);
    const headers = securityHeaders(origin, platforms);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    Object.assign(request.headers, {
      // Next takes its scripts' nonce from the request's copy of the policy.
      'content-security-policy': headers['content-security-policy'],
      [REQUEST_ID_HEADER]: id,
      [CLIENT_ADDRESS_HEADER]: address,
      [ORIGIN_HEADER]: origin.origin,
      [PATH_HEADER]: request.url,
      'x-forwarded-for': address,
      'x-forwarded-host': origin.host,
      'x-forwarded-proto': origin.protocol.slice(0, -1),
    });
    arrivals.set(id, request as TimedRequest);
    await site(request, response).finally(() => arrivals.delete(id));
  }

  return (request, response) => {
    handle(request, response).catch((err: unknown) => {
      log.error({ err }, 'a request failed');
      if (response.headersSent) response.destroy();
      else refuse(response, 500, 'Something went wrong on the server. Try again.');
    });
  };
}
