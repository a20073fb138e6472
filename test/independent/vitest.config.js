// The tests on software that others wrote. run.sh starts them; they are too slow for `npm test`.
import config from '../../vitest.config.js';

export default { ...config, test: { ...config.test, include: ['test/independent/*.e2e.js'], reporters: ['verbose'] } };
