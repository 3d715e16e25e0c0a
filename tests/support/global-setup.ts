export { setUpScratch as default } from './scratch.ts';
