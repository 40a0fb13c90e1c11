export { BusinessError } from '../../native-components/base/business-error.js';
