// Finds the programs of this suite, and decides whether it is safe to start act.
import fs from 'node:fs';
import path from 'node:path';

/** Looks in SCHEMA_REF_PROGRAMS, then on the PATH. It starts nothing, since even `act --version` uses the network. */
export function findProgram(name) {
  const directories = [process.env.SCHEMA_REF_PROGRAMS, ...process.env.PATH.split(path.delimiter)].filter(Boolean);
  return directories.map((directory) => path.resolve(directory, name)).find((file) => fs.existsSync(file));
}

/** Reads the kernel's list of interfaces, because `os.networkInterfaces` leaves out those without an address. */
export function hasLoopbackAlone() {
  const file = '/proc/self/net/dev';
  const interfaces = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').match(/\S+(?=:)/g) : [];
  return interfaces.length === 1 && interfaces[0] === 'lo';
}
