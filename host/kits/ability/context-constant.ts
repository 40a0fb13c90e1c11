export { AreaMode } from '../../app/contexts/context.js';
