import { watchHeap } from '../base/memory.js';
import { nodeHeap } from '../sources/heap.js';
import { run } from './main.js';

watchHeap(nodeHeap);
process.exitCode = await run();
