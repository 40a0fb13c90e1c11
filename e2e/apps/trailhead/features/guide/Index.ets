export { Guide } from './src/main/ets/Guide';
