import { threadMain } from 'craton/threads';
import { createKit } from './kit.mjs';

const kit = createKit(import.meta.url);

threadMain(({ source, data }) => (0, eval)(source)(kit, data));
