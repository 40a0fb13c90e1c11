export { Guide } from './src/main/ets/Guide';
export { TagController } from './src/main/ets/TagController';
