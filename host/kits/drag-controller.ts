export { DragSpringLoadingState } from '../../native-components/input/drag/spring-loading.js';
