// Downloads one URL for `vendor`, within limits on size, time and redirects, and under the rules of hosts.ts.
import { lookup } from 'node:dns';
import { get as httpGet, type IncomingMessage } from 'node:http';
import { get as httpsGet, type RequestOptions } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';
import { getErrorMessage, SchemaRefError } from '../../base/error.js';
import { VERSION } from '../../base/version.js';
import { HEADERS_VARIABLE, isPrivateAddress, type HostPolicy } from './hosts.js';
import { TunnelAgent } from './tunnel-agent.js';

export interface DownloadLimits {
  timeoutSeconds: number;
  maxFileSize: number;
}

export interface Download {
  bytes: Buffer;
  /** The URL after redirects, or the requested URL if the last redirect has a query. */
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

/**
 * Creates a DNS lookup that fails on a private address. The connection uses the address that was checked, so a host
 * cannot pass the check and then resolve to another address (DNS rebinding).
 */
function createPublicOnlyLookup(privateAddressError: Error): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, options, (error, address, family) => {
      const addresses = Array.isArray(address) ? address.map((entry) => entry.address) : [address];
      done(error ?? (addresses.some(isPrivateAddress) ? privateAddressError : null), address, family);
    });
  };
}

/**
 * A proxy would resolve the host name again, and might get another address. So for an untrusted host, which has a
 * `privateAddressError`, the name is resolved and checked here, and the proxy is given that address.
 */
async function createProxyOptions(
  url: URL,
  proxy: string,
  privateAddressError: Error | undefined,
  signal: AbortSignal,
): Promise<RequestOptions> {
  const agent = new TunnelAgent(proxy, { signal });
  if (!privateAddressError || isIP(url.hostname.replace(/^\[|\]$/g, ''))) return { agent };
  const address = await new Promise<string>((resolve, reject) =>
    createPublicOnlyLookup(privateAddressError)(url.hostname, {}, (error, found) =>
      error ? reject(error) : resolve(String(found)),
    ),
  );
  return { agent, hostname: address, servername: url.hostname };
}

async function sendRequest(
  url: URL,
  requestedUrl: string,
  policy: HostPolicy,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const mustBePublic = !policy.allowsPrivateAddress(url);
  const hostname = url.hostname.replace(/^\[|\]$/g, '');
  if (mustBePublic && isIP(hostname) && isPrivateAddress(hostname))
    throw createPrivateAddressError(requestedUrl, url.host);
  const headers = {
    host: url.host,
    'user-agent': `schema-ref/${VERSION}`,
    accept: 'application/schema+json, application/json, application/yaml, */*;q=0.5',
    ...policy.getHeaders(url),
  };
  const privateAddressError = mustBePublic ? createPrivateAddressError(requestedUrl, url.host) : undefined;
  const proxy = url.protocol === 'https:' ? getProxyForUrl(url.href) : '';
  const options = {
    headers,
    signal,
    agent: false,
    ...(/^https?:/.test(proxy)
      ? await createProxyOptions(url, proxy, privateAddressError, signal)
      : privateAddressError && { lookup: createPublicOnlyLookup(privateAddressError) }),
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
  requestedUrl: string,
  policy: HostPolicy,
  maxFileSize: number,
  signal: AbortSignal,
): Promise<Download> {
  let url = new URL(requestedUrl);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (url.username || url.password)
      throw createDownloadError(
        requestedUrl,
        'the URL contains credentials, which would end up in the lock file.',
        SIGN_IN_HINT,
      );
    const response = await sendRequest(url, requestedUrl, policy, signal);
    const { statusCode = 0, headers } = response;
    // A redirect URL with a query is usually signed. It must not become a base URI, or end up in the lock file.
    const finalUrl = redirects > 0 && url.search === '' ? url.origin + url.pathname : requestedUrl;
    if (statusCode === 200) return { bytes: await readBody(response, requestedUrl, maxFileSize), finalUrl };
    response.destroy();
    if (!REDIRECT_STATUSES.has(statusCode) || !headers.location) {
      const hint =
        statusCode >= 500
          ? 'Try again later.'
          : `Correct the reference, or put its prefix under "map" or "external". ${SIGN_IN_HINT}`;
      throw createDownloadError(requestedUrl, `the server answered ${statusCode}.`, hint);
    }
    const next = new URL(headers.location, url);
    if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
      throw createDownloadError(
        requestedUrl,
        `it redirects from ${url.protocol} to ${next.protocol}, which is not safe.`,
        'Download the file yourself, and add its URL to "map" in the config.',
      );
    }
    url = next;
  }
  throw createDownloadError(requestedUrl, `it redirects more than ${MAX_REDIRECTS} times.`, SIGN_IN_HINT);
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
