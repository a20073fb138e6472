// Which hosts a download may reach, and which headers each of them gets.
import { BlockList, isIP } from 'node:net';
import { once } from '../../base/collections.js';
import { createUsageError } from '../../base/error.js';

export const HEADERS_VARIABLE = 'SCHEMA_REF_HEADERS';

const PRIVATE_V4 = ['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'];
const RESERVED_V4 = ['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'];
/** Includes the prefixes that tunnel IPv4. IPv4-mapped addresses are matched against the IPv4 ranges. */
const PRIVATE_V6 = ['::/96', '64:ff9b::/96', '64:ff9b:1::/48', '2002::/16', 'fc00::/7', 'fe80::/9', 'ff00::/8'];

const getPrivateRanges = once(() => {
  const ranges = new BlockList();
  for (const range of [...PRIVATE_V4, ...RESERVED_V4, ...PRIVATE_V6]) {
    const [network = '', bits] = range.split('/');
    ranges.addSubnet(network, Number(bits), network.includes(':') ? 'ipv6' : 'ipv4');
  }
  return ranges;
});

export function isPrivateAddress(address: string): boolean {
  return getPrivateRanges().check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4');
}

export class HostPolicy {
  private readonly trusted: Set<string>;
  private readonly headers: { host: string; name: string; value: string }[];

  /** `headerLines` has one `host Name: value` on each line. */
  constructor(allowed: readonly string[], headerLines = '') {
    this.trusted = new Set(allowed.map((host) => host.toLowerCase()));
    const lines = headerLines.split(/\r?\n/).filter((line) => line.trim() !== '');
    this.headers = lines.map((line, index) => {
      const [, host, name, value] = /^\s*(\S+)\s+([\w!#$%&'*+.^`|~-]+):\s*([ -~]*?)\s*$/.exec(line) ?? [];
      if (host && name && value) return { host: host.toLowerCase().replace(/\/$/, ''), name, value };
      // The line itself is a secret, so only its number is shown.
      throw createUsageError(
        `Line ${index + 1} of ${HEADERS_VARIABLE} is malformed, or its value is empty.`,
        'Write each line as: host Header-Name: value',
      );
    });
  }

  /** Allows a host that the user's own files refer to, as `--allow-host` would. */
  trust(url: URL): void {
    this.trusted.add(url.host);
  }

  allowsPrivateAddress(url: URL): boolean {
    return this.trusted.has(url.host) || (url.port === '' && this.trusted.has(url.hostname));
  }

  /** Headers may be secrets, so over plain HTTP they go only to this machine, or to a host listed with `http://`. */
  getHeaders(url: URL): Record<string, string> {
    const isSafe = url.protocol === 'https:' || /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(url.hostname);
    const matching = this.headers.filter(({ host }) => host === url.origin || (isSafe && host === url.host));
    return Object.fromEntries(matching.map(({ name, value }) => [name, value]));
  }
}
