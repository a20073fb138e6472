/** Must equal the version in package.json. A test checks this. */
export const VERSION = '1.0.0';
