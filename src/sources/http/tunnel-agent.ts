// The agent for HTTPS downloads through a proxy.
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { HttpsProxyAgent } from 'https-proxy-agent';

type ConnectArguments = Parameters<HttpsProxyAgent<string>['connect']>;

/**
 * Finishes the TLS handshake before the request gets the socket. Node 24 rejects a socket that has unread data, with
 * "socket hang up", and a nearby host can answer the handshake quickly enough to cause that.
 */
export class TunnelAgent extends HttpsProxyAgent<string> {
  override async connect(...args: ConnectArguments): Promise<Socket> {
    const socket = await super.connect(...args);
    // If the proxy refuses the tunnel, the socket is a plain one that replays the refusal.
    if (socket instanceof TLSSocket) await once(socket, 'secureConnect');
    return socket;
  }
}
