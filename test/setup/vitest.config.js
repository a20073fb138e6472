// `npm run test:setup`. The end-to-end tests of `init --hook` run real installs, which are too slow for `npm test`.
import config from '../../vitest.config.js';

export default { ...config, test: { ...config.test, include: ['test/setup/*.e2e.js'] } };
