import { lookup } from 'node:dns';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet, type RequestOptions } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';
import { getErrorMessage, SchemaRefError } from '../../base/error.js';
import { VERSION } from '../../base/version.js';
import { HEADERS_VARIABLE, isPrivateAddress, type HostPolicy } from './hosts.js';

export interface DownloadLimits {
  timeoutSeconds: number;
  maxFileSize: number;
}

export interface Download {
  bytes: Buffer;
  finalUrl: string;
}

const MAX_REDIRECTS = 5;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
export const SIGN_IN_HINT = `If the host needs a token, pass it in ${HEADERS_VARIABLE} as "host Header-Name: value".`;

export function createDownloadError(url: string, reason: string, hint: string, cause?: unknown): SchemaRefError {
  return new SchemaRefError('download-failed', `${url}: ${reason}`, { hint, uri: url, cause });
}

function createPrivateAddressError(url: string, host: string): SchemaRefError {
  return createDownloadError(
    url,
    `${host} has a private address.`,
    `If you trust it, pass --allow-host ${host} or list it under vendor.allowHosts.`,
  );
}

/** Judges the very address that is connected to, so that a name cannot change its answer in between. */
function createPublicOnlyLookup(refusal: Error): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, options, (error, address, family) => {
      const addresses = Array.isArray(address) ? address.map((each) => each.address) : [address];
      done(error ?? (addresses.some(isPrivateAddress) ? refusal : null), address, family);
    });
  };
}

/**
 * A proxy would look the name up again, and might get another answer. So a host that is not trusted is looked up here,
 * and the proxy is asked for that very address.
 */
async function createProxyOptions(
  url: URL,
  proxy: string,
  refusal: Error | undefined,
  signal: AbortSignal,
): Promise<RequestOptions> {
  const agent = new HttpsProxyAgent(proxy, { signal });
  if (!refusal || isIP(url.hostname.replace(/^\[|\]$/g, ''))) return { agent };
  const address = await new Promise<string>((resolve, reject) =>
    createPublicOnlyLookup(refusal)(url.hostname, {}, (error, found) =>
      error ? reject(error) : resolve(String(found)),
    ),
  );
  return { agent, hostname: address, servername: url.hostname };
}

async function sendRequest(
  url: URL,
  original: string,
  policy: HostPolicy,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const guarded = !policy.allowsPrivateAddress(url);
  const literal = url.hostname.replace(/^\[|\]$/g, '');
  if (guarded && isIP(literal) && isPrivateAddress(literal)) throw createPrivateAddressError(original, url.host);
  const headers = {
    host: url.host,
    'user-agent': `schema-ref/${VERSION}`,
    accept: 'application/schema+json, application/json, application/yaml, */*;q=0.5',
    ...policy.getHeaders(url),
  };
  const refusal = guarded ? createPrivateAddressError(original, url.host) : undefined;
  const proxy = url.protocol === 'https:' ? getProxyForUrl(url.href) : '';
  const options = {
    headers,
    signal,
    agent: false,
    ...(/^https?:/.test(proxy)
      ? await createProxyOptions(url, proxy, refusal, signal)
      : refusal && { lookup: createPublicOnlyLookup(refusal) }),
  };
  return new Promise((resolve, reject) =>
    (url.protocol === 'https:' ? httpsGet : httpGet)(url, options, resolve).on('error', reject),
  );
}

async function readBody(response: IncomingMessage, url: string, maxFileSize: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxFileSize)
      throw createDownloadError(
        url,
        `it is larger than ${maxFileSize} bytes.`,
        'Raise vendor.maxFileSize in the config.',
      );
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function followRedirects(
  original: string,
  policy: HostPolicy,
  maxFileSize: number,
  signal: AbortSignal,
): Promise<Download> {
  let url = new URL(original);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (url.username || url.password)
      throw createDownloadError(
        original,
        'the URL holds credentials, which would end up in the lock file.',
        SIGN_IN_HINT,
      );
    const response = await sendRequest(url, original, policy, signal);
    const { statusCode = 0, headers } = response;
    // A link with a query is usually signed: it is no base for references, and must not end up in the lock file.
    const finalUrl = redirects > 0 && url.search === '' ? url.origin + url.pathname : original;
    if (statusCode === 200) return { bytes: await readBody(response, original, maxFileSize), finalUrl };
    response.destroy();
    if (!REDIRECT_STATUSES.has(statusCode) || !headers.location) {
      const hint =
        statusCode >= 500
          ? 'Try again later.'
          : `Correct the reference, or put its prefix under "map" or "external". ${SIGN_IN_HINT}`;
      throw createDownloadError(original, `the server answered ${statusCode}.`, hint);
    }
    const next = new URL(headers.location, url);
    if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
      throw createDownloadError(
        original,
        `it redirects from ${url.protocol} to ${next.protocol}, which is not safe.`,
        'Save the file by hand and map it.',
      );
    }
    url = next;
  }
  throw createDownloadError(original, `it redirects more than ${MAX_REDIRECTS} times.`, SIGN_IN_HINT);
}

export async function download(
  url: string,
  policy: HostPolicy,
  { timeoutSeconds, maxFileSize }: DownloadLimits,
): Promise<Download> {
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  try {
    return await followRedirects(url, policy, maxFileSize, signal);
  } catch (error) {
    if (error instanceof SchemaRefError) throw error;
    if (signal.aborted)
      throw createDownloadError(
        url,
        `it timed out after ${timeoutSeconds} s.`,
        'Try again, or raise vendor.timeoutSeconds.',
        error,
      );
    throw createDownloadError(
      url,
      `${getErrorMessage(error) || 'the connection failed'}.`,
      'Check the URL and the network, or put its prefix under "map" or "external".',
      error,
    );
  }
}
